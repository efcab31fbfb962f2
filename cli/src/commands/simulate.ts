import { randomBytes } from 'node:crypto';
import { stringify } from 'yaml';
import { startSimulators } from '../run/simulators.ts';
import { closeOnSignal } from './lifetime.ts';

export async function simulate({ devices }: { devices?: number }): Promise<void> {
  const running = await startSimulators({ lively: true, devices });
  closeOnSignal(running);
  const config = {
    listen: { host: '127.0.0.1', port: 4000 },
    secret: randomBytes(32).toString('hex'),
    auth: 'none',
    accounts: running.accounts,
  };
  process.stdout.write(stringify(config, { aliasDuplicateObjects: false }), () => {
    console.error(
      'The simulated vendors are running. Save the configuration from standard output, and pass it to `sightline serve --config`.',
    );
  });
}
