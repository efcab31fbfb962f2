export { hashPassword } from './auth/passwords.ts';
export { SigningKeys } from './auth/signing-keys.ts';
export { createGateway, type Gateway, type GatewayOptions } from './gateway.ts';
export { ENGINES } from './graph/engine.ts';
export { EXAMPLES } from './pages/examples.ts';
export { accessShape, gatewayLimitsShape } from './settings.ts';
