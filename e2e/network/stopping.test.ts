import { Agent, request } from 'node:http';
import { buffer, text } from 'node:stream/consumers';
import { startZenitel } from '@sightline/simulators/zenitel';
import { expect, test } from 'vitest';
import { closing } from '../harness/cleanup.ts';
import { Service } from '../harness/service.ts';
import { SIGHTLINE, Site, TEST_SECRET } from '../harness/site.ts';
import { serve } from './rig.ts';

const READY = /ready at (\S+)\/graphql/;

/** The status, or the code of the socket's error. */
function ask(url: string, agent: Agent, body?: string) {
  return new Promise<number | string>((resolve) => {
    const fail = ({ code = '' }: NodeJS.ErrnoException) => resolve(code);
    const options = {
      agent,
      method: body ? 'POST' : 'GET',
      headers: { 'content-type': 'application/json' },
    };
    request(
      url,
      options,
      (response) => void text(response).then(() => resolve(response.statusCode!), fail),
    )
      .on('error', fail)
      .end(body);
  });
}

test('at SIGTERM /readyz fails first, no keep-alive client is reset, and the last spans are sent', async () => {
  const site = await closing(new Site());
  const { account } = await closing(startZenitel({ devices: 1 }));
  const exported: Buffer[] = [];
  const collector = await serve((incoming, response) => {
    void buffer(incoming).then((body) => response.end(void exported.push(body)));
  });
  const keys = { listen: { port: 0 }, drainSeconds: 1, secret: TEST_SECRET, auth: 'none' };
  const accounts = [{ id: 'gates', ...account }];
  const config = site.write(
    'sightline.yaml',
    JSON.stringify({ ...keys, accounts, limits: { requestsPerMinute: 1e6 } }),
  );
  const env = { OTEL_EXPORTER_OTLP_ENDPOINT: collector, OTEL_BSP_SCHEDULE_DELAY: '600000' };
  const service = await site.add(
    new Service([...SIGHTLINE, 'serve', '--config', config], READY, env),
  );
  const [, url] = READY.exec((await service.start()).output)!;

  /** Sends one request after another on one connection, until one fails. */
  function startClient(path: string, body?: string) {
    const agent = new Agent({ keepAlive: true, maxSockets: 1 });
    const outcomes: (number | string)[] = [];
    async function run() {
      while (typeof outcomes.at(-1) !== 'string') outcomes.push(await ask(url + path, agent, body));
      return [...new Set(outcomes)];
    }
    return { outcomes, ended: run() };
  }
  const idle = new Agent({ keepAlive: true });
  expect(await ask(`${url}/healthz`, idle)).toBe(200);
  const query = JSON.stringify({ query: 'query Busy { devices { totalCount } }' });
  const clients = Array.from({ length: 16 }, () => startClient('/graphql', query));
  const probe = startClient('/readyz');
  await expect
    .poll(() => [...clients, probe].every(({ outcomes }) => outcomes.length > 0))
    .toBe(true);

  expect(await service.stop('SIGTERM')).toBe(0);

  expect(await probe.ended).toEqual([200, 503, 'ECONNREFUSED']);
  for (const { ended } of clients) expect(await ended).toEqual([200, 'ECONNREFUSED']);
  const answered = clients.reduce((sum, { outcomes }) => sum + outcomes.length - 1, 0);
  expect(Buffer.concat(exported).toString().split('query Busy')).toHaveLength(answered + 1);
});
