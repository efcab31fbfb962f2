import { createLogger, Secrets } from '@sightline/base';
import { connectRedis, Store, type RedisTarget } from '../src/index.ts';

export async function connect(target?: RedisTarget) {
  const logger = createLogger('error', new Secrets(), process.stderr);
  const connections = await connectRedis(target, logger);
  return { ...connections, store: new Store(connections.commands, connections.isEmbedded) };
}

/** A measure of work that needs no clock: every stored part that is copied or read makes a Buffer. */
export async function countBuffers(work: () => Promise<unknown>) {
  const original = Reflect.get(Buffer, 'from');
  let count = 0;
  Reflect.set(Buffer, 'from', (...args: unknown[]) => {
    count += 1;
    return Reflect.apply(original, Buffer, args);
  });
  await work().finally(() => Reflect.set(Buffer, 'from', original));
  return count;
}
