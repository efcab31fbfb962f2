export { hashPassword } from './auth/passwords.ts';
export { SigningKeys } from './auth/signing-keys.ts';
export { createGateway } from './gateway.ts';
export { ENGINES, type Backend } from './graph/engines/engine.ts';
export { consoleShape } from './pages/console-settings.ts';
export { EXAMPLES } from './pages/examples.ts';
export { accessShape, gatewayLimitsShape } from './settings.ts';
