import { Grid2x2, SearchX, X } from 'lucide-react';
import type { ReactNode } from 'react';
import { linkTo } from '../app/route.ts';
import { capabilityOf, supports, type Device } from '../device/capabilities.ts';
import { channelNames } from '../device/channels.tsx';
import { vendorName } from '../fleet/vendors.ts';
import { FootageAt } from '../media/footage-at.tsx';
import { LiveStream } from '../media/live-stream.tsx';
import { EmptyScreen, FailureScreen, LoadingScreen } from '../media/screen.tsx';
import type { SharedClock } from '../media/shared-clock.ts';
import { SnapshotOffer } from '../tasks/offers.tsx';
import { IconButton } from '../ui/controls.tsx';
import { allChannelsOf, showTiles, type TileChoice } from './tiles.ts';

/** The state of the query for the wall's devices. */
interface QueryState {
  isLoading: boolean;
  error: unknown;
  onRetry: () => unknown;
}

interface TileProps extends QueryState, TileChoice {
  device?: Device;
  /** Undefined for live. */
  clock?: SharedClock;
  onRemove: () => void;
}

function Stream({
  device,
  channel,
  clock,
}: Pick<TileProps, 'channel' | 'clock'> & { device: Device }): ReactNode {
  if (!clock) {
    if (!supports(device, 'LIVE_STREAMS')) return <SnapshotOffer device={device} />;
    return <LiveStream deviceId={device.id} channel={channel} />;
  }
  const { reason } = capabilityOf(device, 'PLAYBACK');
  return (
    <>
      <FootageAt key={clock.id} device={device} channel={channel} clock={clock} />
      {reason && supports(device, 'RECORDINGS') && <small>{reason}</small>}
    </>
  );
}

function NoDevice({ isLoading, error, onRetry }: QueryState): ReactNode {
  if (isLoading) return <LoadingScreen>Starting…</LoadingScreen>;
  if (!error) return <EmptyScreen icon={SearchX} title="No such device" />;
  return <FailureScreen title="The device could not be read" error={error} onRetry={onRetry} />;
}

export function Tile({
  deviceId,
  channel,
  device,
  clock,
  onRemove,
  ...reading
}: TileProps): ReactNode {
  const channelName =
    device && channelNames(device).find(([number]) => Number(number) === channel)?.[1];
  const name = [device?.name ?? deviceId, channelName].filter(Boolean).join(' · ');
  return (
    <section className="tile" aria-label={name}>
      <header>
        <a href={linkTo('device', { id: deviceId, channel })}>{name}</a>
        <span className="muted">{device && vendorName(device.vendor)}</span>
        {device && device.channels.length > 1 && channel === undefined && (
          <IconButton
            icon={Grid2x2}
            label={`Show all channels of ${name}`}
            onClick={() => showTiles(allChannelsOf(device))}
          />
        )}
        <IconButton icon={X} label={`Remove ${name}`} onClick={onRemove} />
      </header>
      {device ? (
        <Stream device={device} channel={channel} clock={clock} />
      ) : (
        <NoDevice {...reading} />
      )}
    </section>
  );
}
