// What an operator of this town would enter into Sightline, since no vendor knows it.
import type { Place } from '../kit/route.ts';
import { gridPath, placeOf, pointOf, type GridPoint } from './geometry.ts';

export interface DeviceSettings {
  groups: string[];
  location?: Place;
}

const MARKET = 'Market Square';
const DEPOT = 'Freight Depot';
const SITE = 'Building Site';

/** By account and name. Only the first of each account stands near enough to see the collision. */
const FIXED_DEVICES: Record<string, [GridPoint, ...groups: string[]] | undefined> = {
  'shops/Shop entrance': [[9.2, 7.8], 'Shops', MARKET],
  'shops/Loading dock': [[18.5, 11.85], 'Docks'],
  'shops/Checkout': [[13.2, 6.8], 'Shops'],
  'shops/Stockroom': [[5.2, 9.8], 'Shops'],
  'shops/Car park': [[16.3, 3.8], 'Car parks'],
  'shops/Back office': [[5.2, 3.8], 'Shops'],
  'shops/Service road': [[19.85, 8.2], 'Docks'],
  'shops/Courtyard': [[2.5, 8.3], 'Shops'],
  'gates/Loading dock camera': [[9.2, 8.3], 'Gates', MARKET],
  'gates/Main gate camera': [[16.85, 8.14], 'Gates', DEPOT],
  'gates/Main gate intercom': [[17.15, 8.14], 'Gates', DEPOT],
  'gates/Car park camera': [[10.3, 12.15], 'Car parks', 'Docks'],
  'gates/Reception intercom': [[10.5, 4.2], 'Gates'],
  'helmets/Helmet 1 (Tower crane)': [[14.3, 10.3], SITE],
  'helmets/Helmet 2 (Tunnel face)': [[15.6, 10.5], SITE],
  'helmets/Helmet 3 (Scaffolding)': [[14.4, 11.6], SITE],
  'helmets/Helmet 4 (Site survey)': [[15.5, 11.5], SITE],
};

function placeAt(point: GridPoint): Place {
  const { latitude, longitude } = placeOf(pointOf(point));
  return { latitude: Number(latitude.toFixed(6)), longitude: Number(longitude.toFixed(6)) };
}

/** Takes the account's id in `SIMULATORS`, and the vendor's name for the device. */
export function settingsOf(accountId: string, name: string): DeviceSettings | undefined {
  if (accountId === 'vans') return { groups: ['Deliveries'] };
  if (accountId === 'depot') return { groups: [/^(Bus|Coach) /.test(name) ? 'Buses' : 'Freight'] };
  const [point, ...groups] = FIXED_DEVICES[`${accountId}/${name}`] ?? [];
  return point && { groups, location: placeAt(point) };
}

/** GeoJSON wants its corners anticlockwise. */
function polygon(corners: string): object {
  const ring = gridPath(corners)
    .map(placeAt)
    .map(({ longitude, latitude }) => [longitude, latitude]);
  return { type: 'Polygon', coordinates: [[...ring, ring[0]]] };
}

/** Each is a `GeofenceInput`. Vehicles park in all of them, and those that only pass do not count. */
export const GEOFENCES = [
  {
    name: DEPOT,
    geometry: polygon('15.8,7.8 15.8,9.8 18.2,9.8 18.2,7.8'),
    groups: ['Freight', 'Deliveries'],
  },
  { name: 'Docks', geometry: polygon('15.8,10.8 15.8,14.1 19.4,14.1 19.4,10.8') },
  { name: 'Hospital', circle: { ...placeAt([17.2, 3.2]), radiusMeters: 170 } },
  { name: MARKET, circle: { ...placeAt([8.3, 7.5]), radiusMeters: 150 } },
].map((geofence) => ({ ...geofence, minDwellSeconds: 120 }));
