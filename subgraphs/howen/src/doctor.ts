import type { History } from '@sightline/base';
import { counted, type Check, type DoctorPlan, type CheckContext } from '@sightline/vendor';
import type { Account } from './client.ts';
import { readAccess, readAccesses } from './client/statuses.ts';
import { pushChecks } from './doctor/push.ts';
import { downloadHistory } from './history/downloads.ts';
import { mileageHistory } from './history/mileage.ts';
import { statusChangeHistory } from './history/status-changes.ts';

export function doctorPlan(account: Account, context: CheckContext): DoctorPlan {
  function sampling<Row>(title: string, history: History<Row>, noun: string): Check {
    async function run(): Promise<string> {
      const rows = await context.sample(history, context.device('POSITIONS'));
      return `Read ${counted(rows.length, noun)}.`;
    }
    return { title, run };
  }

  async function readStatuses(): Promise<string> {
    const device = context.device('POSITIONS');
    await readAccess(account, device.sourceId);
    return (await readAccesses(account, [device]))
      ? 'Both calls answer.'
      : 'Both calls answer. The one for many devices names none, so polls use the device list.';
  }

  return {
    leftOut: { TRIPS: 'They are worked out from the track, and have no call of their own.' },
    last: [
      { title: 'Online status', run: readStatuses },
      sampling('Online history', statusChangeHistory(account), 'change'),
      sampling('Mileage', mileageHistory(account), 'reading'),
      sampling('Downloads', downloadHistory(account), 'download'),
      ...pushChecks(account),
    ],
  };
}
