import { badInput, deviceIdOf } from '@sightline/base';
import { addDevice, changeDevice, removeDevice, type DeviceSettings } from '../admin.ts';
import { passThrough } from '../passthrough.ts';
import { checkText } from './checks.ts';
import { findDevice, type HowenResolvers } from './context.ts';

const MOST_CHANNELS = 32;
/** In characters, as the manual's tables have them. It gives none for a model. */
const LONGEST = { sourceId: 64, name: 64, model: 64, fleetId: 255, channelNames: 256 };

function checkSourceId(sourceId: string): void {
  checkText('sourceId', sourceId, LONGEST.sourceId);
  if (/[\s,]/.test(sourceId)) {
    throw badInput('`sourceId` must not hold a space or a comma, which Howen puts between ids.');
  }
}

function checkChannelNames(names: string[]): void {
  if (names.length > MOST_CHANNELS) {
    throw badInput(`A device has ${MOST_CHANNELS} channels at most.`);
  }
  if (names.some((name) => name.trim() === '' || name.includes(';'))) {
    throw badInput(
      'A channel name must not be empty or hold a semicolon, which Howen puts between them.',
    );
  }
  checkText('channelNames', names.join(';'), LONGEST.channelNames);
}

function checkSettings({ name, model, fleetId, channelNames }: DeviceSettings): void {
  checkText('name', name, LONGEST.name);
  checkText('model', model, LONGEST.model);
  if (fleetId != null) checkText('fleetId', fleetId, LONGEST.fleetId);
  if (channelNames) checkChannelNames(channelNames);
}

export const adminMutations: HowenResolvers['Mutation'] = {
  async howenAddDevice(_, { input: { accountId, ...settings } }, context) {
    const account = context.connection(accountId);
    checkSourceId(settings.sourceId);
    checkSettings(settings);
    await addDevice(account, settings);
    return deviceIdOf(accountId, settings.sourceId);
  },

  async howenChangeDevice(_, { input }, context) {
    const { account, device } = await findDevice(context, input.deviceId);
    // Howen wants the name and the model even when they stay.
    const model = input.model ?? device.model;
    if (model === null) {
      throw badInput('Howen lists no model for this device, so `model` is needed.');
    }
    const settings = {
      sourceId: device.sourceId,
      name: input.name ?? device.sourceName,
      model,
      channelNames: input.channelNames,
    };
    checkSettings(settings);
    await changeDevice(account, device, settings);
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
