import { BoundedMap } from '../../kit/bounded-map.ts';
import type { SimulatorClock } from '../../kit/clock.ts';
import { derivedUuid } from './credentials.ts';
import type { Span } from './recording.ts';

export interface Clip extends Span {
  id: string;
  cameraId: number;
  name: string;
  footage: Span[];
  sharingToken: string;
  createdAtMs: number;
  fails: boolean;
}

const PENDING_MS = 2000;
const FINISHED_MS = 6000;

export class Clips {
  readonly byId = new BoundedMap<string, Clip>(1000);
  readonly #seed: string;
  readonly #clock: SimulatorClock;
  #created = 0;
  #failNext = false;

  constructor(seed: string, clock: SimulatorClock) {
    this.#seed = seed;
    this.#clock = clock;
  }

  create(draft: Pick<Clip, 'cameraId' | 'name' | 'startMs' | 'endMs' | 'footage'>): Clip {
    const createdAtMs = this.#clock.now();
    const id = derivedUuid(this.#seed, `clip/${createdAtMs}/${this.#created++}`);
    const sharingToken = derivedUuid(this.#seed, id);
    const clip = { ...draft, id, sharingToken, createdAtMs, fails: this.#failNext };
    this.#failNext = false;
    this.byId.set(id, clip);
    return clip;
  }

  failNext(): void {
    this.#failNext = true;
  }

  statusOf(clip: Clip): 'PENDING' | 'BUILDING' | 'READY' | 'ERROR' {
    const ageMs = this.#clock.now() - clip.createdAtMs;
    if (ageMs < PENDING_MS) return 'PENDING';
    if (ageMs < FINISHED_MS) return 'BUILDING';
    return clip.fails ? 'ERROR' : 'READY';
  }
}
