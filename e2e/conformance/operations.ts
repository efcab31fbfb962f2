const HOUR_MS = 3_600_000;

/** A finished range in which every simulator has history. */
export function pastRange(hours = 30) {
  const to = Math.floor(Date.now() / HOUR_MS) * HOUR_MS - HOUR_MS;
  return { from: new Date(to - hours * HOUR_MS).toISOString(), to: new Date(to).toISOString() };
}

export const DEVICES = `query ($filter: DeviceFilter) { devices(filter: $filter) { nodes {
  id vendor accountId sourceId name raw commands channels { number } status { state }
  position { latitude longitude } capabilities { feature supported reason } } } }`;

export const RECORDINGS = `query ($from: DateTime!, $to: DateTime!, $first: Int = 5, $filter: DeviceFilter) {
  devices(filter: $filter) { nodes {
  accountId recordings(from: $from, to: $to, first: $first) { nodes { startedAt raw media { format url } } } } } }`;

/** The field that serves each feature, as `answer`. */
export const FIELD_BY_FEATURE = {
  LIVE_STREAMS: 'liveStreams { format url }',
  RECORDINGS: 'recordings(from: $from, to: $to) { nodes { id raw media { url } } }',
  PLAYBACK: 'playback(from: $from, to: $to) { format url }',
  EVENTS: 'events(from: $from, to: $to, first: 3) { nodes { id raw details media { url } } }',
  TRACK: 'track(from: $from, to: $to, first: 50) { nodes { latitude } path { latitude } }',
  TRIPS: 'trips(from: $from, to: $to, first: 3) { nodes { id raw } }',
  HEALTH: 'health { component state detail }',
};

export function forDevice(field: string) {
  const range = field.includes('$from') ? ', $from: DateTime!, $to: DateTime!' : '';
  const after = field.includes('$after') ? ', $after: String' : '';
  return `query ($id: ID!${range}${after}) { device(id: $id) { answer: ${field} } }`;
}

export function supports(device, feature: string): boolean {
  return device.capabilities.find((capability) => capability.feature === feature).supported;
}
