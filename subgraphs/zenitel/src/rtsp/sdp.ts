/** What a stream holds. */
export interface Tracks {
  /** The first video track's encoding, such as H264 or MP4V-ES. Null for sound alone. */
  videoEncoding: string | null;
}

/** Null unless the session description (RFC 4566) has video or sound. */
export function readTracks(sdp: string): Tracks | null {
  const sections = sdp.split(/^m=/m).slice(1);
  const video = sections.find((section) => section.startsWith('video '));
  if (!video) {
    return sections.some((section) => section.startsWith('audio '))
      ? { videoEncoding: null }
      : null;
  }
  const payloadType = video.split(/\s+/)[3];
  const map = [...video.matchAll(/^a=rtpmap:(\d+) +([^/\s]+)/gm)].find(
    ([, type]) => type === payloadType,
  );
  return { videoEncoding: map?.[2]?.toUpperCase() ?? `payload type ${payloadType}` };
}
