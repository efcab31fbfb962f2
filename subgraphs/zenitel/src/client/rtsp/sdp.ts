interface Track {
  /** Such as H264, MP4V-ES or PCMU. */
  encoding: string;
  payloadType: number;
  ticksPerSecond: number;
}

/** A stream's first track of each kind. */
export interface Tracks {
  video?: Track;
  audio?: Track;
}

/** For the fixed payload types, which need no `rtpmap`. */
const USUAL_TICKS_PER_SECOND = { video: 90_000, audio: 8000 };

/** Null unless the session description (RFC 4566) has video or sound. */
export function readTracks(sdp: string): Tracks | null {
  const sections = sdp.split(/^m=/m).slice(1);
  const tracks: Tracks = {};
  for (const kind of ['video', 'audio'] as const) {
    const section = sections.find((each) => each.startsWith(`${kind} `));
    if (section) tracks[kind] = trackOf(section, USUAL_TICKS_PER_SECOND[kind]);
  }
  return tracks.video || tracks.audio ? tracks : null;
}

/** A section starts like `video 0 RTP/AVP 96`, and a line like `a=rtpmap:96 H264/90000` follows. */
function trackOf(section: string, usualTicksPerSecond: number): Track {
  const payloadType = Number(section.split(/\s+/)[3]);
  const maps = [...section.matchAll(/^a=rtpmap:(\d+) +([^/\s]+)(?:\/(\d+))?/gm)];
  const [, , encoding, rate] = maps.find(([, type]) => Number(type) === payloadType) ?? [];
  return {
    encoding: encoding?.toUpperCase() ?? `payload type ${payloadType}`,
    payloadType,
    ticksPerSecond: Number(rate) || usualTicksPerSecond,
  };
}
