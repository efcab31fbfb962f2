import { badInput, checkRange } from '@sightline/core';
import type { AngelcamPlaybackPosition } from '@sightline/schema';
import type { AngelcamClient } from '../client.ts';
import { streamLink } from '../media/links.ts';
import { control, findPlayback, openPlayback, positionOf } from '../media/playbacks.ts';
import type { Playback } from '../media/playbacks.ts';
import { cameraOf, checkRecording, type AngelcamResolvers, type Context } from './context.ts';

async function playbackOf(
  context: Context,
  { deviceId, playbackId }: { deviceId: string; playbackId: string },
): Promise<[AngelcamClient, Playback]> {
  const { client, device } = await cameraOf(context, deviceId);
  return [client, await findPlayback(client, device, playbackId)];
}

export const playbackResolvers = {
  Query: {
    angelcamPlaybackPosition: async (_, args, context) =>
      positionOf(...(await playbackOf(context, args))),
  },

  Mutation: {
    async angelcamOpenPlayback(_, { deviceId, from, to = null, recordingId = null }, context) {
      const camera = await cameraOf(context, deviceId, 'PLAYBACK');
      const { client, device } = camera;
      checkRange(from, to ?? from, client.services.settings.limits.rangeDays);
      if (from === to) throw badInput('`from` and `to` are the same. Leave `to` out to play on.');
      await checkRecording(camera, recordingId);
      const { id } = await openPlayback(client, device, { kind: 'footage', recordingId, from, to });
      const link = streamLink(device, { kind: 'playback', playbackId: id });
      return { id, deviceId, media: context.platform.links.describe(deviceId, link) };
    },
    angelcamResumePlayback: async (_, args, context) =>
      control(...(await playbackOf(context, args)), 'play'),
    angelcamPausePlayback: async (_, args, context) =>
      control(...(await playbackOf(context, args)), 'pause'),
    angelcamSetPlaybackSpeed: async (_, args, context) =>
      control(...(await playbackOf(context, args)), 'speed', args.speed),
  },

  Subscription: {
    angelcamPlaybackClock: {
      async subscribe(_, args, context) {
        const [client, playback] = await playbackOf(context, args);
        return context.connection(client.config.id).clocks.subscribe(playback);
      },
      resolve: (position: AngelcamPlaybackPosition) => position,
    },
  },
} satisfies AngelcamResolvers;
