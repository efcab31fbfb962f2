/**
 * What successive loads of one media playlist break of RFC 8216 and of Apple's authoring rules for
 * target durations, sequence numbers and discontinuities.
 */
export function brokenRules(loads: string[]) {
  const broken = new Set<string>();
  const seen = new Map<number, string>();
  const targets = new Set<number>();
  let lastSequence = 0;
  for (const playlist of loads) {
    const numberOf = (tag: string) =>
      Number(new RegExp(`^#EXT-X-${tag}:(\\d+)$`, 'm').exec(playlist)?.[1]);
    const target = numberOf('TARGETDURATION');
    let sequence = numberOf('MEDIA-SEQUENCE');
    let discontinuity = numberOf('DISCONTINUITY-SEQUENCE');
    if (targets.add(target).size > 1) broken.add('The target duration changed.');
    if (!(target >= 1 && target <= 6)) broken.add('The target duration is not 1 to 6 s.');
    if (!(sequence >= lastSequence)) broken.add('The media sequence went back.');
    if (Number.isNaN(discontinuity)) broken.add('There is no discontinuity sequence.');
    lastSequence = sequence;

    let map: string | undefined;
    let followsDiscontinuity = false;
    for (const line of playlist.trim().split('\n')) {
      if (line === '#EXT-X-DISCONTINUITY') {
        discontinuity++;
        followsDiscontinuity = true;
      } else if (line.startsWith('#EXT-X-MAP:')) {
        if (map && !followsDiscontinuity) {
          broken.add('The codec settings changed without a discontinuity.');
        }
        map = line;
      } else if (line.startsWith('#EXTINF:')) {
        if (Math.round(Number.parseFloat(line.slice(8))) > target) {
          broken.add('A segment is longer than the target.');
        }
      } else if (!line.startsWith('#')) {
        const identity = `${line} ${discontinuity} ${map}`;
        if ((seen.get(sequence) ?? identity) !== identity) {
          broken.add('A segment changed between loads.');
        }
        seen.set(sequence++, identity);
        followsDiscontinuity = false;
      }
    }
  }
  return [...broken];
}
