import type { DeviceRecord } from '@sightline/base';
import type {
  QueryHowenAlarmClipPageArgs,
  QueryHowenListenPageArgs,
  QueryHowenPreviewPageArgs,
  QueryHowenReplayPageArgs,
  QueryHowenServerClipPageArgs,
} from '@sightline/schema';
import { checkRange } from '@sightline/vendor';
import type { Account } from '../client.ts';
import { compact, footageBounds } from '../mapping/wall-time.ts';
import {
  channelOption,
  pageUrl,
  pathOption,
  playerOptions,
  speedOption,
  type Page,
  type PageOptions,
} from '../media/pages.ts';
import { findDevice, type Context, type HowenResolvers } from './context.ts';

function page<Args extends { deviceId: string }>(
  name: Page,
  optionsOf: (args: Args, device: DeviceRecord, account: Account) => PageOptions,
): (parent: unknown, args: Args, context: Context) => Promise<string> {
  return async (_, args, context) => {
    context.refuseIfLimited("A page of Howen's, whose URL holds the whole account's token,");
    const { account, device } = await findDevice(context, args.deviceId);
    return pageUrl(account, name, device, optionsOf(args, device, account));
  };
}

function clipOptions(
  { channel = 1, path }: QueryHowenAlarmClipPageArgs,
  device: DeviceRecord,
): PageOptions {
  return { ...channelOption(device, [channel]), ...pathOption(path) };
}

export const pageQueries: HowenResolvers['Query'] = {
  howenPreviewPage: page<QueryHowenPreviewPageArgs>(
    'preview',
    ({ channels, mainStream, player }, device) => ({
      ...channelOption(device, channels),
      stream: mainStream ? 1 : 0,
      ...playerOptions(player),
    }),
  ),

  howenListenPage: page<QueryHowenListenPageArgs>('listen', ({ channel = 1 }, device) =>
    channelOption(device, [channel]),
  ),

  howenIntercomPage: page('intercom', () => ({})),

  howenReplayPage: page<QueryHowenReplayPageArgs>(
    'replay',
    (args, device, { config, services }) => {
      checkRange(args.from, args.to, services.settings.limits.rangeDays);
      const [st, et] = footageBounds(config.timeZone, args).map(compact);
      return {
        ...channelOption(device, args.channels),
        st,
        et,
        ...speedOption(args.speed),
        ...playerOptions(args.player),
      };
    },
  ),

  howenAlarmClipPage: page<QueryHowenAlarmClipPageArgs>('alarmClip', clipOptions),
  howenServerClipPage: page<QueryHowenServerClipPageArgs>('serverClip', clipOptions),
};
