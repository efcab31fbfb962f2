import type { WebSocket } from 'ws';
import { z } from 'zod';
import { Refusal } from '../status.ts';
import type { World } from '../world/world.ts';

/** Assumed: the server hangs up after three missed heartbeats. */
const SILENCE_LIMIT_MS = 180_000;

/** An `action` that is a number is ignored, whatever the manual's tables say. */
const frameSchema = z.object({ action: z.string(), payload: z.unknown().optional() });
const credentialsSchema = z.object({
  username: z.string(),
  token: z.string(),
  pid: z.string().optional(),
});

/** One client's WebSocket: its login (80000), subscription (80001) and heartbeats (80009). */
export class Conversation {
  subscribed = false;
  readonly #world: World;
  readonly #socket: WebSocket;
  #loggedIn = false;
  #cancelHangUp: (() => void) | undefined;

  constructor(world: World, socket: WebSocket) {
    this.#world = world;
    this.#socket = socket;
    this.#awaitHeartbeat();
  }

  hear(text: string): void {
    const { behaviour, faults } = this.#world;
    const frame = parseFrame(text);
    if (!frame) return;
    if (frame.action === '80009') this.#awaitHeartbeat();
    if (behaviour.webSocket === 'mute' || faults.strikes('hang', `/ws ${text}`)) return;

    if (frame.action === '80000') {
      const problem = faults.strikes('refuse-login', `/ws ${text}`)
        ? 'Invalid username'
        : this.#problemWith(frame.payload, true);
      this.#loggedIn = problem === undefined;
      this.subscribed &&= this.#loggedIn;
      this.#answer(text, frame.action, problem, 'success');
    } else if (frame.action === '80001') {
      // This one gets no answer.
      this.subscribed = this.#loggedIn;
    } else if (frame.action === '80009') {
      // Assumed: a heartbeat keeps its token alive, and fails once the token is dead.
      const problem = this.#loggedIn ? this.#problemWith(frame.payload, false) : 'Not logged in';
      this.#answer(text, frame.action, problem, '');
    }
  }

  end(): void {
    this.#cancelHangUp?.();
    this.#socket.terminate();
  }

  #problemWith(payload: unknown, needsPid: boolean): string | undefined {
    const { sessions } = this.#world;
    const { data: credentials } = credentialsSchema.safeParse(payload);
    if (credentials?.username !== sessions.username) return 'Invalid username';
    try {
      const { pid } = sessions.use(credentials.token);
      return needsPid && credentials.pid !== pid ? 'Invalid pid' : undefined;
    } catch (error) {
      if (error instanceof Refusal) return 'Invalid token';
      throw error;
    }
  }

  #answer(asked: string, action: string, problem: string | undefined, successText: string): void {
    const { faults } = this.#world;
    const payload = { result: problem ? 'fail' : 'success', msg: problem ?? successText };
    const text = `/ws ${asked}`;
    if (faults.strikes('lose-reply', text) || faults.strikes('down', text)) this.end();
    else if (faults.strikes('nonsense', text)) this.#socket.send('It works!');
    else if (faults.strikes('wrong-shape', text)) this.#socket.send('{"unexpected":["shape"]}');
    else this.#socket.send(JSON.stringify({ action, payload }));
  }

  #awaitHeartbeat(): void {
    this.#cancelHangUp?.();
    this.#cancelHangUp = this.#world.clock.after(SILENCE_LIMIT_MS, () => this.end());
  }
}

function parseFrame(text: string): z.infer<typeof frameSchema> | undefined {
  try {
    return frameSchema.parse(JSON.parse(text));
  } catch {
    return undefined;
  }
}
