import {
  examineAccount,
  isAccountServed,
  type Platform,
  type Progress,
  type ServerState,
  type Verdict,
} from '@sightline/core';
import { messageOf } from '@sightline/core/system-errors';
import type { Config, ConfiguredAccount } from '../config/parse.ts';
import { startPlatformFor } from '../run/platform.ts';
import type { Printer } from './printer.ts';
import type { Section } from './results.ts';
import { askHealth, isListening, isSightline, judgeOwnAddress, judgePublicUrl } from './server.ts';
import { uninterrupted } from './uninterrupted.ts';

const SERVER_STATES: Record<ServerState, string> = {
  running: 'One is running. Doctor leaves its tokens, devices and events alone.',
  stopped: 'None is running on this Redis.',
  unseen: 'None answers at the listen address. If one runs on another port, give `--port`.',
};

/** One run of `sightline doctor`. */
export class Consultation {
  readonly sections: Section[] = [];
  readonly #printer: Printer;
  readonly #config: Config;
  readonly #scratch: Platform;
  #server: Platform | null = null;
  #serverState: ServerState = 'running';

  constructor(config: Config, scratch: Platform, printer: Printer) {
    this.#config = config;
    this.#scratch = scratch;
    this.#printer = printer;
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
    const verdict = publicAnswer
      ? judgePublicUrl(publicAnswer, state === 'running')
      : judgeOwnAddress(listen);
    progress.found({ title: 'Public URL', ...verdict });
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
      uninterrupted,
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
      const fix = 'Start Redis, or correct its URL. Leave `redis` out to use the embedded one.';
      return { outcome: 'failed', detail: messageOf(error), fix };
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
    const printer = this.#printer;
    const section: Section = { ...about, findings: [], shapes: [] };
    if (this.sections.length > 0) printer.line();
    this.sections.push(section);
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
