import { randomBytes } from 'node:crypto';
import { existsSync } from 'node:fs';
import { rename, rm, writeFile } from 'node:fs/promises';
import { onFile } from '@sightline/base/system-errors';
import { stringify } from 'yaml';
import { readConfigText } from '../config/source.ts';
import { startSimulators } from '../run/simulators.ts';
import { Teardown } from '../run/teardown.ts';
import { runUntilSignal } from './lifetime.ts';

export interface SimulateFlags {
  devices?: number;
  base?: string;
  output?: string;
}

interface Simulation {
  configText: string;
  close(): Promise<void>;
}

/** As text, so that its comments and variables stay as they are. */
async function readBase(path: string | undefined): Promise<string> {
  if (path === undefined) {
    const listen = { host: '127.0.0.1', port: 4000 };
    return stringify({ listen, secret: randomBytes(32).toString('hex'), auth: 'none' });
  }
  const text = await readConfigText(path);
  if (/^accounts\s*:/m.test(text)) {
    throw new Error(`${path} has \`accounts\`. Remove them: the simulated ones take their place.`);
  }
  return `${text.trimEnd()}\n`;
}

/** Renames the file into place, so that a process waiting for it never reads a part. */
async function writeAtomically(path: string, text: string): Promise<void> {
  const draft = `${path}.${randomBytes(4).toString('hex')}`;
  await writeFile(draft, text, { mode: 0o600 });
  await rename(draft, path);
}

function start({ devices, output }: SimulateFlags, base: string): Promise<Simulation> {
  return Teardown.around(async (teardown) => {
    const { keys } = teardown.use(await startSimulators(devices));
    // A base with console settings of its own keeps them, and goes without the town's map.
    const added = /^console\s*:/m.test(base) ? { accounts: keys.accounts } : keys;
    const configText = base + stringify(added, { aliasDuplicateObjects: false });
    if (output !== undefined) {
      await onFile(output, () => writeAtomically(output, configText));
      // The file names the simulators' ports, so it is useless once they have stopped.
      teardown.add(() => rm(output, { force: true }));
    }
    return { configText };
  });
}

export async function simulate(flags: SimulateFlags): Promise<void> {
  const { output } = flags;
  if (output !== undefined && existsSync(output)) {
    throw new Error(`${output} exists. Remove it, or choose another --output.`);
  }
  const base = await readBase(flags.base);
  const { configText } = await runUntilSignal(() => start(flags, base));

  if (output === undefined) {
    await new Promise((resolve) => process.stdout.write(configText, resolve));
  }
  const source = output ?? 'the configuration from standard output';
  console.error(
    `The simulated vendors are running. Pass ${source} to \`sightline serve --config\`.`,
  );
}
