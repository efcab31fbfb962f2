/** What a stream holds. */
export interface Tracks {
  /** The first video track's encoding, such as H264 or MP4V-ES. Null for sound alone. */
  videoEncoding: string | null;
}

/** Null unless the session description (RFC 4566) has video or sound. */
export function readTracks(sdp: string): Tracks | null {
  const sections = sdp.split(/^m=/m).slice(1);
  const video = sections.find((section) => section.startsWith('video '));
  if (video) return { videoEncoding: encodingOf(video) };
  const hasSound = sections.some((section) => section.startsWith('audio '));
  return hasSound ? { videoEncoding: null } : null;
}

/** A section starts like `video 0 RTP/AVP 96`, and a line like `a=rtpmap:96 H264/90000` follows. */
function encodingOf(section: string): string {
  const payloadType = section.split(/\s+/)[3];
  for (const [, type, encoding] of section.matchAll(/^a=rtpmap:(\d+) +([^/\s]+)/gm)) {
    if (type === payloadType && encoding) return encoding.toUpperCase();
  }
  return `payload type ${payloadType}`;
}
