import { ROOT_LOCATION_ID, SPACE_IDS, USER_ID } from '../model/world.ts';
import { found } from '../wire/errors.ts';
import type { Operations } from './call.ts';

const SPACES = [
  { id: SPACE_IDS.default, name: 'Shops', is_default: true },
  { id: SPACE_IDS.second, name: 'Head office', is_default: false },
  { id: SPACE_IDS.third, name: 'Depot', is_default: false },
];

export const accountOperations: Operations = {
  'GET /me/': {
    scopes: ['user_access'],
    answer({ world, spaceId }) {
      const cameras = world.cameras.all().filter((camera) => camera.spaceId === spaceId);
      const sharedCount = cameras.filter(({ shared }) => shared).length;
      return {
        id: USER_ID,
        first_name: 'Account',
        last_name: 'Owner',
        email: world.credentials.username,
        phone: null,
        root_site: ROOT_LOCATION_ID,
        my_cameras_count: cameras.length - sharedCount,
        shared_cameras_count: sharedCount,
        total_cameras_count: cameras.length,
        cameras_with_guests_count: 0,
        require_qualification: false,
        available_features: { live_view: true },
      };
    },
  },

  // The one list that is a bare array.
  'GET /spaces/': { scopes: ['space_access'], answer: () => SPACES },

  'GET /spaces/:space/': {
    scopes: ['space_access'],
    answer: ({ path }) => found(SPACES.find(({ id }) => id === Number(path['space']))),
  },
};
