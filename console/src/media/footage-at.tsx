import { useQuery } from '@apollo/client/react';
import { Ban } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import { capabilityOf, describeLack, supports, type Device } from '../device/capabilities.ts';
import { MINUTE_MS, SECOND_MS, toIso } from '../format/time.ts';
import { StoredFootageDocument, type StoredFootageQuery } from '../generated/operations.ts';
import { ClipOffer } from '../tasks/offers.tsx';
import { distanceTo, spanOf } from './footage.ts';
import { bestOf, type Link } from './formats.ts';
import { Playback } from './playback.tsx';
import { EmptyScreen, FailureScreen, LoadingScreen } from './screen.tsx';
import { SharedClockContext, type SharedClock } from './shared-clock.ts';
import { StoredClip } from './stored-clip.tsx';

interface FootageAtProps {
  device: Device;
  channel?: number;
  /** For another clock or channel, render it with a new `key`. */
  clock: SharedClock;
}

type SourceProps = Omit<FootageAtProps, 'clock'> & { fromMs: number };

/** A stored clip counts if it begins this soon. */
const LOOK_AHEAD_MS = MINUTE_MS;

/** A video before a picture, then the nearest in time, then the first channel. */
function bestClip(
  data: StoredFootageQuery | undefined,
  fromMs: number,
): { link: Link; startMs: number } | undefined {
  const clips = (data?.device?.recordings?.nodes ?? []).flatMap((recording) => {
    const link = bestOf(recording.media ?? []);
    return link ? { link, ...spanOf(recording) } : [];
  });
  const isPicture = ({ link }: { link: Link }): number => Number(link.format === 'JPEG');
  return clips.sort(
    (a, b) =>
      isPicture(a) - isPicture(b) ||
      distanceTo(a, fromMs) - distanceTo(b, fromMs) ||
      (a.link.channel ?? 0) - (b.link.channel ?? 0),
  )[0];
}

function StoredFootage({ device, channel, fromMs }: SourceProps): ReactNode {
  const range = { from: toIso(fromMs), to: toIso(fromMs + LOOK_AHEAD_MS) };
  const { data, loading, error, refetch } = useQuery(StoredFootageDocument, {
    variables: { deviceId: device.id, channel, ...range },
    fetchPolicy: 'no-cache',
  });
  if (loading) return <LoadingScreen>Finding the footage…</LoadingScreen>;
  if (error) return <FailureScreen title="No footage" error={error} onRetry={refetch} />;
  const clip = bestClip(data, fromMs);
  // A picture from some seconds away is worth less than the offer of a video.
  if (clip && (clip.link.format !== 'JPEG' || !supports(device, 'CLIPS'))) {
    return <StoredClip link={clip.link} startMs={clip.startMs} onRetry={refetch} />;
  }
  const detail = data?.device?.recordings?.problem;
  return <ClipOffer device={device} channel={channel} fromMs={fromMs} detail={detail} />;
}

function Source(props: SourceProps): ReactNode {
  const { device } = props;
  if (supports(device, 'PLAYBACK')) return <Playback {...props} />;
  if (supports(device, 'RECORDINGS')) return <StoredFootage {...props} />;
  const { reason } = capabilityOf(device, 'RECORDINGS');
  return <EmptyScreen icon={Ban} title={describeLack('RECORDINGS')} detail={reason} />;
}

/** Whatever a device has of a clock's instant: a playback, or else a stored clip, or else the offer of one. */
export function FootageAt({ clock, ...rest }: FootageAtProps): ReactNode {
  // A camera that is added later begins where the others are by then.
  const [fromMs] = useState(() => Math.floor(clock.state.value.atMs / SECOND_MS) * SECOND_MS);
  return (
    <SharedClockContext value={clock}>
      <Source {...rest} fromMs={fromMs} />
    </SharedClockContext>
  );
}
