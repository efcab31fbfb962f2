import { execFile } from 'node:child_process';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { closing } from '../harness/cleanup.ts';
import { ApiClient } from '../harness/client.ts';
import { Service } from '../harness/service.ts';
import { SIGHTLINE } from '../harness/site.ts';

interface Ending {
  /** Or the signal that killed it. */
  code: number | string;
  stdout: string;
  stderr: string;
}

export const VENDORS = ['ANGELCAM', 'HOWEN', 'TONGJIAI', 'VISIONMAX', 'ZENITEL'];

/** Runs a command that ends by itself. `child` is its process. */
export function sightline(cwd: string, ...args: string[]) {
  const [program = '', ...start] = SIGHTLINE;
  const { promise, resolve } = Promise.withResolvers<Ending>();
  // Temporary files land where a test can see them. The compile cache stays shared.
  const env = {
    NODE_COMPILE_CACHE: join(tmpdir(), 'node-compile-cache'),
    ...process.env,
    TMPDIR: cwd,
  };
  const child = execFile(program, [...start, ...args], { cwd, env }, (error, stdout, stderr) =>
    resolve({ code: error?.code ?? error?.signal ?? 0, stdout, stderr }),
  );
  return Object.assign(promise, { child });
}

/** Starts a command that serves the API on a free port, and finds it by the URL that it prints. */
export async function serving(args: string[], env: NodeJS.ProcessEnv = {}) {
  const ready = /ready at (\S+)\/graphql/;
  const service = new Service([...SIGHTLINE, ...args, '--port', '0'], ready, env);
  await closing({ close: () => service.stop('SIGTERM') });
  await service.start();
  return { service, api: await closing(new ApiClient(ready.exec(service.output)![1]!)) };
}

export async function vendorsListed(api: ApiClient) {
  const { devices } = await api.query(
    '{ devices { nodes { id vendor name status { state } position { latitude longitude } } } }',
  );
  return [...new Set<string>(devices.nodes.map(({ vendor }) => vendor))].sort();
}
