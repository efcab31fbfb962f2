import type { ReactNode } from 'react';
import { setParams, useRoute } from '../app/route.ts';
import { Segmented } from '../ui/controls.tsx';
import type { Device } from './capabilities.ts';

/** The channel that the link names, or else the device's first. */
export function useChannel({ channels }: Device): number | undefined {
  const wanted = Number(useRoute().params.get('channel'));
  return (channels.find(({ number }) => number === wanted) ?? channels[0])?.number;
}

export function ChannelPicker({ device }: { device: Device }): ReactNode {
  const current = useChannel(device);
  if (device.channels.length < 2) return null;
  const names = device.channels.map(
    ({ number, name }) => [number, name ?? `Channel ${number}`] as const,
  );
  return (
    <Segmented
      label="Channel"
      value={String(current)}
      options={Object.fromEntries(names)}
      onChange={(channel) => setParams({ channel })}
    />
  );
}
