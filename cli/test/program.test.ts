import { join } from 'node:path';
import { closing, temporaryFolder } from '@sightline/e2e/cleanup';
import { Command } from 'commander';
import { expect, onTestFinished, test, vi } from 'vitest';
import { warnIfExposed } from '../src/commands/exposure.ts';
import type { Config } from '../src/index.ts';
import { createProgram } from '../src/program.ts';
import { listen } from '../src/run/http-listener.ts';

/** In this process, for the runs that end before anything has started. */
async function sightline(...args: string[]) {
  let text = '';
  const write = (more: string) => (text += more);
  const quiet = new Command().exitOverride().configureOutput({ writeOut: write, writeErr: write });
  const ending = await createProgram(quiet)
    .parseAsync(args, { from: 'user' })
    .catch((error) => error);
  return { text: text || ending.message, code: ending.exitCode };
}

test('--version prints the version', async () => {
  expect((await sightline('--version')).text).toMatch(/^\d+\.\d+\.\d+\n$/);
});

test('every command has help, and the help lists every command', async () => {
  const names = createProgram().commands.map((command) => command.name());
  const { text: overview } = await sightline('--help');

  expect(names).toEqual(expect.arrayContaining(['demo', 'serve', 'doctor', 'gateway', 'subgraph']));
  for (const name of names) {
    expect(overview).toMatch(new RegExp(`^  ${name} `, 'm'));
    expect(await sightline(name, '--help')).toEqual({
      code: 0,
      text: expect.stringContaining(`Usage: sightline ${name}`),
    });
  }
});

test.for([
  [[], 'Usage: sightline'],
  [['serv'], 'Did you mean serve?'],
  [['serve'], "required option '--config <file>'"],
  [['demo', '--prot', '1'], 'Did you mean --port?'],
  [['demo', '--port', 'many'], 'whole number from 0 to 65535'],
  [['simulate', '--devices', '0'], 'whole number from 1 to'],
] as const)('%j fails in plain words', async ([args, words]) => {
  expect(await sightline(...args)).toEqual({ code: 1, text: expect.stringContaining(words) });
});

test.for([[['init']], [['simulate', '--base']], [['rotate-keys', '--config']]])(
  '%j names the file that it cannot open',
  async ([args]) => {
    const path = join(temporaryFolder(), 'nowhere', 'sightline.yaml');

    expect((await sightline(...args!, path)).text).toBe(`${path}: there is no such file or folder`);
  },
);

test('a port that is in use is named, with the way out', async () => {
  const { url } = await closing(listen({ host: '127.0.0.1', port: 0 }));
  const port = Number(new URL(url).port);

  await expect(listen({ host: '127.0.0.1', port })).rejects.toThrow(
    `127.0.0.1:${port}: the port is in use. Choose another with --port.`,
  );
});

test.for([
  [{ auth: 'none', publicUrl: 'https://sightline.test' }, 1],
  [{ auth: 'none', publicUrl: 'http://localhost:4000' }, 0],
  [{ auth: 'none' }, 0],
  [{ auth: {}, publicUrl: 'https://sightline.test' }, 0],
] as const)('%j gets %i warnings of missing authentication', ([config, count]) => {
  const warn = vi.spyOn(console, 'warn').mockImplementation(() => {});
  onTestFinished(() => warn.mockRestore());

  warnIfExposed(config as Config);

  expect(warn).toHaveBeenCalledTimes(count);
});
