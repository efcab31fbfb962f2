import { useState, type ReactNode } from 'react';
import { useValue } from '../api/use-value.ts';
import { linkTo } from '../app/route.ts';
import { channelNames } from '../device/channels.tsx';
import { vendorName } from '../fleet/vendors.ts';
import { toIso } from '../format/time.ts';
import { FootageAt } from '../media/footage-at.tsx';
import type { Span } from '../media/footage.ts';
import type { SharedClock } from '../media/shared-clock.ts';
import { Timeline, type Mark } from '../media/timeline.tsx';
import { Select } from '../ui/controls.tsx';
import { CameraNumber } from './camera-list.tsx';
import type { Camera } from './cameras.ts';

interface CameraTileProps {
  camera: Camera;
  clock: SharedClock;
}

function CameraTile({ camera, clock }: CameraTileProps): ReactNode {
  const { device } = camera;
  const [channel, setChannel] = useState<number>();
  const timeline = linkTo('device', {
    id: device.id,
    tab: 'recordings',
    channel,
    at: toIso(clock.fromMs),
  });
  return (
    <section className="tile" aria-label={device.name}>
      <header>
        <CameraNumber camera={camera} />
        <a href={timeline} title="Open its timeline">
          {device.name}
        </a>
        <span className="muted">{vendorName(device.vendor)}</span>
        {device.channels.length > 1 && (
          <Select
            label="Channel"
            value={String(channel ?? device.channels[0]?.number)}
            options={channelNames(device)}
            onChange={(chosen) => setChannel(Number(chosen))}
          />
        )}
      </header>
      <FootageAt key={`${clock.id} ${channel}`} device={device} channel={channel} clock={clock} />
    </section>
  );
}

export function FootageGrid({
  playing,
  clock,
}: {
  playing: Camera[];
  clock: SharedClock;
}): ReactNode {
  return (
    <div className="footage-grid">
      {playing.map((camera) => (
        <CameraTile key={camera.id} camera={camera} clock={clock} />
      ))}
    </div>
  );
}

interface PassesTimelineProps {
  period: Span;
  cameras: Camera[];
  marks: Mark[];
  clock: SharedClock;
  onSeek: (atMs: number) => void;
}

/** The range that was searched, with the times at which a vehicle was at the place. */
export function PassesTimeline({ cameras, clock, ...rest }: PassesTimelineProps): ReactNode {
  const passes = cameras
    .filter(({ isFixed }) => !isFixed)
    .map(({ from, to }) => ({ startMs: Date.parse(from), endMs: Date.parse(to) }));
  return <Timeline footage={passes} clockMs={useValue(clock.state).atMs} {...rest} />;
}
