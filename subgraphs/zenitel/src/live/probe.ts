import { SightlineError } from '@sightline/base';
import type { RecorderClient } from '../client.ts';
import type { DeviceRow } from '../history/catalogue/rows.ts';
import { OUTCOME_BY_CODE, type ProbeOutcome } from './probe-results.ts';

export interface Probe {
  sourceId: string;
  outcome: ProbeOutcome;
  hasVideo?: boolean;
  error?: SightlineError | undefined;
}

export async function probe(
  client: RecorderClient,
  { id: sourceId, protocol }: Pick<DeviceRow, 'id' | 'protocol'>,
  signal: AbortSignal,
): Promise<Probe> {
  const stream = { deviceId: sourceId, protocol };
  try {
    if (protocol === 'rtsp') {
      const { video } = await client.describe(stream, signal);
      return { sourceId, outcome: 'streams', hasVideo: video !== undefined };
    }
    // The manual offers nothing lighter than opening the stream.
    const { body } = await client.openMjpeg(stream, signal);
    body.destroy();
    return { sourceId, outcome: 'streams' };
  } catch (error) {
    if (!(error instanceof SightlineError) || error.code === 'STORE_UNAVAILABLE') throw error;
    return { sourceId, outcome: OUTCOME_BY_CODE[error.code] ?? 'failed', error };
  }
}
