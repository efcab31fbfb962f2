export { loadConfig, parseConfig, type Config } from './config/parse.ts';
export { configSchema } from './config/schema.ts';
export type { Running } from './run/gateway.ts';
export { startServer } from './run/one-process.ts';
export { startPlatformFor } from './run/platform.ts';
export { createSubgraphs } from './run/subgraphs.ts';
