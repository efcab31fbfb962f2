import { execFile } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { closing } from '../harness/cleanup.ts';
import { ApiClient } from '../harness/client.ts';
import { Service } from '../harness/service.ts';

export const ROOT = fileURLToPath(new URL('../..', import.meta.url));
export const SIGHTLINE = [process.execPath, `${ROOT}cli/src/main.ts`];
export const VENDORS = ['ANGELCAM', 'HOWEN', 'TONGJIAI', 'VISIONMAX', 'ZENITEL'];

export function run([program = '', ...args]: string[], cwd: string, env: NodeJS.ProcessEnv = {}) {
  return new Promise<{ code: unknown; stdout: string; stderr: string }>((resolve) => {
    execFile(
      program,
      args,
      { cwd, env: { ...process.env, ...env }, maxBuffer: 1e7 },
      (error, stdout, stderr) => resolve({ code: error?.code ?? 0, stdout, stderr }),
    );
  });
}

/** Starts a command that serves the API on a free port, and finds it by the URL that it prints. */
export async function serving(command: string[]) {
  const ready = /ready at (\S+)\/graphql/;
  const service = new Service([...command, '--port', '0'], ready);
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
