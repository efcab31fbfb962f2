import { spawn, type ChildProcess } from 'node:child_process';
import { once } from 'node:events';
import { createServer, type AddressInfo } from 'node:net';
import type { TestContext } from 'vitest';
import { closing, temporaryFolder } from './cleanup.ts';
import { requireTool } from './tools.ts';

export async function freePort() {
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = server.address() as AddressInfo;
  await new Promise((resolve) => server.close(resolve));
  return port;
}

/** A real redis-server that keeps its data across `stop` and `start`. */
export async function startRedisServer(
  context: Pick<TestContext, 'skip'>,
  moreArgs: string[] = [],
) {
  const command = requireTool(context, 'redis-server');
  const port = await freePort();
  const folder = temporaryFolder();
  const args = [
    '--port',
    String(port),
    '--bind',
    '127.0.0.1',
    '--dir',
    folder,
    '--save',
    '',
    '--appendonly',
    'yes',
    ...moreArgs,
  ];
  let child: ChildProcess | undefined;

  async function start() {
    const started = (child = spawn(command, args, { stdio: ['ignore', 'pipe', 'inherit'] }));
    await new Promise<void>((resolve, reject) => {
      let output = '';
      started.stdout.on(
        'data',
        (chunk) => (output += chunk).includes('Ready to accept') && resolve(),
      );
      started.on('exit', () => reject(new Error(`redis-server stopped:\n${output}`)));
    });
  }
  async function stop() {
    if (child?.kill('SIGKILL')) await once(child, 'exit');
    child = undefined;
  }

  await start();
  return closing({ url: `redis://127.0.0.1:${port}`, port, folder, start, stop, close: stop });
}
