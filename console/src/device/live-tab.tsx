import type { ReactNode } from 'react';
import { LiveStreamsDocument } from '../generated/operations.ts';
import { LiveStream } from '../media/live-stream.tsx';
import { GraphiqlLink } from '../ui/graphiql-link.tsx';
import type { Device } from './capabilities.ts';
import { ChannelPicker, useChannel } from './channels.tsx';

export function LiveTab({ device }: { device: Device }): ReactNode {
  const channel = useChannel(device);
  return (
    <>
      <LiveStream deviceId={device.id} channel={channel} offersFormats />
      <div className="toolbar">
        <ChannelPicker device={device} />
        <GraphiqlLink
          operation={LiveStreamsDocument}
          variables={{ deviceId: device.id, channel }}
        />
      </div>
    </>
  );
}
