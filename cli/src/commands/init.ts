import { randomBytes } from 'node:crypto';
import { writeFile } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import { isLoopbackHost } from '@sightline/base';
import { onFile } from '@sightline/base/system-errors';
import type { AnyVendor } from '@sightline/vendor';
import { configJsonSchema } from '../config/json-schema.ts';
import { defaultListenHost } from '../config/schema.ts';
import { loadVendors } from '../vendors.ts';

const SCHEMA_FILE = 'sightline.schema.json';

function commentedAccount({ title, name, example }: AnyVendor): string {
  const keys = [`vendor: ${name}`, ...example.trim().split('\n')];
  const lines = [`  ## ${title}`, `  # - id: my-${name}`, ...keys.map((line) => `  #   ${line}`)];
  return lines.join('\n');
}

/** In the image the server is on the network, where it does not start without authentication. */
function authSection(): string {
  if (!isLoopbackHost(defaultListenHost())) {
    return `# A program gets its token with these. docs/authentication.md adds users.
auth:
  clients:
    - { id: backend, secret: ${randomBytes(32).toString('hex')}, scopes: [read, write, admin] }`;
  }
  return `# \`none\` is accepted only on a loopback address. For any other, and in the image, put this in its place:
# auth:
#   clients:
#     - { id: dashboard, secret: '\${DASHBOARD_SECRET}', scopes: [read] }
auth: none`;
}

function template(vendors: AnyVendor[]): string {
  return `# yaml-language-server: $schema=${SCHEMA_FILE}
# \${NAME} takes an environment variable. Relative paths start at this file's folder.

# \`host\` is 127.0.0.1 by default, and 0.0.0.0 in the image.
listen: { port: 4000 }

# Where clients and the vendors' webhooks reach this server. Without it, Sightline polls.
# publicUrl: https://sightline.example.com

# Without Redis the embedded one is used, and only the vendors' tokens and the archive survive
# a restart. With Redis there is an archive only if you name one: \`embedded\`, or PostgreSQL.
# redis: redis://127.0.0.1:6379
# archive: { database: postgres://sightline@127.0.0.1/sightline }

# Encrypts stored tokens and seals media links. Keep it, and keep it out of version control.
secret: ${randomBytes(32).toString('hex')}

${authSection()}

# Take the "# " from the lines of each account that you have, and fill it in.
accounts:
${vendors.map(commentedAccount).join('\n\n')}
`;
}

export async function init(path: string): Promise<void> {
  const text = template(await loadVendors());
  await onFile(path, () => writeFile(path, text, { flag: 'wx', mode: 0o600 }));

  const schemaPath = join(dirname(path), SCHEMA_FILE);
  const schema = `${JSON.stringify(await configJsonSchema(), null, 2)}\n`;
  await onFile(schemaPath, () => writeFile(schemaPath, schema));
  console.log(`Wrote ${path}, and ${SCHEMA_FILE} for your editor. Fill in an account, then run:

  sightline doctor --config ${path}
  sightline serve --config ${path}`);
}
