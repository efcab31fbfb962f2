import {
  BehaviorSubject,
  bufferTime,
  concatMap,
  defer,
  EMPTY,
  expand,
  filter,
  merge,
  Subject,
  switchMap,
  tap,
  timer,
  toArray,
  type Observable,
} from 'rxjs';
import { codeOf } from '../api/errors.ts';
import { ask, change, retryWithBackOff, listen } from '../api/live.ts';
import { connection } from '../api/socket.ts';
import { useSnapshot } from '../api/use-value.ts';
import { compareNames } from '../format/labels.ts';
import { MINUTE_MS } from '../format/time.ts';
import {
  FleetDocument,
  StatusChangesDocument,
  UpdateDevicesDocument,
  type DeviceSummaryFragment,
  type DeviceUpdate,
} from '../generated/operations.ts';

export type DeviceSummary = DeviceSummaryFragment;

export interface Directory {
  /** By id, in order of name. Undefined until the first answer. */
  devices?: ReadonlyMap<string, DeviceSummary>;
  error?: unknown;
}

/** No subscription tells of a device that was renamed or removed. */
const RELOAD_EVERY_MS = 5 * MINUTE_MS;
const BATCH_MS = 500;
/** Gives a failed subscription time to come back before the list is read again. */
const RELOAD_AFTER_FAILURE_MS = 1000;

/** Every device with its live status. A plain map costs far less than 10,000 cache entries. */
export const directory = new BehaviorSubject<Directory>({});

/** A change can overtake the page that holds its device, so it is applied on top of the pages. */
const changedSinceReading = new Map<string, DeviceSummary>();

/** Renders the component again only when this device changes. */
export function useDevice(deviceId: string): DeviceSummary | undefined {
  return useSnapshot(directory, () => directory.value.devices?.get(deviceId));
}

export function countOnline(devices: DeviceSummary[]): number {
  return devices.filter(({ status }) => status.state === 'ONLINE').length;
}

function inOrder(devices: DeviceSummary[]): Map<string, DeviceSummary> {
  const sorted = devices.toSorted((a, b) => compareNames(a.name, b.name));
  return new Map(sorted.map((device) => [device.id, device]));
}

function publish(base: ReadonlyMap<string, DeviceSummary>, changes: DeviceSummary[]): void {
  const devices = new Map(base);
  for (const device of changes) devices.set(device.id, device);
  const hasNewNames = changes.some(({ id, name }) => base.get(id)?.name !== name);
  directory.next({ devices: hasNewNames ? inOrder([...devices.values()]) : devices });
}

/** Renames, groups or places a device, and shows the result at once. */
export async function updateDevice(update: DeviceUpdate): Promise<void> {
  const { updateDevices } = await change(UpdateDevicesDocument, { input: [update] });
  for (const device of updateDevices) changedSinceReading.set(device.id, device);
  if (directory.value.devices) publish(directory.value.devices, updateDevices);
}

function readAllPages(): Observable<DeviceSummary[]> {
  return ask(FleetDocument, {}).pipe(
    expand(({ devices: { pageInfo } }) =>
      pageInfo.hasNextPage ? ask(FleetDocument, { after: pageInfo.endCursor }) : EMPTY,
    ),
    concatMap(({ devices }) => devices.nodes),
    toArray(),
  );
}

/** Keeps `directory` up to date, and returns a function that stops. */
export function followDirectory(): () => void {
  const missedChanges = new Subject<void>();

  const changes = listen(StatusChangesDocument, {}).pipe(
    retryWithBackOff((error) => {
      // An error with no code means a lost socket, and reconnecting reloads the list anyway.
      if (codeOf(error)) missedChanges.next();
    }),
    tap(({ statusChanges: { device } }) => changedSinceReading.set(device.id, device)),
    bufferTime(BATCH_MS),
    tap((batch) => {
      const { devices } = directory.value;
      const changed = batch.map(({ statusChanges }) => statusChanges.device);
      if (devices && changed.length > 0) publish(devices, changed);
    }),
  );

  const reading = defer(() => {
    changedSinceReading.clear();
    return readAllPages();
  }).pipe(
    retryWithBackOff((error) => directory.next({ ...directory.value, error })),
    tap((devices) => publish(inOrder(devices), [...changedSinceReading.values()])),
  );
  const readings = merge(
    timer(0, RELOAD_EVERY_MS),
    connection.pipe(filter((state) => state === 'live')),
    missedChanges.pipe(switchMap(() => timer(RELOAD_AFTER_FAILURE_MS))),
  ).pipe(switchMap(() => reading));

  const subscription = merge(changes, readings).subscribe();
  return () => subscription.unsubscribe();
}
