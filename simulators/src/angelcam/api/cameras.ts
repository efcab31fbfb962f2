import { z } from 'zod';
import type { Camera } from '../model/cameras.ts';
import { addCamera, removeCamera, ROOT_LOCATION_ID } from '../model/world.ts';
import { invalidField } from '../wire/errors.ts';
import { bodyOf, positiveInteger, queryOf } from '../wire/input.ts';
import { alsoShared, cameraOf, isSharedPath, isVisible, offsetPage } from './call.ts';
import type { Call, Operations } from './call.ts';
import { cameraPresenter } from './camera-object.ts';

const filterQuery = z.object({
  ids: z
    .string()
    .regex(/^\d+(,\d+)*$/, 'Enter a comma-separated list of numbers.')
    .optional(),
  tags: z.string().optional(),
  location_id: positiveInteger.optional(),
  has_guests: z.stringbool().optional(),
});

const cameraBody = z.object({
  name: z.string().min(1),
  type: z.enum(['h264', 'h265', 'mjpeg']),
  connection_type: z.enum(['direct', 'arrow']),
  url: z.url(),
  enable_status_checks: z.boolean().optional(),
  enable_periodical_snapshots: z.boolean().optional(),
  tags: z.array(z.string()).optional(),
});
const cameraChanges = cameraBody.partial();

/** The list of shared cameras has no filters, and ignores them. */
function listed(call: Call): Camera[] {
  const cameras = call.world.cameras.all().filter((camera) => isVisible(call, camera));
  if (isSharedPath(call)) return cameras;
  const query = queryOf(call.request, filterQuery);
  if (query.has_guests || (query.location_id ?? ROOT_LOCATION_ID) !== ROOT_LOCATION_ID) return [];
  const ids = query.ids?.split(',').map(Number);
  const tags = query.tags?.split(',');
  return cameras
    .filter(({ id }) => ids?.includes(id) ?? true)
    .filter((camera) => tags?.some((tag) => camera.tags.includes(tag)) ?? true);
}

/** The URL is only checked. Nothing ever connects to it. */
function checkScheme(type: Camera['type'], url: string | undefined): void {
  const scheme = type === 'mjpeg' ? /^https?:/ : /^rtsp:/;
  if (url && !scheme.test(url)) throw invalidField('url', `Invalid scheme for type ${type}.`);
}

function apply(camera: Camera, changes: z.infer<typeof cameraChanges>): Camera {
  camera.name = changes.name ?? camera.name;
  camera.type = changes.type ?? camera.type;
  camera.tags = changes.tags ?? camera.tags;
  camera.statusChecks = changes.enable_status_checks ?? camera.statusChecks;
  camera.periodicalSnapshots = changes.enable_periodical_snapshots ?? camera.periodicalSnapshots;
  return camera;
}

export const cameraOperations: Operations = {
  ...alsoShared({
    'GET /cameras/': {
      scopes: ['camera_access'],
      answer: (call) => offsetPage(call, listed(call), cameraPresenter(call)),
    },
    'GET /cameras/:camera/': {
      scopes: ['camera_access'],
      answer: (call) => cameraPresenter(call)(cameraOf(call)),
    },
  }),

  'POST /cameras/': {
    scopes: ['camera_create'],
    status: 201,
    answer(call) {
      const body = bodyOf(call.request, cameraBody);
      checkScheme(body.type, body.url);
      const draft = { name: body.name, spaceId: call.spaceId, tags: [], recordings: [] };
      return cameraPresenter(call)(apply(addCamera(call.world, draft), body));
    },
  },

  'PUT /cameras/:camera/': {
    scopes: ['camera_manage'],
    answer(call) {
      const camera = cameraOf(call);
      const changes = bodyOf(call.request, cameraChanges);
      checkScheme(changes.type ?? camera.type, changes.url);
      return cameraPresenter(call)(apply(camera, changes));
    },
  },

  'DELETE /cameras/:camera/': {
    scopes: ['camera_delete'],
    answer: (call) => removeCamera(call.world, cameraOf(call)),
  },

  'DELETE /shared-cameras/:camera/': {
    scopes: ['camera_manage'],
    answer: (call) => removeCamera(call.world, cameraOf(call)),
  },
};
