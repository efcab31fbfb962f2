// What is shipped beside the code: the image's set-up, the alert rules and the promise of Node 20.
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { loadConfig } from '@sightline/cli';
import { startZenitel } from '@sightline/simulators/zenitel';
import { satisfies } from 'semver';
import { expect, onTestFinished, test, vi } from 'vitest';
import { parse } from 'yaml';
import { warnIfUnreachable } from '../../cli/src/commands/exposure.ts';
import { init } from '../../cli/src/commands/init.ts';
import { closing, temporaryFolder } from '../harness/cleanup.ts';
import type { Json } from '../harness/client.ts';
import { startSightline } from '../harness/sightline.ts';

const read = (path: string) => readFileSync(join(import.meta.dirname, '../..', path), 'utf8');

test("in the image, init's file listens on the network with a client, and one from outside says what it lacks", async () => {
  const { account } = await closing(startZenitel({ devices: 1 }));
  const [, name = '', host] = /^ENV (\w+_HOST)=(\S+)$/m.exec(read('Dockerfile'))!;
  vi.spyOn(console, 'log').mockImplementation(() => {});
  const warned = vi.spyOn(console, 'warn').mockImplementation(() => {});
  onTestFinished(() => void vi.restoreAllMocks().unstubAllEnvs());
  async function initialised() {
    const path = join(temporaryFolder(), 'sightline.yaml');
    await init(path);
    writeFileSync(path, `  - ${JSON.stringify({ id: 'gates', ...account })}\n`, { flag: 'a' });
    return path;
  }
  const fromOutside = await initialised();
  const onLoopback = await loadConfig(fromOutside);
  warnIfUnreachable(onLoopback);
  expect(warned).not.toHaveBeenCalled();

  vi.stubEnv(name, host);

  const { listen, auth } = await loadConfig(await initialised());
  expect(listen).toEqual({ host: '0.0.0.0', port: 4000 });
  expect(auth).toMatchObject({ clients: [{ id: 'backend' }] });
  await expect(loadConfig(fromOutside)).rejects.toThrow(
    'listen.host is 0.0.0.0. List clients or users',
  );
  warnIfUnreachable(onLoopback);
  expect(warned).toHaveBeenCalledWith(expect.stringContaining('nothing outside this container'));
});

test("the image has the lockfile's runtime libraries, and the file that package.json starts", () => {
  const dockerfile = read('Dockerfile');
  const copied = dockerfile.match(/(?<=^COPY --from=build \/source\/)\S+/gm);
  const [folder] = JSON.parse(read('package.json')).bin.sightline.replace('./', '').split('/');

  expect(dockerfile.match(/^RUN npm .*/gm)!.at(-1)).toMatch(/^RUN npm ci .*--omit=dev/);
  expect(copied).toEqual(expect.arrayContaining(['package.json', 'node_modules', folder]));
});

test('each alert rule names only metrics and labels that the server exports', async () => {
  const { account } = await closing(startZenitel({ devices: 1 }));
  const { url, platform } = await startSightline({ accounts: [{ id: 'gates', ...account }] });
  const exported = await (await fetch(`${url}/metrics`)).text();
  const rules: Json[] = parse(read('deploy/alerts.yml')).groups.flatMap((group) => group.rules);

  expect(rules.map(({ alert }) => alert).join()).toMatch(/Feed.*Account.*ArchiveBehind.*Webhook/);
  for (const { alert, expr, annotations } of rules) {
    const [name, ...others] = expr.match(/sightline_\w+/g);
    expect(others, alert).toEqual([]);
    expect(exported, alert).toContain(`# TYPE ${name} gauge`);
    const { labelNames } = platform.metrics.registry.getSingleMetric(name) as Json;
    const kept = /by \((.*?)\)/.exec(expr)?.[1]?.split(', ') ?? [];
    expect(labelNames, alert).toEqual(expect.arrayContaining(kept));
    expect(annotations.summary.match(/(?<=\$labels\.)\w+/g) ?? [], alert).toEqual(kept);
  }
  await expect
    .poll(async () => (await fetch(`${url}/metrics`)).text())
    .toMatch(/^sightline_archive_lag_seconds \d+\.\d+$/m);
});

test('the docs account for every runtime library that declares a newer Node than Sightline does', () => {
  const oldest = `${JSON.parse(read('package.json')).engines.node.slice(2)}.0`;
  const { packages } = JSON.parse(read('package-lock.json'));
  const newer = Object.entries<Json>(packages)
    .filter(([, { dev, engines }]) => !dev && engines?.node && !satisfies(oldest, engines.node))
    .map(([path]) => path.split('node_modules/').at(-1));

  const section = read('docs/deployment.md')
    .split(/^## Node 20$/m)[1]!
    .split(/^## /m)[0]!;
  const documented = section
    .match(/^\|[^|]*/gm)!
    .flatMap((cell) => cell.match(/(?<=`)[@\w/-]+(?=`)/g) ?? []);

  expect(new Set(documented)).toEqual(new Set(newer));
});
