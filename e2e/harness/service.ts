import { spawn, type ChildProcess, type SpawnOptions } from 'node:child_process';
import { once } from 'node:events';

const READY_WITHIN_MS = 60_000;
const running = new Set<ChildProcess>();
process.once('exit', () => {
  for (const child of running) child.kill('SIGKILL');
});

/** A process that can be signalled, killed and started again. */
export class Service {
  /** All that it has written since its last start. */
  output = '';
  readonly #command: string[];
  readonly #ready: RegExp;
  readonly #env: NodeJS.ProcessEnv;
  readonly #options: SpawnOptions;
  #child: ChildProcess | undefined;

  constructor(
    command: string[],
    ready: RegExp,
    env: NodeJS.ProcessEnv = {},
    options: SpawnOptions = {},
  ) {
    this.#command = command;
    this.#ready = ready;
    this.#env = env;
    this.#options = options;
  }

  get pid() {
    return this.#child?.pid;
  }

  get isRunning() {
    return this.#child !== undefined && running.has(this.#child);
  }

  /** Resolves once it says that it is ready. */
  start() {
    const [program = '', ...args] = this.#command;
    const env = { ...process.env, ...this.#env };
    const child = (this.#child = spawn(program, args, {
      ...this.#options,
      env,
      stdio: ['ignore', 'pipe', 'pipe'],
    }));
    running.add(child.once('close', () => running.delete(child)));
    this.output = '';
    return new Promise<this>((resolve, reject) => {
      const fail = (what: string) =>
        reject(new Error(`${args.join(' ')} ${what}:\n${this.output}`));
      const timer = setTimeout(fail, READY_WITHIN_MS, 'did not start').unref();
      let isReady = false;
      const hear = (text: string) => {
        this.output += text;
        isReady ||= this.#ready.test(this.output);
        if (!isReady) return;
        clearTimeout(timer);
        resolve(this);
      };
      for (const stream of [child.stdout, child.stderr]) {
        stream.setEncoding('utf8').on('data', hear);
      }
      child.on('error', ({ message }) =>
        fail(`needs ${program}, which cannot be run (${message})`),
      );
      child.on('close', () => fail('stopped'));
    });
  }

  signal(signal: NodeJS.Signals) {
    this.#child?.kill(signal);
  }

  /** Gives the exit code, which is null for a process that the signal killed. */
  async stop(signal: NodeJS.Signals = 'SIGKILL') {
    const child = this.#child;
    if (child && running.has(child)) {
      child.kill(signal);
      await once(child, 'close');
    }
    return child?.exitCode;
  }

  async close() {
    await this.stop();
  }
}
