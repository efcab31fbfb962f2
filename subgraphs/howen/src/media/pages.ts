import { badInput, type DeviceRecord } from '@sightline/base';
import type { HowenPlayerInput } from '@sightline/schema';
import { checkChannel } from '@sightline/vendor';
import type { Account } from '../client.ts';

const PAGES = {
  preview: 'RealVideo.html',
  listen: 'RealListen.html',
  intercom: 'dialog.html',
  replay: 'ReplayVideo.html',
  alarmClip: 'ReplayAlarmServerVideo.html',
  serverClip: 'ReplayServerVideo.html',
};

const WINDOW_COUNTS = [1, 4, 6, 9, 16];
const SPEEDS = [2, 4, 8, 16];

export type Page = keyof typeof PAGES;
export type PageOptions = Record<string, string | number | null | undefined>;

function checkChoice(name: string, value: number | null | undefined, choices: number[]): void {
  if (value != null && !choices.includes(value)) {
    throw badInput(`\`${name}\` must be one of ${choices.join(', ')}, and is ${value}.`);
  }
}

/** Default: all of the device's channels. */
export function channelOption(
  device: DeviceRecord,
  channels: number[] | null | undefined,
): PageOptions {
  const chosen = channels ?? device.channels.map(({ number }) => number);
  if (chosen.length === 0) throw badInput('The page needs at least one channel.');
  for (const channel of chosen) checkChannel(device, channel);
  return { chs: [...new Set(chosen)].join('_') };
}

export function playerOptions(player: HowenPlayerInput | null | undefined): PageOptions {
  const { windows, showPanel, bufferMs } = player ?? {};
  checkChoice('windows', windows, WINDOW_COUNTS);
  if (bufferMs != null && bufferMs < 0) throw badInput('`bufferMs` must be 0 or more.');
  return { wnum: windows, panel: showPanel == null ? null : Number(showPanel), buffer: bufferMs };
}

export function speedOption(speed: number | null | undefined): PageOptions {
  checkChoice('speed', speed, SPEEDS);
  return { speed };
}

/** The manual says base64. Its example shows that the path is percent-encoded first. */
export function pathOption(path: string): PageOptions {
  if (path === '') throw badInput('`path` is empty. `HowenDevice.files` gives the paths.');
  return { fpath: Buffer.from(encodeURIComponent(path.toWellFormed())).toString('base64') };
}

/** The URL holds the account's token. */
export async function pageUrl(
  { config, client }: Account,
  page: Page,
  device: DeviceRecord,
  options: PageOptions,
): Promise<string> {
  const { token } = await client.session();
  const query = Object.entries({ token, deviceId: device.sourceId, ...options }).flatMap(
    ([name, value]) => (value == null ? [] : `${name}=${encodeURIComponent(value)}`),
  );
  // Browsers give a page the microphone only over HTTPS.
  const origin = page === 'intercom' ? config.intercomUrl : config.baseUrl;
  return `${origin}/vss/apiPage/${PAGES[page]}?${query.join('&')}`;
}
