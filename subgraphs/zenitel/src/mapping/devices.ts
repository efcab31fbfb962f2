import type { DeviceRecord } from '@sightline/base';
import type { ListedDevice } from '@sightline/vendor';
import type { KnownDevice, Ports } from '../history/catalogue/rows.ts';

export type DeviceMapper = (device: KnownDevice) => ListedDevice;

/** A device of the recorder is one stream. */
export const CHANNEL = 1;

const STATIONARY = 'A Zenitel Recorder knows no positions.';

const NO_HLS =
  "HLS is made from MJPEG by ffmpeg, which was not found on the server. Install ffmpeg, or give its path in the account's `ffmpeg`, and restart.";

const UNSUPPORTED: ListedDevice['unsupported'] = {
  CLIPS: 'A Zenitel Recorder cuts no clips. Use `recordings` or `playback`.',
  EVENTS: 'A Zenitel Recorder tells of events only through its licensed .NET library.',
  COMMANDS: "A Zenitel Recorder's open protocols only play streams.",
  POSITIONS: STATIONARY,
  TRACK: STATIONARY,
  TRIPS: STATIONARY,
};

/** What a device can do depends on the account's ports, and on whether ffmpeg is there. */
export function deviceMapper(ports: Ports, converterProblem: string | null): DeviceMapper {
  return (device) => {
    const { id, name, protocol } = device;
    const note = converterProblem && (protocol === 'rtsp' ? converterProblem : NO_HLS);
    // An imported device remains even if its port is later removed from the configuration.
    const noPort = `The account has no \`${protocol}Port\`.`;
    return {
      sourceId: id,
      name,
      model: null,
      channels: [{ number: CHANNEL, name: null }],
      unsupported: ports[protocol] ? UNSUPPORTED : { ...UNSUPPORTED, ...forAllFootage(noPort) },
      ...(note && { notes: forAllFootage(note) }),
      commands: [],
      attributes: device,
      raw: { id, name, protocol },
    };
  };
}

function forAllFootage(text: string): ListedDevice['unsupported'] {
  return { LIVE_STREAMS: text, RECORDINGS: text, PLAYBACK: text };
}

/** The row that a listed device was made from. */
export function rowOf(device: DeviceRecord): KnownDevice {
  return device.attributes as KnownDevice;
}
