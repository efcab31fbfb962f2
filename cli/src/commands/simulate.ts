import { randomBytes } from 'node:crypto';
import { existsSync } from 'node:fs';
import { rename, rm, writeFile } from 'node:fs/promises';
import { MINUTE_MS, urlOf } from '@sightline/base';
import { messageOf, onFile } from '@sightline/base/system-errors';
import { stringify } from 'yaml';
import { loadConfig } from '../config/parse.ts';
import { readConfigText } from '../config/source.ts';
import { startSimulators } from '../run/simulators.ts';
import { Teardown } from '../run/teardown.ts';
import { adminClientOf, setUpTown } from '../run/town-setup.ts';
import { runUntilSignal } from './lifetime.ts';

const SET_UP_WITHIN_MS = 10 * MINUTE_MS;

export interface SimulateFlags {
  devices?: number;
  base?: string;
  output?: string;
  setUp?: boolean;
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

/** Does not wait, because the server starts only once it has the configuration. */
async function beginSetUp(teardown: Teardown, path: string): Promise<void> {
  const config = await loadConfig(path);
  const stopping = new AbortController();
  const signal = AbortSignal.any([stopping.signal, AbortSignal.timeout(SET_UP_WITHIN_MS)]);
  teardown.add(async () => stopping.abort());
  setUpTown(config.publicUrl ?? urlOf(config.listen), adminClientOf(config), signal).then(
    () => console.error('The town is set up.'),
    (error: unknown) => stopping.signal.aborted || console.error(messageOf(error)),
  );
}

function start({ devices, output, setUp }: SimulateFlags, base: string): Promise<Simulation> {
  return Teardown.around(async (teardown) => {
    const { keys } = teardown.use(await startSimulators(devices));
    // A base with console settings of its own keeps them, and goes without the town's map.
    const added = /^console\s*:/m.test(base) ? { accounts: keys.accounts } : keys;
    const configText = base + stringify(added, { aliasDuplicateObjects: false });
    if (output !== undefined) {
      await onFile(output, () => writeAtomically(output, configText));
      // The file names the simulators' ports, so it is useless once they have stopped.
      teardown.add(() => rm(output, { force: true }));
      if (setUp) await beginSetUp(teardown, output);
    }
    return { configText };
  });
}

export async function simulate(flags: SimulateFlags): Promise<void> {
  const { output } = flags;
  if (flags.setUp && output === undefined) throw new Error('--set-up needs --output.');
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
