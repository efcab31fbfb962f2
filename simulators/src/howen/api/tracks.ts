import { locationShape, mileageShape, statusRow } from '../fix-shapes.ts';
import { Refusal } from '../status.ts';
import type { TrackPoint } from '../world/tracks.ts';
import type { Operations } from './operation.ts';
import { pageOf } from './paging.ts';

const MILEAGE_UNIT_METERS = 10;
/** Assumed: a server fails on a query that is too wide. */
const MAX_POINTS_IN_QUERY = 1_000_000;

/** Assumed: both calls go oldest first, and the second one device after another. */
export const trackOperations: Operations = {
  'track/getTrackList': {
    run(world, parameters) {
      const { fleet, tracks, zone } = world;
      const vehicle = fleet.get(parameters.text('deviceID'));
      const points = tracks.within(vehicle, parameters.range(zone, 'beginTime', 'endTime'));
      const page = pageOf(parameters, points, (point) => {
        const fix = tracks.fixOf(point);
        return {
          deviceID: vehicle.id,
          location: locationShape(fix, zone),
          mileage: mileageShape(world, vehicle, fix, MILEAGE_UNIT_METERS),
        };
      });
      // This call is paged, yet answers with a bare list.
      return page.dataList;
    },
  },

  'track/getApiTrackList': {
    only: 'json',
    run(world, parameters) {
      const { fleet, tracks, zone } = world;
      const range = parameters.range(zone, 'beginTime', 'endTime');
      const points: TrackPoint[] = [];
      for (const vehicle of fleet.listed(parameters.text('deviceID'))) {
        for (const point of tracks.within(vehicle, range)) points.push(point);
        if (points.length > MAX_POINTS_IN_QUERY) throw new Refusal('serverError');
      }
      return pageOf(parameters, points, (point) =>
        statusRow(world, point.vehicle, tracks.fixOf(point)),
      );
    },
  },
};
