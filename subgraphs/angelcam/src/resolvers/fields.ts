import { badInput, type EventRecord } from '@sightline/base';
import { listClips } from '../history/clips.ts';
import { configurationsOf } from '../history/configurations.ts';
import { factsOf } from '../mapping/devices.ts';
import type { EventFacts } from '../mapping/events.ts';
import { clipLinks, scaledLinks, stillLink } from '../media/links.ts';
import { clientOf, type AngelcamResolvers } from './context.ts';

function positive(name: string, value: number | null | undefined): number | undefined {
  if (value != null && value <= 0) throw badInput(`\`${name}\` must be more than 0.`);
  return value ?? undefined;
}

function eventFacts(event: EventRecord): EventFacts {
  return event.attributes as EventFacts;
}

export const deviceFields: AngelcamResolvers['AngelcamDevice'] = {
  isShared: (device) => factsOf(device).isShared,
  codec: (device) => factsOf(device).codec,
  hasAudio: (device) => factsOf(device).hasAudio,
  tags: (device) => (factsOf(device).isShared ? null : factsOf(device).tags),

  scaledStreams(device, { maxWidth, maxHeight, framesPerSecond }, context) {
    const scaling = {
      max_width: positive('maxWidth', maxWidth),
      max_height: positive('maxHeight', maxHeight),
      refresh_rate: positive('framesPerSecond', framesPerSecond),
    };
    return context.media(device.id, scaledLinks(scaling));
  },

  recordedSnapshot(device, { at }, context) {
    if (device.unsupported.RECORDINGS || factsOf(device).isShared) return null;
    return context.media(device.id, [stillLink(null, at)])[0] ?? null;
  },

  async recordingConfigurations(device, _, context) {
    if (device.unsupported.RECORDINGS) return null;
    const recordings = await configurationsOf(clientOf(context, device), device);
    return recordings.map((recording) => ({
      id: recording.id,
      status: recording.status,
      retention: recording.retention,
      capacitySeconds: recording.record_queue_capacity,
      footageFrom: recording.recording_start,
      footageTo: recording.recording_end,
      deactivatedAt: recording.deactivated_at,
    }));
  },

  async clips(device, _, context) {
    if (device.unsupported.CLIPS) return null;
    const client = clientOf(context, device);
    const clips = await listClips(client, device);
    return clips.map((clip) => ({
      id: clip.id,
      name: clip.name,
      status: clip.status,
      startedAt: clip.start,
      endedAt: clip.end,
      createdAt: clip.created_at,
      media:
        clip.status === 'READY'
          ? context.media(device.id, clipLinks(device, clip, client.services.ffmpeg))
          : null,
    }));
  },
};

export const eventFields: AngelcamResolvers['AngelcamEvent'] = {
  source: (event) => eventFacts(event).source,
  receivedAt: (event) => eventFacts(event).receivedAt,
  incident: (event) => eventFacts(event).incident ?? null,
};
