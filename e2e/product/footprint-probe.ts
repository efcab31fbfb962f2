// Loaded into a command with --import. It prints each socket and program that the process opens.
import { ChildProcess } from 'node:child_process';
import { subscribe } from 'node:diagnostics_channel';
import { writeSync } from 'node:fs';
import { Server, Socket, type AddressInfo } from 'node:net';

function note(kind: string, what: string) {
  writeSync(2, `footprint ${kind} ${what}\n`);
}

type Options = Partial<Record<'path' | 'host' | 'port' | 'file', string>>;

function before<Self extends object>(
  prototype: Self,
  method: string,
  watch: (self: Self, first: Options) => void,
) {
  const original = Reflect.get(prototype, method);
  Reflect.set(prototype, method, function (this: Self, ...args: unknown[]) {
    watch(this, args.flat()[0] as Options);
    return Reflect.apply(original, this, args);
  });
}

before(Server.prototype, 'listen', (server: Server) =>
  server.once('listening', () => {
    const bound = server.address() as AddressInfo | string;
    note('listens', typeof bound === 'string' ? bound : `${bound.address}:${bound.port}`);
  }),
);
before(Socket.prototype, 'connect', (_, to) =>
  note('calls', to.path ?? `${to.host ?? 'localhost'}:${to.port ?? JSON.stringify(to)}`),
);
before(ChildProcess.prototype, 'spawn', (_, { file }) => note('runs', String(file)));
subscribe('udp.socket', () => note('listens', 'udp'));
