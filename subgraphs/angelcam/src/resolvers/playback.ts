import { badInput } from '@sightline/base';
import type { AngelcamPlaybackPosition } from '@sightline/schema';
import { checkRange, hlsOf } from '@sightline/vendor';
import type { AngelcamClient } from '../client.ts';
import { streamLink } from '../media/links.ts';
import {
  findPlayback,
  openPlayback,
  positionOf,
  sendControl,
  type Control,
  type Playback,
} from '../media/playbacks.ts';
import { cameraOf, checkRecording, type AngelcamResolvers, type Context } from './context.ts';

interface PlaybackArguments {
  deviceId: string;
  playbackId: string;
}

const SPEEDS = [1, 2, 4, 8, 16];

async function playbackOf(
  context: Context,
  { deviceId, playbackId }: PlaybackArguments,
): Promise<{ client: AngelcamClient; playback: Playback }> {
  const { client, device } = await cameraOf(context, deviceId);
  return { client, playback: await findPlayback(client, device, playbackId) };
}

async function send(
  context: Context,
  args: PlaybackArguments,
  control: Control,
): Promise<AngelcamPlaybackPosition> {
  const { client, playback } = await playbackOf(context, args);
  return sendControl(client, playback, control);
}

export const playbackResolvers = {
  Query: {
    async angelcamPlaybackPosition(_, args, context) {
      const { client, playback } = await playbackOf(context, args);
      return positionOf(client, playback);
    },
  },

  Mutation: {
    async angelcamOpenPlayback(_, { deviceId, from, to = null, recordingId = null }, context) {
      const camera = await cameraOf(context, deviceId, 'PLAYBACK');
      const { client, device } = camera;
      checkRange(from, to ?? from, client.services.settings.limits.rangeDays);
      if (from === to) throw badInput('`from` and `to` are the same. Leave `to` out to play on.');
      await checkRecording(camera, recordingId);
      const target = { kind: 'footage', recordingId, from, to } as const;
      const { id, format, controls } = await openPlayback(client, device, target);
      const link = streamLink(device, { kind: 'playback', playbackId: id }, format);
      const media = context.platform.links.describe(deviceId, link);
      const canConvert = link.format === 'MJPEG' && client.services.ffmpeg.isPresent;
      const made = canConvert ? context.platform.links.describe(deviceId, hlsOf(link)) : null;
      const hls = link.format === 'HLS' ? media : made;
      return { id, deviceId, media, hls, hasControls: controls !== null };
    },
    angelcamResumePlayback: (_, args, context) => send(context, args, { action: 'play' }),
    angelcamPausePlayback: (_, args, context) => send(context, args, { action: 'pause' }),
    angelcamSetPlaybackSpeed(_, args, context) {
      const { speed } = args;
      if (!SPEEDS.includes(speed)) throw badInput(`\`speed\` must be one of ${SPEEDS.join(', ')}.`);
      return send(context, args, { action: 'speed', json: { speed } });
    },
  },

  Subscription: {
    angelcamPlaybackClock: {
      async subscribe(_, args, context) {
        const { client, playback } = await playbackOf(context, args);
        // The camera may leave the caller's groups.
        return context
          .connection(client.config.id)
          .clocks.subscribe(playback, () =>
            context.caller.groups ? context.device(args.deviceId) : undefined,
          );
      },
      resolve: (position: AngelcamPlaybackPosition) => position,
    },
  },
} satisfies AngelcamResolvers;
