import type { CheckContext } from '@sightline/vendor';
import { expect, it } from 'vitest';
import type { AngelcamClient } from '../src/client.ts';
import { doctorPlan } from '../src/doctor.ts';

it('asks for no recorded picture of a shared camera, which has no path for one', async () => {
  const context = {
    device: () => ({ attributes: { isShared: true } }),
    recording: () => ({ startedAt: 0, endedAt: 1000 }),
  };
  // Any call to this client would throw.
  const { last } = doctorPlan({} as AngelcamClient, context as unknown as CheckContext, {
    problem: null,
  });
  const check = last!.find(({ title }) => title === 'Recorded picture')!;
  expect(await check.run()).toMatchObject({ outcome: 'skipped' });
});
