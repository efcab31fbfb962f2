import type { ReactNode } from 'react';
import { setParams, useRoute } from '../app/route.ts';
import { Segmented } from '../ui/controls.tsx';
import type { Device } from './capabilities.ts';

/** The channel that the link names, or else the device's first. */
export function useChannel({ channels }: Device): number | undefined {
  const wanted = Number(useRoute().params.get('channel'));
  return (channels.find(({ number }) => number === wanted) ?? channels[0])?.number;
}

export function channelNames({ channels }: Device): [number: string, name: string][] {
  return channels.map(({ number, name }) => [String(number), name ?? `Channel ${number}`]);
}

export function ChannelPicker({ device }: { device: Device }): ReactNode {
  const current = useChannel(device);
  if (device.channels.length < 2) return null;
  return (
    <Segmented
      label="Channel"
      value={String(current)}
      options={channelNames(device)}
      onChange={(channel) => setParams({ channel })}
    />
  );
}
