import type { DeviceRecord } from '@sightline/base';
import {
  counted,
  judgeWebhookAddress,
  skipped,
  type DoctorPlan,
  type Verdict,
  type CheckContext,
} from '@sightline/vendor';
import type { z } from 'zod';
import type { Call, VisionMaxClient } from './client.ts';
import { operationNamed, type OperationName } from './client/operations.ts';
import { readPages, VEHICLES_PER_PAGE } from './client/pages.ts';
import { deviceListOf } from './directory.ts';
import { readEventDetail } from './history/events.ts';
import type { Registration } from './live/registration.ts';
import { readObd2, readVehicle } from './resolvers/vehicles.ts';
import { connectivityFields, vehicleRow } from './wire/published.ts';

function judgeAddress({ config, services }: VisionMaxClient): Verdict {
  return config.webhooks
    ? judgeWebhookAddress(services, config.baseUrl, 'set `webhooks: false`')
    : skipped('The account has `webhooks: false`, so it is polled.');
}

/** The server reads the state's fields from each row by itself, so no assumed shape has them. */
function judgeStates(client: VisionMaxClient): Verdict | string {
  const { services } = client;
  const devices = services.devices.all();
  if (devices.length === 0) return skipped('The account has no device.');
  const { label } = operationNamed(deviceListOf(client));
  const rows = devices.map(({ raw }) => raw);
  services.wire.rows(connectivityFields, rows, label);
  return devices.some(({ status }) => status.state !== 'UNKNOWN')
    ? 'The device list tells who is online.'
    : { outcome: 'warning', detail: 'The device list has no state that Sightline knows.' };
}

async function readHooks(
  { config }: VisionMaxClient,
  registration: Registration,
): Promise<Verdict | string> {
  const hooks = await registration.list();
  const own = hooks.filter(({ reachesSightline }) => reachesSightline).length;
  const foreign = hooks.filter(({ url }) => url !== null).length - own;
  if (foreign === 0 || !config.webhooks) {
    return `${own} of ${hooks.length} point at \`publicUrl\`. The server registers its own.`;
  }
  return {
    outcome: 'warning',
    detail: `${foreign} of ${hooks.length} point elsewhere. VisionMax keeps one URL for each, and the server puts its own there.`,
    fix: 'If another system needs them, set `webhooks: false`.',
  };
}

export function doctorPlan(
  client: VisionMaxClient,
  registration: Registration,
  context: CheckContext,
): DoctorPlan {
  const { shapes } = client;

  async function firstPage(
    operation: OperationName,
    row: z.ZodType,
    noun: string,
    query?: Call['query'],
  ): Promise<string> {
    const call = { fleetId: client.fleetOf(context.device('HEALTH')), query };
    const page = await readPages(client, { operation, row, callAt: () => call }).next();
    return `Read ${counted(page.done ? 0 : page.value.length, noun)}.`;
  }

  async function askAbout(noun: string, reading: Promise<unknown>): Promise<string> {
    return (await reading) ? `Read one ${noun}.` : `VisionMax answers that it has no ${noun}.`;
  }

  const device = (): DeviceRecord => context.device('EVENTS');
  const pairedVehicle = vehicleRow.extend({ device: shapes.vehicleDevice });
  const vehiclePage = { page: 1, page_size: VEHICLES_PER_PAGE };

  return {
    first: [{ title: 'Statuses', run: () => judgeStates(client) }],
    last: [
      {
        title: 'Event detail',
        run: () => askAbout('detail', readEventDetail(client, device(), context.event().key)),
      },
      { title: 'Fleet health', run: () => firstPage('FLEET_HEALTH', shapes.health, 'report') },
      {
        title: 'Vehicles',
        run: () => firstPage('VEHICLE_LIST', pairedVehicle, 'vehicle', vehiclePage),
      },
      { title: 'Paired vehicle', run: () => askAbout('vehicle', readVehicle(client, device())) },
      { title: 'Drivers', run: () => firstPage('DRIVER_LIST', shapes.driver, 'driver') },
      { title: 'OBD2', run: () => askAbout('reading', readObd2(client, device())) },
      { title: 'Webhook address', run: () => judgeAddress(client) },
      { title: 'Webhooks', run: () => readHooks(client, registration) },
    ],
  };
}
