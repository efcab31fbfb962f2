import type { Duplex } from 'node:stream';
import { AbstractConnector, type RedisOptions } from 'ioredis';
import {
  CommandExecutor,
  createRedisCommandRegistry,
  createRedisLuaRuntime,
  createTransactionPolicy,
  createVirtualConnection,
  RedisServerState,
  type RedisLuaRuntime,
} from 'js-redis-server/core';
import { Connection } from './connection.ts';
import { HASH_COMMANDS } from './hash-commands.ts';
import { Keyspace } from './keyspace.ts';
import { SORTED_SET_COMMANDS } from './sorted-set-commands.ts';
import { STREAM_COMMANDS } from './stream-commands.ts';

export interface EmbeddedRedis {
  /** What makes an ioredis client connect to it. */
  options: RedisOptions;
  close(): void;
}

type Stream = Awaited<ReturnType<AbstractConnector['connect']>>;

const SWEEP_EVERY_MS = 250;
const DISCONNECT_WITHIN_MS = 2000;

/** A script that runs Lua out of memory never gives that memory back, so the next gets a new Lua. */
class State extends RedisServerState {
  #lua: Promise<RedisLuaRuntime> | undefined;

  override getLuaRuntime(): Promise<RedisLuaRuntime> {
    return (this.#lua ??= this.#startLua());
  }

  async #startLua(): Promise<RedisLuaRuntime> {
    const lua = await createRedisLuaRuntime(this.profile);
    const evaluate = lua.eval.bind(lua);
    lua.eval = (...args) => {
      try {
        return evaluate(...args);
      } catch (error) {
        // A script's own errors are replies. Only the machine that runs it throws.
        this.#lua = undefined;
        throw error;
      }
    };
    return lua;
  }
}

/** js-redis-server inside this process. It has no socket, so no other process can reach it. */
export function startEmbeddedRedis(): EmbeddedRedis {
  // Later versions let a hash's fields expire, which the stored values do not support.
  const state = new State({
    compatibility: 'redis-7.2',
    activeExpiryIntervalMs: SWEEP_EVERY_MS,
  });
  // The field is private, which is why package.json names one exact version of the library.
  Reflect.set(state.getDatabase(0), 'keyspace', new Keyspace());
  const { profile } = state;
  const registry = createRedisCommandRegistry([], profile);
  registry.registerAll([...HASH_COMMANDS, ...SORTED_SET_COMMANDS, ...STREAM_COMMANDS], {
    override: true,
  });
  const executor = new CommandExecutor({
    registry,
    profile,
    policies: [createTransactionPolicy()],
  });

  class Connector extends AbstractConnector {
    constructor() {
      super(DISCONNECT_WITHIN_MS);
    }

    connect(): Promise<Stream> {
      const { clientSocket } = createVirtualConnection({ state, executor });
      this.stream = new Connection(clientSocket) as Duplex as Stream;
      return Promise.resolve(this.stream);
    }
  }

  return {
    // These options are about a socket. A timeout could only mean that the process was paused.
    options: { Connector, noDelay: false, keepAlive: null as never, socketTimeout: undefined },
    close: () => state.close(),
  };
}
