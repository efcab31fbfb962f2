import type { GeofenceRecord } from '@sightline/geofences';
import type { OperationContext, Resolvers } from '@sightline/graph';
import { viewOf } from './access.ts';
import { deleteGeofence, saveGeofence } from './changes.ts';
import { listVisits } from './visits.ts';

const collator = new Intl.Collator('en', { numeric: true });

async function listGeofences(context: OperationContext): Promise<GeofenceRecord[]> {
  const view = await viewOf(context);
  return [...context.platform.geofences.rows.values()]
    .flatMap((record) => view(record) ?? [])
    .sort((a, b) => collator.compare(a.name, b.name) || (a.id < b.id ? -1 : 1));
}

export function geofenceResolvers(): Resolvers<OperationContext> {
  return {
    Query: {
      geofences: (_, __, context) => listGeofences(context),
      visits: (_, args, context) => listVisits(context, args),
    },
    Mutation: {
      saveGeofence: (_, { input }, context) => saveGeofence(context, input),
      deleteGeofence: (_, { id }, context) => deleteGeofence(context, id),
    },
    VisitReport: { coverage: (report) => report.readCoverage() },
    Visit: { device: ({ deviceId }, _, context) => context.listedDevice(deviceId) },
  };
}
