import { SearchX, X } from 'lucide-react';
import type { ReactNode } from 'react';
import { linkTo } from '../app/route.ts';
import { capabilityOf, Unsupported } from '../device/capabilities.tsx';
import { vendorName } from '../fleet/vendors.ts';
import type { WallQuery } from '../generated/operations.ts';
import { AngelcamPlayback } from '../media/angelcam-playback.tsx';
import { LiveStream } from '../media/live-stream.tsx';
import { Playback } from '../media/playback.tsx';
import { Screen } from '../media/player.tsx';
import { IconButton } from '../ui/controls.tsx';
import { Empty, Loading } from '../ui/states.tsx';

type WallDevice = WallQuery['devices']['nodes'][number];

interface TileProps {
  deviceId: string;
  device?: WallDevice;
  isLoading: boolean;
  /** Undefined for live. */
  atMs?: number;
  onRemove: () => void;
}

function Stream({ device, atMs }: { device: WallDevice; atMs?: number }): ReactNode {
  const capability = capabilityOf(device, atMs === undefined ? 'LIVE_STREAMS' : 'PLAYBACK');
  if (!capability.supported) {
    return (
      <Screen>
        <Unsupported capability={capability} />
      </Screen>
    );
  }
  if (atMs === undefined) return <LiveStream deviceId={device.id} />;
  const Source = device.vendor === 'ANGELCAM' ? AngelcamPlayback : Playback;
  return <Source key={atMs} deviceId={device.id} fromMs={atMs} />;
}

export function Tile({ deviceId, device, isLoading, atMs, onRemove }: TileProps): ReactNode {
  const name = device?.name ?? deviceId;
  return (
    <section className="wall-tile" aria-label={name}>
      <header>
        <a href={linkTo('device', { id: deviceId })}>{name}</a>
        <span className="muted">{device && vendorName(device.vendor)}</span>
        <IconButton icon={X} label={`Remove ${name}`} onClick={onRemove} />
      </header>
      {device ? (
        <Stream device={device} atMs={atMs} />
      ) : (
        <Screen>
          {isLoading ? (
            <Loading>Starting…</Loading>
          ) : (
            <Empty icon={SearchX} title="No such device" />
          )}
        </Screen>
      )}
    </section>
  );
}
