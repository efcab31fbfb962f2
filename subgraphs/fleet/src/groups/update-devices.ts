import {
  badInput,
  groupNameProblem,
  labelProblem,
  normalizeGroups,
  normalizeLabel,
  quoted,
  type DeviceRecord,
  type DeviceSettings,
} from '@sightline/base';
import { noSuchDevice, type OperationContext } from '@sightline/graph';
import type { DeviceSettingsMirror } from '@sightline/platform';
import type { Coordinates, DeviceUpdate } from '@sightline/schema';
import { archiveOf } from '../reports/scope.ts';

const MOST_UPDATES = 1000;
const LONGEST_NAME = 200;
const MOST_GROUPS_OF_DEVICE = 100;
const MOST_GROUPS = 10_000;

function refuse(id: string, subject: string, problem: string | null): void {
  if (problem) throw badInput(`${subject} of device ${quoted(id)} ${problem}.`);
}

function checkName(id: string, given: string): string {
  const name = normalizeLabel(given);
  refuse(id, 'The `name`', labelProblem(name, LONGEST_NAME));
  return name;
}

function checkGroups(id: string, given: readonly string[]): string[] {
  const groups = normalizeGroups(given);
  if (groups.length > MOST_GROUPS_OF_DEVICE) {
    refuse(id, 'The `groups`', `must be at most ${MOST_GROUPS_OF_DEVICE}`);
  }
  for (const name of groups) refuse(id, `The group ${quoted(name, 40)}`, groupNameProblem(name));
  return groups;
}

function checkPlace(id: string, { latitude, longitude }: Coordinates): Coordinates {
  if (Math.abs(latitude) > 90) refuse(id, 'The `latitude`', 'must be from -90 to 90');
  if (Math.abs(longitude) > 180) refuse(id, 'The `longitude`', 'must be from -180 to 180');
  return { latitude, longitude };
}

function patchOf({ id, name, groups, location }: DeviceUpdate): Partial<DeviceSettings> {
  return {
    ...(name !== undefined && { name: name === null ? null : checkName(id, name) }),
    ...(groups !== undefined && { groups: checkGroups(id, groups ?? []) }),
    ...(location !== undefined && { place: location && checkPlace(id, location) }),
  };
}

function patchesOf(input: readonly DeviceUpdate[]): Map<string, Partial<DeviceSettings>> {
  if (input.length > MOST_UPDATES) {
    throw badInput(`\`input\` may name at most ${MOST_UPDATES} devices, and has ${input.length}.`);
  }
  const patches = new Map<string, Partial<DeviceSettings>>();
  for (const update of input) {
    if (patches.has(update.id)) throw badInput(`\`input\` names ${quoted(update.id)} twice.`);
    patches.set(update.id, patchOf(update));
  }
  return patches;
}

function isEmpty({ name, groups, place }: DeviceSettings): boolean {
  return name === null && groups.length === 0 && place === null;
}

function checkGroupCount(
  { members }: DeviceSettingsMirror,
  changes: ReadonlyMap<string, DeviceSettings | null>,
): void {
  const names = new Set([...changes.values()].flatMap((settings) => settings?.groups ?? []));
  if (members.size + names.size <= MOST_GROUPS) return;
  for (const [name, ids] of members) if ([...ids].some((id) => !changes.has(id))) names.add(name);
  if (names.size > MOST_GROUPS) {
    throw badInput(`There may be at most ${MOST_GROUPS} groups, and this makes ${names.size}.`);
  }
}

export async function updateDevices(
  context: OperationContext,
  input: readonly DeviceUpdate[],
): Promise<DeviceRecord[]> {
  const { deviceSettings } = context.platform;
  if (input.some(({ groups }) => groups !== undefined)) context.refuseIfLimited('Changing groups');
  // Without an archive this throws, before any complaint about the input.
  archiveOf(context);
  const patches = patchesOf(input);
  const devices = await Promise.all(input.map(({ id }) => context.device(id)));

  await deviceSettings.change(() => {
    const changes = new Map<string, DeviceSettings | null>();
    for (const [id, patch] of patches) {
      // Another caller may have taken it out of this one's groups meanwhile.
      if (!context.maySeeDevice(id)) throw noSuchDevice(id);
      const settings = { ...deviceSettings.of(id), ...patch };
      changes.set(id, isEmpty(settings) ? null : settings);
    }
    checkGroupCount(deviceSettings, changes);
    return changes;
  });
  // The directory may have replaced a record meanwhile, and only the new one gets the change.
  return devices.map((device) => context.listedDevice(device.id) ?? device);
}
