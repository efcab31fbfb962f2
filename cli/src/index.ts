export { loadConfig, parseConfig, type Config } from './config/parse.ts';
export { startServer, type Running } from './run/one-process.ts';
export { configSchema } from './config/schema.ts';
