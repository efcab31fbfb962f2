export { createGateway, type Gateway, type GatewayOptions } from './gateway.ts';
export { ENGINES } from './graph/engine.ts';
export { EXAMPLES } from './pages/examples.ts';
