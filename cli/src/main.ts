#!/usr/bin/env node
import module from 'node:module';
import { Command, InvalidArgumentError } from 'commander';

// Shortens every start after the first. Node 20 lacks it.
module.enableCompileCache?.();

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
  .command('init')
  .description('write a commented configuration file with a fresh secret')
  .argument('[file]', 'where to write it', 'sightline.yaml')
  .action(async (path: string) => (await import('./commands/init.ts')).init(path));

program
  .command('schema')
  .description("print the API's SDL, for a client's code generator")
  .option('--configuration', "print the configuration file's JSON Schema instead")
  .action(async (options: { configuration?: boolean }) =>
    (await import('./commands/schema.ts')).printSchema(options),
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
  .command('doctor')
  .description('try each account without changing anything, and explain what does not work')
  .requiredOption('--config <file>', 'the configuration file')
  .option('--account <id>', 'try only this account')
  .option('--report <file>', 'write the shapes of the replies, with no values, for a bug report')
  .option('--port <number>', 'the port of a running server, if it is not listen.port', port)
  .action(async (options: { config: string; account?: string; report?: string; port?: number }) =>
    (await import('./commands/doctor.ts')).doctor(options),
  );

program
  .command('simulate')
  .description('run the simulated vendors alone, and print a configuration for them')
  .option('--devices <number>', 'how many devices each vendor has', wholeNumber(1, 100_000))
  .option('--base <file>', 'a configuration without `accounts`, to which they are added')
  .option('--output <file>', 'write the configuration to this file while the simulators run')
  .action(async (options: { devices?: number; base?: string; output?: string }) =>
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
