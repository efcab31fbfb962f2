import type { OperationContext, Resolvers } from '@sightline/graph';
import { findEvent } from '../events/find.ts';
import { countEvents } from './event-counts.ts';
import type { Footage } from './footage.ts';
import { archiveOf, listedDevice } from './scope.ts';
import { findSightings } from './sightings.ts';
import { listActivity, listTrips, tripCursorOf } from './trips.ts';

/** The fields that are answered from the archive. */
export function reportResolvers(footage: Footage): Resolvers<OperationContext> {
  return {
    Query: {
      event(_, { id }, context) {
        // Without an archive this throws, as every field here does.
        archiveOf(context);
        return findEvent(context, id);
      },
      trips: (_, args, context) => listTrips(context, args),
      activity: (_, args, context) => listActivity(context, args),
      eventCounts: (_, args, context) => countEvents(context, args),
      sightings: (_, args, context) => findSightings(context, args),
    },
    TripFeed: {
      edges: ({ nodes }) => nodes,
      totalCount: (feed) => feed.count(),
      coverage: (feed) => feed.readCoverage(),
    },
    TripFeedEdge: {
      cursor: tripCursorOf,
      node: (trip) => trip,
      device: ({ deviceId }, _, context) => listedDevice(context, deviceId),
    },
    ActivityReport: { coverage: (report) => report.readCoverage() },
    DailyActivity: { device: ({ deviceId }, _, context) => listedDevice(context, deviceId) },
    EventCountReport: { coverage: (report) => report.readCoverage() },
    EventCount: { device: ({ deviceId }, _, context) => listedDevice(context, deviceId ?? null) },
    SightingReport: { coverage: (report) => report.readCoverage() },
    Sighting: {
      media: (sighting, { channel = null }, context) => footage.of(context, sighting, channel),
    },
  };
}
