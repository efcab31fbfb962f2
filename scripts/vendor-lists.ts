// The blocks of hand-written files that have an entry for each vendor of cli/src/vendors.ts.
import type { AnyVendor } from '@sightline/vendor';

const FIRST_PORT = 4002;
const EXAMPLE_CONFIG = 'deploy/config/sightline.yaml';
const BLOCK = /(?<=BEGIN vendors.*\n)[^]*?(?=^.*END vendors)/m;

type Entry = (vendor: AnyVendor, port: number) => string;

const ENTRIES: Record<string, Entry> = {
  'README.md': ({ name, title }) => `- [${title}](docs/vendors/${name}.md)`,
  'docker-compose.yml': ({ name }, port) => `  ${name}:
    <<: *sightline
    command: [sightline, subgraph, ${name}, --config, /config/sightline.yaml]
    environment: { HEALTH_PORT: '${port}' }`,
  'deploy/demo/compose.yml': ({ name }) => `  ${name}: *beside-simulators`,
  'deploy/demo/base.yaml': ({ name }, port) => `  ${name}: http://127.0.0.1:${port}/graphql`,
  [EXAMPLE_CONFIG]: ({ name }, port) => `  ${name}: http://${name}:${port}/graphql`,
};

export const FILES_WITH_VENDOR_LISTS = Object.keys(ENTRIES);

function exampleAccount({ name, example }: AnyVendor): string {
  const keys = [`vendor: ${name}`, ...example.trim().split('\n')];
  return `\n  - id: my-${name}\n${keys.map((line) => `    ${line}\n`).join('')}`;
}

/** The text of one of those files, with its block brought up to date. */
export function withVendorList(path: string, text: string, vendors: AnyVendor[]): string {
  const entryOf = ENTRIES[path];
  const [oldBlock] = BLOCK.exec(text) ?? [];
  if (!entryOf || oldBlock === undefined) {
    throw new Error(`${path} needs a line with "BEGIN vendors" and one with "END vendors".`);
  }
  const entries = vendors.map((vendor, index) => `${entryOf(vendor, FIRST_PORT + index)}\n`);
  const margin = path.endsWith('.md') ? '\n' : '';
  const updated = text.replace(BLOCK, () => margin + entries.join('') + margin);
  if (path !== EXAMPLE_CONFIG) return updated;

  // The accounts are the user's to edit, so only a vendor that is new to the file adds one.
  const added = vendors.filter(({ name }) => !oldBlock.includes(` ${name}:`));
  return updated + added.map(exampleAccount).join('');
}
