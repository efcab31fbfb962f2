import { writeFile } from 'node:fs/promises';
import {
  examineAccount,
  isAccountServed,
  type Clock,
  type Platform,
  type Progress,
  type ServerState,
  type Verdict,
} from '@sightline/core';
import type { Config, ConfiguredAccount } from '../config/parse.ts';
import { suggestion } from '../config/problems.ts';
import { redisPasswordsOf } from '../config/redis.ts';
import { urlOf } from '../run/door.ts';
import { startPlatformFor } from '../run/platform.ts';
import { Printer, type Output } from './printer.ts';
import { allWorks, reportOf, summaryOf, type Section } from './results.ts';
import { askHealth, isListening, isSightline, judgePublicUrl } from './server.ts';

export interface DoctorOptions {
  output: Output;
  accountId?: string | undefined;
  reportPath?: string | undefined;
  clock?: Clock;
}

const SERVER_STATES: Record<ServerState, string> = {
  running: 'One is running. Doctor leaves its tokens, devices and events alone.',
  stopped: 'None is running on this Redis.',
  unseen: 'None answers at the listen address. If one runs on another port, give `--port`.',
};

function chooseAccounts({ accounts }: Config, id: string | undefined): ConfiguredAccount[] {
  const chosen = accounts.filter(({ config }) => id === undefined || config.id === id);
  if (id === undefined || chosen.length > 0) return chosen;
  const ids = accounts.map(({ config }) => config.id);
  throw new Error(`--account: ${id} is not an account${suggestion(id, ids)}`);
}

function hideSecrets({ secrets }: Platform, { accounts, redis }: Config): void {
  const configured = accounts.flatMap(({ vendor, config }) => vendor.secretsOf(config));
  for (const secret of [...configured, ...(redis ? redisPasswordsOf(redis) : [])])
    if (secret) secrets.addConfigured(secret);
}

/** One run of `sightline doctor`. */
class Consultation {
  readonly sections: Section[] = [];
  readonly printer: Printer;
  readonly #config: Config;
  readonly #scratch: Platform;
  #server: Platform | null = null;
  #serverState: ServerState = 'running';

  constructor(config: Config, scratch: Platform, output: Output) {
    this.#config = config;
    this.#scratch = scratch;
    this.printer = new Printer(output, (text) => scratch.secrets.redact(text));
  }

  async examineServer(): Promise<void> {
    const { publicUrl, listen } = this.#config;
    const { progress } = this.#open({ name: 'Sightline' }, 'Sightline');
    progress.begin('Redis');
    progress.found({ title: 'Redis', ...(await this.#connect()) });

    progress.begin('Server');
    const [isHere, publicAnswer] = await Promise.all([
      isListening(listen),
      publicUrl ? askHealth(publicUrl) : null,
    ]);
    const state = isHere || isSightline(publicAnswer) ? 'running' : await this.#askRedis();
    // Where it cannot be told, doctor is as careful as beside a running one.
    this.#serverState = state ?? 'running';
    const detail = state
      ? SERVER_STATES[state]
      : 'Without Redis, doctor assumes that one is running.';
    progress.found({ title: 'Server', outcome: 'note', detail });
    progress.found({ title: 'Public URL', ...judgePublicUrl(publicAnswer, state === 'running') });
  }

  async examine({ vendor, config }: ConfiguredAccount): Promise<void> {
    const { section, progress } = this.#open(
      { name: config.id, vendor: vendor.name },
      `${config.id} (${vendor.title})`,
    );
    section.shapes = await examineAccount({
      vendor,
      config,
      progress,
      scratch: this.#scratch,
      server: this.#server,
      serverState: this.#serverState,
    });
  }

  async close(): Promise<void> {
    if (this.#server !== this.#scratch) await this.#server?.close();
  }

  async #connect(): Promise<Verdict> {
    const { settings, clock } = this.#scratch;
    if (!this.#config.redis) {
      this.#server = this.#scratch;
      const detail = "It is embedded, so doctor cannot count its calls in a server's budget.";
      return { outcome: 'note', detail };
    }
    try {
      this.#server = await startPlatformFor(this.#config, settings.publicUrl, { clock });
      return { outcome: 'ok', detail: "It answers. Doctor's calls count in the shared budget." };
    } catch (error) {
      const detail = error instanceof Error ? error.message : String(error);
      const fix = 'Start Redis, or correct its URL. Leave `redis` out to use the embedded one.';
      return { outcome: 'failed', detail, fix };
    }
  }

  async #askRedis(): Promise<ServerState | null> {
    const server = this.#server;
    if (!server) return null;
    if (server.isEmbedded) return 'unseen';
    const ids = [...server.accounts.keys()];
    const served = await Promise.all(ids.map((id) => isAccountServed(server, id)));
    return served.includes(true) ? 'running' : 'stopped';
  }

  #open(
    about: Pick<Section, 'name' | 'vendor'>,
    heading: string,
  ): { section: Section; progress: Progress } {
    const { printer } = this;
    const section: Section = { ...about, findings: [], shapes: [] };
    if (this.sections.push(section) > 1) printer.line();
    printer.line(heading);
    const progress: Progress = {
      begin: (title) => printer.begin(title),
      wait: (seconds, reason) => printer.wait(seconds, reason),
      found(finding) {
        section.findings.push(finding);
        printer.found(finding);
      },
    };
    return { section, progress };
  }
}

async function writeReport(path: string, text: string): Promise<void> {
  try {
    await writeFile(path, text);
  } catch (cause) {
    throw new Error(`--report: cannot write the file (${(cause as Error).message}).`, { cause });
  }
}

/** Prints what works, and gives whether all does. */
export async function runDoctor(given: Config, options: DoctorOptions): Promise<boolean> {
  const { output, accountId, reportPath, clock } = options;
  const config = { ...given, logLevel: 'silent' } as const;
  const accounts = chooseAccounts(config, accountId);
  // A path that cannot be written must show before any of the quota is spent.
  if (reportPath) await writeReport(reportPath, '');

  const ownRedis = { ...config, redis: undefined };
  const scratch = await startPlatformFor(ownRedis, urlOf(config.listen), { clock });
  hideSecrets(scratch, config);
  const consultation = new Consultation(config, scratch, output);
  try {
    await consultation.examineServer();
    for (const account of accounts) await consultation.examine(account);
  } finally {
    await consultation.close();
    await scratch.close();
  }

  const { printer, sections } = consultation;
  for (const line of ['', ...summaryOf(sections)]) printer.line(line);
  if (reportPath) {
    await writeReport(reportPath, scratch.secrets.redact(reportOf(sections)));
    printer.line(`The shapes of the replies, with no values, are in ${reportPath}.`);
  }
  return allWorks(sections);
}
