import type { DeviceRecord } from '@sightline/base';
import type { VisionMaxClient } from '../client.ts';
import { readList, type Rows } from '../client/pages.ts';
import type { Range } from '../history/chunks.ts';
import type { Assumed } from '../wire/assumed.ts';
import { toUnixTime } from '../wire/values.ts';

/** The front camera's pictures, one a minute. Assumed: a call may span a day, and has no pages. */
export function readTimeline(
  client: VisionMaxClient,
  device: DeviceRecord,
  { from, to }: Range,
): Promise<Rows<Assumed<'timeline'>>> {
  const query = { cid: device.sourceId, since: toUnixTime(from), until: toUnixTime(to) };
  const json = client.names.write('timelineQuery', query);
  return readList(client, {
    operation: 'TIMELINE',
    row: client.shapes.timeline,
    callAt: () => ({ fleetId: client.fleetOf(device), json }),
  });
}
