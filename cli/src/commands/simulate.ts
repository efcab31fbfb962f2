import { randomBytes } from 'node:crypto';
import { existsSync } from 'node:fs';
import { readFile, rename, rm, writeFile } from 'node:fs/promises';
import { decodeTextFile } from '@sightline/core';
import { stringify } from 'yaml';
import { startSimulators } from '../run/simulators.ts';
import { Teardown } from '../run/teardown.ts';
import { closeOnSignal } from './lifetime.ts';

interface Options {
  devices?: number;
  base?: string;
  output?: string;
}

/** As text, so that its comments and variables stay as they are. */
async function readBase(path: string | undefined): Promise<string> {
  if (path === undefined) {
    const listen = { host: '127.0.0.1', port: 4000 };
    return stringify({ listen, secret: randomBytes(32).toString('hex'), auth: 'none' });
  }
  const text = decodeTextFile(await readFile(path), 'Save the file as UTF-8.');
  if (/^accounts\s*:/m.test(text))
    throw new Error(`${path} has \`accounts\`. Remove them: the simulated ones take their place.`);
  return `${text.trimEnd()}\n`;
}

/** Whoever sees the file sees all of it. */
async function publish(path: string, text: string): Promise<void> {
  const draft = `${path}.${randomBytes(4).toString('hex')}`;
  await writeFile(draft, text, { mode: 0o600 });
  await rename(draft, path);
}

export async function simulate({ devices, base, output }: Options): Promise<void> {
  if (output !== undefined && existsSync(output))
    throw new Error(`${output} exists. Remove it, or choose another --output.`);
  const head = await readBase(base);
  const running = await Teardown.around(async (teardown) => {
    const { accounts } = teardown.use(await startSimulators({ lively: true, devices }));
    const text = head + stringify({ accounts }, { aliasDuplicateObjects: false });
    if (output !== undefined) {
      await publish(output, text);
      // Its ports are of no use once the simulators have stopped.
      teardown.add(() => rm(output, { force: true }));
    }
    return { text };
  });
  closeOnSignal(running);

  if (output === undefined)
    await new Promise((resolve) => process.stdout.write(running.text, resolve));
  const source = output ?? 'the configuration from standard output';
  console.error(
    `The simulated vendors are running. Pass ${source} to \`sightline serve --config\`.`,
  );
}
