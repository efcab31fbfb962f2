import { execFile, spawn } from 'node:child_process';
import { mkdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { freePort } from '@sightline/e2e/site';
import { CALLER_TOKEN_HEADER, CallerTokens } from '@sightline/graph';
import { Kind, parse, print, visit, type ConstDirectiveNode } from 'graphql';
import type { Endpoint } from './load/queries.ts';
import { READER } from './peers/own-subgraphs.ts';
import { SECRET, type Server, type Stage } from './stage.ts';

const PACKAGE = '@grafbase/cli-x86_64-unknown-linux-musl';
const VERSION = '0.103.0';

const isShareable = ({ name }: ConstDirectiveNode): boolean => name.value === 'shareable';

/** Grafbase reads `@shareable` only on fields. */
function sdlOf(subgraph: string): string {
  const file = new URL(`../../schema/generated/subgraphs/${subgraph}.graphql`, import.meta.url);
  const document = visit(parse(readFileSync(file, 'utf8')), {
    [Kind.OBJECT_TYPE_DEFINITION](type) {
      const shareable = type.directives?.find(isShareable);
      if (!shareable) return undefined;
      return {
        ...type,
        directives: type.directives?.filter((each) => each !== shareable),
        fields: type.fields?.map((field) => ({
          ...field,
          directives: [...(field.directives ?? []).filter((each) => !isShareable(each)), shareable],
        })),
      };
    },
  });
  return print(document);
}

/** Its defaults, with no traces sampled. A caller token expires, so the load sends them and Grafbase passes them on. */
function configOf(stage: Stage, subgraphs: Record<string, string>): string {
  const sections = Object.entries(subgraphs).map(
    ([name, url]) => `
[subgraphs.${name}]
url = "${url}"
schema_path = ${JSON.stringify(stage.write('graphql', sdlOf(name)))}
headers = [{ rule = "forward", name = "x-token-${name}", rename = "${CALLER_TOKEN_HEADER}" }]`,
  );
  return ['[health]\npath = "/readyz"\n[telemetry.tracing]\nsampling = 0', ...sections].join('\n');
}

/** Installs Grafbase's native gateway in the stage's folder, and starts it over our subgraphs. */
export async function startGrafbase(
  stage: Stage,
  subgraphs: Record<string, string>,
): Promise<Server & Pick<Endpoint, 'moreHeaders'>> {
  const home = join(stage.folder, 'grafbase');
  mkdirSync(home);
  const install = [
    'install',
    '--prefix',
    home,
    '--prefer-offline',
    '--ignore-scripts',
    '--no-audit',
  ];
  await promisify(execFile)('npm', [...install, `${PACKAGE}@${VERSION}`], { timeout: 60_000 });

  const port = await freePort();
  const config = stage.write('toml', configOf(stage, subgraphs));
  const child = spawn(
    join(home, 'node_modules', PACKAGE, 'grafbase'),
    ['dev', '--config', config, '--listen-address', `127.0.0.1:${port}`],
    // It exports telemetry only with an exporter or an access token, and this environment and home
    // hold neither. It looks for an update only in its `upgrade` command.
    { cwd: home, env: { HOME: home, DO_NOT_TRACK: '1' }, stdio: ['ignore', 'ignore', 'inherit'] },
  );
  const writers = Object.keys(subgraphs).map(
    (name) => [`x-token-${name}`, new CallerTokens({ secrets: [SECRET] }, name)] as const,
  );
  return {
    ...(await stage.adopt(child, port)),
    moreHeaders: () =>
      Object.fromEntries(writers.map(([header, tokens]) => [header, tokens.write(READER)])),
  };
}
