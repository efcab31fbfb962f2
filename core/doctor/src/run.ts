import type { ArchiveTarget } from '@sightline/archive';
import type { ListenAddress } from '@sightline/base';
import { readAccount, type Platform } from '@sightline/platform';
import type { AccountConfig, Progress, AnyVendor, Verdict } from '@sightline/vendor';
import { judgeArchive } from './archive-check.ts';
import type { ServerState } from './doctor-login.ts';
import { examineAccount, isAccountServed } from './examine.ts';
import { judgeFailedStart, judgeRedis } from './redis-check.ts';
import type { Section } from './results.ts';
import {
  askArchiveCause,
  askHealth,
  isListening,
  isSightline,
  judgeOwnAddress,
  judgePublicUrl,
} from './server-checks.ts';

const SERVER_STATES: Record<ServerState, string> = {
  running: 'One is running. Doctor leaves its tokens, devices and events alone.',
  stopped: 'None is running on this Redis.',
  unseen: 'None answers at the listen address. If one runs on another port, give `--port`.',
};

export interface DoctorRunParts {
  listen: ListenAddress;
  publicUrl: string | undefined;
  archive: ArchiveTarget | undefined;
  /** On an embedded Redis of doctor's own. */
  scratch: Platform;
  /** Connects to the configured Redis. Null when there is none. */
  connect: (() => Promise<Platform>) | null;
  /** Starts a section of the output, and gives what shows its findings. */
  printSection(heading: string): Progress;
}

/** One run of `sightline doctor`. */
export class DoctorRun {
  readonly sections: Section[] = [];
  readonly #parts: DoctorRunParts;
  #server: Platform | null = null;
  #serverState: ServerState = 'running';

  constructor(parts: DoctorRunParts) {
    this.#parts = parts;
  }

  async examineServer(): Promise<void> {
    const { publicUrl, listen } = this.#parts;
    const { progress } = this.#open({ name: 'Sightline' }, 'Sightline');
    progress.begin('Redis');
    for (const verdict of await this.#connect()) progress.found({ title: 'Redis', ...verdict });

    progress.begin('Server');
    const [isHere, publicAnswer] = await Promise.all([
      isListening(listen),
      publicUrl ? askHealth(publicUrl) : null,
    ]);
    const state = isHere || isSightline(publicAnswer) ? 'running' : await this.#askRedis();
    // If it is unknown whether a server is running, doctor takes the safe view that one is.
    this.#serverState = state ?? 'running';
    const detail = state
      ? SERVER_STATES[state]
      : 'Without Redis, doctor assumes that one is running.';
    progress.found({ title: 'Server', outcome: 'note', detail });
    const verdict = publicAnswer
      ? judgePublicUrl(publicAnswer, state === 'running')
      : judgeOwnAddress(listen);
    progress.found({ title: 'Public URL', ...verdict });

    progress.begin('Archive');
    const { archive } = this.#parts;
    const reported = archive && isHere ? await askArchiveCause(listen) : null;
    progress.found({ title: 'Archive', ...(await judgeArchive(archive, this.#server, reported)) });
  }

  async examine(vendor: AnyVendor, config: AccountConfig): Promise<void> {
    const { section, progress } = this.#open(
      { name: config.id, vendor: vendor.name },
      `${config.id} (${vendor.title})`,
    );
    await this.#reportFeed(config.id, progress);
    section.shapes = await examineAccount({
      vendor,
      config,
      progress,
      scratch: this.#parts.scratch,
      server: this.#server,
      serverState: this.#serverState,
    });
  }

  async close(): Promise<void> {
    if (this.#server !== this.#parts.scratch) await this.#server?.close();
  }

  /** Only a running server knows how late its alarms are, and it tells through Redis. */
  async #reportFeed(accountId: string, progress: Progress): Promise<void> {
    const server = this.#server;
    const account = server?.accounts.get(accountId);
    if (!server || !account || server.isEmbedded) return;
    const { feedDelaySeconds, problem } = await readAccount(server, account);
    if (feedDelaySeconds == null) return;
    const detail = problem ?? `The server's newest alarms are at most ${feedDelaySeconds} s old.`;
    progress.found({ title: 'Feed', outcome: problem ? 'warning' : 'ok', detail });
  }

  async #connect(): Promise<Verdict[]> {
    const { scratch, connect } = this.#parts;
    if (!connect) {
      this.#server = scratch;
      const detail = "It is embedded, so doctor cannot count its calls in a server's budget.";
      return [{ outcome: 'note', detail }];
    }
    try {
      this.#server = await connect();
      return await judgeRedis(this.#server);
    } catch (error) {
      return [judgeFailedStart(error)];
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
    const printer = this.#parts.printSection(heading);
    const section: Section = { ...about, findings: [], shapes: [] };
    this.sections.push(section);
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
