import { LayoutGrid } from 'lucide-react';
import type { ReactNode } from 'react';
import { linkTo } from '../app/route.ts';
import { LiveStreamsDocument } from '../generated/operations.ts';
import { LiveStream } from '../media/live-stream.tsx';
import { GraphiqlLink } from '../ui/graphiql-link.tsx';
import { allChannelsOf, paramsOf } from '../wall/tiles.ts';
import type { Device } from './capabilities.ts';
import { ChannelPicker, useChannel } from './channels.tsx';

export function LiveTab({ device }: { device: Device }): ReactNode {
  const channel = useChannel(device);
  return (
    <>
      <LiveStream deviceId={device.id} channel={channel} offersFormats />
      <div className="toolbar">
        <ChannelPicker device={device} />
        {device.channels.length > 1 && (
          <a className="button" href={linkTo('wall', paramsOf(allChannelsOf(device)))}>
            <LayoutGrid />
            All channels
          </a>
        )}
        <GraphiqlLink
          operation={LiveStreamsDocument}
          variables={{ deviceId: device.id, channel }}
        />
      </div>
    </>
  );
}
