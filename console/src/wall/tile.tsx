import { Ban, SearchX, X } from 'lucide-react';
import type { ReactNode } from 'react';
import { linkTo } from '../app/route.ts';
import { capabilityOf, describeLack } from '../device/capabilities.ts';
import { vendorName } from '../fleet/vendors.ts';
import type { WallQuery } from '../generated/operations.ts';
import { LiveStream } from '../media/live-stream.tsx';
import { Playback } from '../media/playback.tsx';
import { EmptyScreen, FailureScreen, LoadingScreen } from '../media/screen.tsx';
import { IconButton } from '../ui/controls.tsx';

type WallDevice = WallQuery['devices']['nodes'][number];

/** The state of the query for the wall's devices. */
interface QueryState {
  isLoading: boolean;
  error: unknown;
  onRetry: () => unknown;
}

interface TileProps extends QueryState {
  deviceId: string;
  device?: WallDevice;
  /** Undefined for live. */
  atMs?: number;
  onRemove: () => void;
}

function Stream({ device, atMs }: { device: WallDevice; atMs?: number }): ReactNode {
  const feature = atMs === undefined ? 'LIVE_STREAMS' : 'PLAYBACK';
  const { supported, reason } = capabilityOf(device, feature);
  if (!supported) return <EmptyScreen icon={Ban} title={describeLack(feature)} detail={reason} />;
  if (atMs === undefined) return <LiveStream deviceId={device.id} />;
  return <Playback key={atMs} device={device} fromMs={atMs} />;
}

function NoDevice({ isLoading, error, onRetry }: QueryState): ReactNode {
  if (isLoading) return <LoadingScreen>Starting…</LoadingScreen>;
  if (!error) return <EmptyScreen icon={SearchX} title="No such device" />;
  return <FailureScreen title="The device could not be read" error={error} onRetry={onRetry} />;
}

export function Tile({ deviceId, device, atMs, onRemove, ...reading }: TileProps): ReactNode {
  const name = device?.name ?? deviceId;
  return (
    <section className="wall-tile" aria-label={name}>
      <header>
        <a href={linkTo('device', { id: deviceId })}>{name}</a>
        <span className="muted">{device && vendorName(device.vendor)}</span>
        <IconButton icon={X} label={`Remove ${name}`} onClick={onRemove} />
      </header>
      {device ? <Stream device={device} atMs={atMs} /> : <NoDevice {...reading} />}
    </section>
  );
}
