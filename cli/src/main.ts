#!/usr/bin/env node
import { Command, InvalidArgumentError } from 'commander';

function wholeNumber(least: number, most: number): (text: string) => number {
  return (text) => {
    if (/^\d+$/.test(text) && Number(text) >= least && Number(text) <= most) return Number(text);
    throw new InvalidArgumentError(`It must be a whole number from ${least} to ${most}.`);
  };
}

const port = wholeNumber(0, 65_535);

// Each command is loaded when it is chosen, so that --help and errors come at once.
const program = new Command('sightline')
  .description('One GraphQL API over five video and telematics vendors.')
  .showHelpAfterError('Add --help for the usage.');

program
  .command('demo')
  .description('run with simulated vendors, the embedded Redis and no configuration')
  .option('--port <number>', 'the port to listen on', port, 4000)
  .option('--auth', 'turn authentication on, and print credentials to try it with')
  .action(async (options: { port: number; auth?: boolean }) =>
    (await import('./commands/demo.ts')).demo(options),
  );

program
  .command('serve')
  .description('run the gateway and every subgraph in one process')
  .requiredOption('--config <file>', 'the configuration file')
  .option('--port <number>', 'the port to listen on, instead of listen.port', port)
  .action(async (options: { config: string; port?: number }) =>
    (await import('./commands/serve.ts')).serve(options),
  );

program
  .command('gateway')
  .description('run the gateway alone, reaching `subgraphs` over the network')
  .requiredOption('--config <file>', 'the configuration file')
  .option('--port <number>', 'the port to listen on, instead of listen.port', port)
  .action(async (options: { config: string; port?: number }) =>
    (await import('./commands/split.ts')).gateway(options),
  );

program
  .command('subgraph')
  .description('run one subgraph, on Apollo Server')
  .argument('<name>', 'fleet, or a vendor')
  .requiredOption('--config <file>', 'the configuration file')
  .option(
    '--port <number>',
    'the port to listen on, instead of the one in its URL in `subgraphs`',
    port,
  )
  .action(async (name: string, options: { config: string; port?: number }) =>
    (await import('./commands/split.ts')).subgraph(name, options),
  );

program
  .command('simulate')
  .description('run the simulated vendors alone, and print a configuration for them')
  .option('--devices <number>', 'how many devices each vendor has', wholeNumber(1, 100_000))
  .action(async (options: { devices?: number }) =>
    (await import('./commands/simulate.ts')).simulate(options),
  );

program
  .command('hash-password')
  .description('read a password from standard input, and print its hash for auth.users')
  .action(async () => (await import('./commands/hash-password.ts')).printPasswordHash());

program
  .command('rotate-keys')
  .description('make every replica sign tokens with a new key')
  .requiredOption('--config <file>', 'the configuration file')
  .option('--revoke', 'also drop the earlier keys, which ends every access token')
  .action(async (options: { config: string; revoke?: boolean }) =>
    (await import('./commands/rotate-keys.ts')).rotateKeys(options),
  );

try {
  await program.parseAsync();
} catch (error) {
  console.error(error instanceof Error ? error.message : error);
  process.exit(1);
}
