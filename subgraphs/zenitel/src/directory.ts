import { MINUTE_MS, type DirectoryReader, type ListedDevice } from '@sightline/core';
import type { Catalogue, KnownDevice } from './catalogue/catalogue.ts';
import type { ZenitelConfig } from './config.ts';

const STATIONARY = 'A Zenitel Recorder knows no positions.';

const UNSUPPORTED: ListedDevice['unsupported'] = {
  CLIPS: 'A Zenitel Recorder cuts no clips. Use `recordings` or `playback`.',
  EVENTS: 'A Zenitel Recorder tells of events only through its licensed .NET library.',
  COMMANDS: "A Zenitel Recorder's open protocols only play streams.",
  POSITIONS: STATIONARY,
  TRACK: STATIONARY,
  TRIPS: STATIONARY,
};

export function listedDevice(
  device: KnownDevice,
  { ports }: ZenitelConfig,
  converterProblem: string | null,
): ListedDevice {
  const { id, name, protocol } = device;
  const note = protocol === 'rtsp' ? converterProblem : null;
  // An imported device can outlast its port's key in the configuration.
  const noPort = `The account has no \`${protocol}Port\`.`;
  return {
    sourceId: id,
    name,
    model: null,
    channels: [{ number: 1, name: null }],
    unsupported: ports[protocol]
      ? UNSUPPORTED
      : { ...UNSUPPORTED, LIVE_STREAMS: noPort, RECORDINGS: noPort, PLAYBACK: noPort },
    ...(note && { notes: { LIVE_STREAMS: note, RECORDINGS: note, PLAYBACK: note } }),
    commands: [],
    attributes: device,
    raw: { id, name, protocol },
  };
}

/** It never asks the recorder, so devices are listed while that is down. */
export function directoryOf(
  catalogue: Catalogue,
  describe: (device: KnownDevice) => ListedDevice,
): DirectoryReader {
  return {
    everyMs: 5 * MINUTE_MS,
    async read() {
      await catalogue.forgetEarlierConfiguration();
      return (await catalogue.devices()).map(describe);
    },
  };
}
