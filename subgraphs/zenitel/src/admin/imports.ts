import { badInput, type DeviceRecord, type Instant } from '@sightline/base';
import type { AccountServices } from '@sightline/vendor';
import { z } from 'zod';
import type { ZenitelConfig } from '../config.ts';
import { byDevice, type Catalogue } from '../history/catalogue.ts';
import {
  deviceRow,
  guid,
  numberedEntries,
  readRows,
  recordingRow,
  RowsError,
} from '../history/catalogue/rows.ts';
import { STATUS_JOB, type ProbeResults } from '../live/probe-results.ts';
import type { DeviceMapper } from '../mapping/devices.ts';

interface ImportResult {
  added: number;
  replaced: number;
}

interface ImportParts {
  config: ZenitelConfig;
  services: AccountServices;
  catalogue: Catalogue;
  probeResults: ProbeResults;
  listedDevice: DeviceMapper;
}

const MOST_ROWS_IN_CALL = 1000;
const MOST_DEVICES = 2000;
const MOST_RECORDINGS_OF_DEVICE = 10_000;

function checkRows<Row extends { id: string }>(
  argument: string,
  schema: z.ZodType<Row>,
  values: readonly unknown[],
): Row[] {
  if (values.length > MOST_ROWS_IN_CALL) {
    throw badInput(`\`${argument}\` takes ${MOST_ROWS_IN_CALL} entries at most. Send it in parts.`);
  }
  try {
    return readRows(schema, numberedEntries(values));
  } catch (error) {
    if (!(error instanceof RowsError)) throw error;
    throw badInput(`Nothing was changed. In \`${argument}\`, ${error.message}.`);
  }
}

/** An id of this API is the owner's id, a colon and the GUID. */
function withoutOwner(id: string, ownerId: string): string {
  return id.startsWith(`${ownerId}:`) ? id.slice(ownerId.length + 1) : id;
}

function checkIds(ids: readonly string[], ownerId: string): string[] {
  const values = ids.map((id) => ({ id: withoutOwner(id, ownerId) }));
  return checkRows('ids', z.object({ id: guid }), values).map(({ id }) => id);
}

function notImported(kind: 'Device' | 'Recording', id: string): Error {
  return badInput(
    `Nothing was changed. ${kind} ${id} comes from the configuration: remove it there and restart.`,
  );
}

function countNew(rows: readonly { id: string }[], known: { has(id: string): boolean }): number {
  return rows.filter(({ id }) => !known.has(id)).length;
}

/** Changes what is imported. Each change can be repeated, so a call that fails can be sent again. */
export class Imports {
  readonly #parts: ImportParts;

  constructor(parts: ImportParts) {
    this.#parts = parts;
  }

  async putDevices(values: readonly unknown[]): Promise<ImportResult> {
    const { config, services, catalogue, listedDevice } = this.#parts;
    const rows = checkRows('devices', deviceRow(config.ports), values);
    const imported = await catalogue.importedDevices.all();
    if (imported.size + countNew(rows, imported) > MOST_DEVICES) {
      throw badInput(
        `An account holds ${MOST_DEVICES} imported devices at most. Make room with \`zenitelRemoveDevices\`.`,
      );
    }

    await catalogue.importedDevices.setMany(rows.map((row) => [row.id, row]));
    await services.ingest.putDevices(rows.map((row) => listedDevice({ ...row, imported: true })));
    await Promise.all(rows.map(({ id }) => services.cache.forget(id)));
    await services.wake(STATUS_JOB);
    const added = countNew(rows, new Map([...catalogue.configuredDevices, ...imported]));
    return { added, replaced: rows.length - added };
  }

  async removeDevices(givenIds: readonly string[]): Promise<number> {
    const { services, catalogue, probeResults, listedDevice } = this.#parts;
    const { configuredDevices, importedDevices } = catalogue;
    const ids = checkIds(givenIds, services.accountId);
    const imported = await importedDevices.all();
    const onlyConfigured = ids.find((id) => configuredDevices.has(id) && !imported.has(id));
    if (onlyConfigured) throw notImported('Device', onlyConfigured);

    const restored = ids.flatMap((id) => configuredDevices.get(id) ?? []);
    const gone = ids.filter((id) => !configuredDevices.has(id));
    for (const id of gone) {
      const recordings = catalogue.importedRecordings(id);
      await recordings.delete(...(await recordings.all()).keys());
    }
    const count = await importedDevices.delete(...ids);
    await services.ingest.removeDevices(gone);
    await services.ingest.putDevices(
      restored.map((row) => listedDevice({ ...row, imported: false })),
    );
    await probeResults.delete(...gone);
    await Promise.all(ids.map((id) => services.cache.forget(id)));
    await services.wake(STATUS_JOB);
    return count;
  }

  async putRecordings(values: readonly { deviceId: string }[]): Promise<ImportResult> {
    const { services, catalogue } = this.#parts;
    const deviceIds = new Set((await catalogue.devices()).map(({ id }) => id));
    const rows = checkRows(
      'recordings',
      recordingRow(z.number(), (id) => deviceIds.has(id)),
      values.map((row) => ({ ...row, deviceId: withoutOwner(row.deviceId, services.accountId) })),
    );

    // Every device's limit is checked before anything is stored.
    const groups = byDevice(rows);
    let added = 0;
    for (const [deviceId, group] of groups) {
      const imported = await catalogue.importedRecordings(deviceId).all();
      if (imported.size + countNew(group, imported) > MOST_RECORDINGS_OF_DEVICE) {
        throw badInput(
          `Device ${deviceId} would have more than ${MOST_RECORDINGS_OF_DEVICE} imported recordings. Make room with \`zenitelRemoveRecordings\`.`,
        );
      }
      const configuredIds = catalogue.configuredRecordings(deviceId).map(({ id }) => id);
      added += countNew(group, new Set([...configuredIds, ...imported.keys()]));
    }
    for (const [deviceId, group] of groups) {
      await catalogue.importedRecordings(deviceId).setMany(group.map((row) => [row.id, row]));
      await services.cache.forget(deviceId);
    }
    return { added, replaced: rows.length - added };
  }

  async removeRecordings(
    device: DeviceRecord,
    givenIds: readonly string[] | null,
    endedBefore: Instant | null,
  ): Promise<number> {
    const { services, catalogue } = this.#parts;
    if (givenIds === null && endedBefore === null) throw badInput('Give `ids` or `endedBefore`.');
    const ids = givenIds && new Set(checkIds(givenIds, device.id));
    const records = catalogue.importedRecordings(device.sourceId);
    const imported = await records.all();
    const onlyConfigured = catalogue
      .configuredRecordings(device.sourceId)
      .find(({ id }) => ids?.has(id) && !imported.has(id));
    if (onlyConfigured) throw notImported('Recording', onlyConfigured.id);

    const matching = [...imported.values()].filter(
      ({ id, end }) => (ids?.has(id) ?? true) && end < (endedBefore ?? Infinity),
    );
    const count = await records.delete(...matching.map(({ id }) => id));
    await services.cache.forget(device.sourceId);
    return count;
  }
}
