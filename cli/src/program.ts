// Each command is loaded when it is chosen, so that --help and errors come at once.
import { Command, InvalidArgumentError, Option } from 'commander';
import manifest from '../../package.json' with { type: 'json' };
import type { BackupFlags } from './commands/backup.ts';
import type { DemoFlags } from './commands/demo.ts';
import type { DoctorFlags } from './commands/doctor.ts';
import type { ForgetAccountFlags } from './commands/forget-account.ts';
import type { RotateKeysFlags } from './commands/rotate-keys.ts';
import type { SchemaFlags } from './commands/schema.ts';
import type { ServeFlags } from './commands/serve.ts';
import type { SimulateFlags } from './commands/simulate.ts';
import { keepHeapSmall } from './run/small-heap.ts';

function wholeNumber(least: number, most: number): (text: string) => number {
  return (text) => {
    if (/^\d+$/.test(text) && Number(text) >= least && Number(text) <= most) return Number(text);
    throw new InvalidArgumentError(`It must be a whole number from ${least} to ${most}.`);
  };
}

function portOption(description: string): Option {
  return new Option('--port <number>', description).argParser(wholeNumber(0, 65_535));
}

function configOption(): Option {
  return new Option('--config <file>', 'the configuration file').makeOptionMandatory();
}

/** `schema` prints one form at a time. */
function schemaForm(flag: string, description: string): Option {
  const option = new Option(flag, description);
  const forms = ['subgraph', 'possibleTypes', 'configuration'];
  return option.conflicts(forms.filter((name) => name !== option.attributeName()));
}

function addFirstSteps(program: Command): void {
  program
    .command('demo')
    .description('run with simulated vendors, the embedded Redis and no configuration')
    .addOption(portOption('the port to listen on').default(4000))
    .option('--auth', 'turn authentication on, and print credentials to try it with')
    .option('--origin <url...>', 'web pages that may call the API, beside those on localhost')
    .option(
      '--backfill-days <number>',
      'how many past days the archive reads (default: 3)',
      wholeNumber(0, 30),
    )
    .action(async (flags: DemoFlags) => {
      keepHeapSmall();
      await (await import('./commands/demo.ts')).demo(flags);
    });

  program
    .command('init')
    .description('write a commented configuration file with a fresh secret')
    .argument('[file]', 'where to write it', 'sightline.yaml')
    .action(async (path: string) => (await import('./commands/init.ts')).init(path));

  program
    .command('doctor')
    .description('try each account without changing anything, and explain what does not work')
    .addOption(configOption())
    .option('--account <id>', 'try only this account')
    .option('--report <file>', 'write the shapes of the replies, with no values, for a bug report')
    .addOption(portOption('the port of a running server, if it is not listen.port'))
    .action(async (flags: DoctorFlags) => (await import('./commands/doctor.ts')).doctor(flags));
}

function addServers(program: Command): void {
  program
    .command('serve')
    .description('run the gateway and every subgraph in one process')
    .addOption(configOption())
    .addOption(portOption('the port to listen on, instead of listen.port'))
    .action(async (flags: ServeFlags) => (await import('./commands/serve.ts')).serve(flags));

  program
    .command('gateway')
    .description('run the gateway alone, reaching `subgraphs` over the network')
    .addOption(configOption())
    .addOption(portOption('the port to listen on, instead of listen.port'))
    .action(async (flags: ServeFlags) => (await import('./commands/split.ts')).gateway(flags));

  program
    .command('subgraph')
    .description('run one subgraph, on Apollo Server')
    .argument('<name>', 'fleet, or a vendor')
    .addOption(configOption())
    .addOption(portOption('the port to listen on, instead of the one in its URL in `subgraphs`'))
    .action(async (name: string, flags: ServeFlags) =>
      (await import('./commands/split.ts')).subgraph(name, flags),
    );
}

function addTools(program: Command): void {
  program
    .command('schema')
    .description("print the API's SDL, for a client's code generator")
    .addOption(schemaForm('--subgraph', 'print it as a Federation 2 subgraph, for composing'))
    .addOption(schemaForm('--possible-types', "print each interface's types as JSON, for a cache"))
    .addOption(schemaForm('--configuration', "print the configuration file's JSON Schema"))
    .action(async (flags: SchemaFlags) =>
      (await import('./commands/schema.ts')).printSchema(flags),
    );

  program
    .command('simulate')
    .description('run the simulated vendors alone, and print a configuration for them')
    .option('--devices <number>', 'how many devices each vendor has', wholeNumber(1, 100_000))
    .option('--base <file>', 'a configuration without `accounts`, to which they are added')
    .option('--output <file>', 'write the configuration to this file while the simulators run')
    .option('--set-up', "give the server of --output the town's groups, places and geofences")
    .action(async (flags: SimulateFlags) =>
      (await import('./commands/simulate.ts')).simulate(flags),
    );

  program
    .command('backup')
    .description('copy the embedded archive to a new file, also while the server runs')
    .argument('<file>', 'where to write it')
    .addOption(configOption())
    .action(async (path: string, flags: BackupFlags) =>
      (await import('./commands/backup.ts')).backup(path, flags),
    );

  program
    .command('forget-account')
    .description('delete all that is stored of an account, in Redis, the archive and dataDir')
    .argument('<id>', "the account's id, which need not be in the configuration any more")
    .addOption(configOption())
    .option('--yes', 'confirm that it cannot be undone')
    .action(async (id: string, flags: ForgetAccountFlags) =>
      (await import('./commands/forget-account.ts')).forgetAccount(id, flags),
    );

  program
    .command('hash-password')
    .description('read a password from standard input, and print its hash for auth.users')
    .action(async () => (await import('./commands/hash-password.ts')).printPasswordHash());

  program
    .command('rotate-keys')
    .description('make every replica sign tokens with a new key')
    .addOption(configOption())
    .option(
      '--revoke',
      'also drop the earlier keys, which ends every access token, and end every media link',
    )
    .action(async (flags: RotateKeysFlags) =>
      (await import('./commands/rotate-keys.ts')).rotateKeys(flags),
    );
}

/** The commands inherit how `program` writes and exits, so a test can pass one that does neither. */
export function createProgram(program = new Command()): Command {
  program
    .name('sightline')
    .description('One GraphQL API over five video and telematics vendors.')
    .version(manifest.version)
    .showHelpAfterError('Add --help for the usage.');
  addFirstSteps(program);
  addServers(program);
  addTools(program);
  return program;
}
