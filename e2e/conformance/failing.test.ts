// What every vendor's subgraph must do while its vendor fails, and with more than one account.
import { SIMULATORS } from '@sightline/simulators';
import { describe, expect, test } from 'vitest';
import { closing } from '../harness/cleanup.ts';
import { startSightline } from '../harness/sightline.ts';
import { DEVICES } from './operations.ts';

describe.for(Object.entries(SIMULATORS))('the vendor of %s', ([, startSimulator]) => {
  test.for([
    ['down', 'UNREACHABLE'],
    ['hang', 'UNREACHABLE'],
    ['refuse-login', 'NEEDS_LOGIN'],
  ] as const)(
    'with the fault %s, an account is %s and its neighbour works',
    async ([fault, state]) => {
      const faulty = await closing(startSimulator({ devices: 2, seed: 'faulty' }));
      const healthy = await closing(startSimulator({ devices: 2, seed: 'healthy' }));
      faulty.faults.add(fault);
      const server = await startSightline({
        accounts: [
          { id: 'faulty', ...faulty.account, timeoutMs: fault === 'hang' ? 200 : 10_000 },
          { id: 'healthy', ...healthy.account },
        ],
      });

      await expect
        .poll(() => server.accounts())
        .toMatchObject([
          { state, problem: expect.stringMatching(/\w+ \w+/) },
          { state: 'CONNECTED', problem: null },
        ]);
      const { nodes } = (await server.query(DEVICES)).devices;
      expect(nodes.filter(({ accountId }) => accountId === 'healthy')).toHaveLength(2);
      expect(server.replies.join()).not.toContain('127.0.0.1');
      const everything = [...server.replies, ...server.logs].join('\n');
      expect(faulty.secrets().filter((secret) => everything.includes(secret))).toEqual([]);

      if (fault !== 'down') return;
      faulty.faults.clear();
      await server.connected();
      expect((await server.query(DEVICES)).devices.nodes).toHaveLength(4);
    },
  );
});
