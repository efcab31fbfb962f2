import { badInput } from '@sightline/base';
import { addCamera, removeCamera, updateCamera } from '../admin/cameras.ts';
import { cameraOf, checkOwned, clientOf, type AngelcamResolvers } from './context.ts';

export const cameraMutations: AngelcamResolvers['Mutation'] = {
  angelcamAddCamera: (_, args, context) => addCamera(clientOf(context, args), args.input),

  async angelcamUpdateCamera(_, { deviceId, input }, context) {
    const camera = await cameraOf(context, deviceId);
    checkOwned(camera);
    return updateCamera(camera.client, camera.device, input);
  },

  async angelcamRemoveCamera(_, { deviceId, confirm }, context) {
    const { client, device } = await cameraOf(context, deviceId);
    if (!confirm) throw badInput('Removing a camera cannot be undone. Pass `confirm: true`.');
    await removeCamera(client, device);
    return device.id;
  },
};
