import { badInput, deviceIdOf } from '@sightline/core';
import { addDevice, changeDevice, removeDevice } from '../admin.ts';
import { passThrough } from '../passthrough.ts';
import { findDevice, type HowenResolvers } from './context.ts';

export const adminMutations: HowenResolvers['Mutation'] = {
  async howenAddDevice(_, { input: { accountId, ...settings } }, context) {
    await addDevice(context.connection(accountId), settings);
    return deviceIdOf(accountId, settings.sourceId);
  },

  async howenChangeDevice(_, { input }, context) {
    const { account, device } = await findDevice(context, input.deviceId);
    // Howen wants the name and the model even when they stay.
    const model = input.model ?? device.model;
    if (model === null)
      throw badInput('Howen lists no model for this device, so `model` is needed.');
    const { sourceId } = device;
    await changeDevice(account, device, {
      sourceId,
      name: input.name ?? device.name,
      model,
      channelNames: input.channelNames,
    });
    return device.id;
  },

  async howenRemoveDevice(_, { deviceId, confirm }, context) {
    const { account, device } = await findDevice(context, deviceId);
    if (!confirm) throw badInput('This erases the device at Howen. Pass `confirm: true` to do it.');
    await removeDevice(account, device);
    return device.id;
  },

  async howenLogOut(_, { accountId }, context) {
    await context.connection(accountId).client.logOut();
    return true;
  },

  howenCall: (_, { accountId, path, parameters, asForm }, context) =>
    passThrough(context.connection(accountId), path, parameters, asForm ? 'form' : 'json'),
};
