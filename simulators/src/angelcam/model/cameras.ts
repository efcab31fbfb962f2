import type { SimulatorClock } from '../../kit/clock.ts';
import { seededRandom } from '../../kit/random.ts';
import { derivedHex, derivedUuid } from './credentials.ts';
import { continuousFootage, Recording, type RecordingKind, type Span } from './recording.ts';

export interface Camera {
  readonly id: number;
  /** The number in stream and snapshot URLs. As in the OpenAPI file's example, it is not the id. */
  readonly streamNumber: number;
  readonly shared: boolean;
  readonly spaceId: number;
  readonly eventHash: string;
  /** Empty without Cloud Recording. */
  recordings: Recording[];
  name: string;
  type: 'h264' | 'h265' | 'mjpeg';
  status: 'online' | 'offline' | 'unknown';
  /** Whether it is offline only because its connector is. */
  isCutOff: boolean;
  tags: string[];
  statusChecks: boolean;
  periodicalSnapshots: boolean;
}

export type CameraDraft = Partial<
  Pick<Camera, 'name' | 'type' | 'status' | 'tags' | 'shared' | 'spaceId'>
> & {
  /** Default: one continuous recording. */
  recordings?: RecordingKind[];
};

const STREAM_NUMBER_OFFSET = 500_000;

const PLACES = [
  { name: 'Shop entrance', tags: ['shop', 'outdoor'] },
  { name: 'Loading dock', tags: ['warehouse', 'outdoor'] },
  { name: 'Checkout', tags: ['shop', 'indoor'] },
  { name: 'Stockroom', tags: ['warehouse', 'indoor'] },
  { name: 'Car park', tags: ['outdoor'] },
  { name: 'Back office', tags: ['indoor'] },
  { name: 'Service road', tags: ['outdoor'] },
  { name: 'Courtyard', tags: ['outdoor'] },
];

function placeOf(index: number): { name: string; tags: string[] } {
  const { name, tags } = PLACES[index % PLACES.length] ?? { name: 'Camera', tags: [] };
  const round = Math.floor(index / PLACES.length);
  return { name: round === 0 ? name : `${name} ${round + 1}`, tags: [...tags] };
}

export class Cameras {
  readonly firstId: number;
  readonly #seed: string;
  readonly #clock: SimulatorClock;
  readonly #eventFootage: (cameraId: number) => Span[];
  readonly #byId = new Map<number, Camera>();
  readonly #byRecording = new Map<string, { camera: Camera; recording: Recording }>();
  #added = 0;
  #replacements = 0;

  constructor(seed: string, clock: SimulatorClock, eventFootage: (cameraId: number) => Span[]) {
    this.firstId = seededRandom(`${seed}/cameras`).integer(100_000, 400_000);
    this.#seed = seed;
    this.#clock = clock;
    this.#eventFootage = eventFootage;
  }

  all(): Camera[] {
    return [...this.#byId.values()];
  }

  get(id: number): Camera | undefined {
    return this.#byId.get(id);
  }

  byStreamNumber(streamNumber: number): Camera | undefined {
    return this.get(streamNumber - STREAM_NUMBER_OFFSET);
  }

  recording(id: string): { camera: Camera; recording: Recording } | undefined {
    return this.#byRecording.get(id);
  }

  add(draft: CameraDraft & { spaceId: number }): Camera {
    const { recordings: kinds = ['continuous'], ...chosen } = draft;
    const index = this.#added++;
    const id = this.firstId + index;
    const camera: Camera = {
      id,
      streamNumber: id + STREAM_NUMBER_OFFSET,
      shared: false,
      eventHash: `hash${derivedHex(this.#seed, `camera/${id}`, 16)}`,
      type: 'h264',
      status: 'online',
      isCutOff: false,
      statusChecks: true,
      periodicalSnapshots: true,
      ...placeOf(index),
      ...chosen,
      recordings: [],
    };
    this.#byId.set(id, camera);
    this.#setRecordings(camera, kinds, `recording/${id}`);
    return camera;
  }

  replaceRecordings(camera: Camera, kinds: RecordingKind[]): void {
    this.#setRecordings(camera, kinds, `replacement/${this.#replacements++}`);
  }

  remove(camera: Camera): void {
    this.#byId.delete(camera.id);
    this.replaceRecordings(camera, []);
  }

  /** The label decides their ids. */
  #setRecordings(camera: Camera, kinds: RecordingKind[], label: string): void {
    for (const { id } of camera.recordings) this.#byRecording.delete(id);
    const addedAtMs = this.#clock.now();
    camera.recordings = kinds.map((kind, position) => {
      const id = derivedUuid(this.#seed, `${label}/${position}`);
      return new Recording(id, kind, this.#clock, () =>
        kind === 'continuous' ? continuousFootage(id, addedAtMs) : this.#eventFootage(camera.id),
      );
    });
    for (const recording of camera.recordings) {
      this.#byRecording.set(recording.id, { camera, recording });
      if (camera.status === 'offline') recording.setConnected(false);
    }
  }
}
