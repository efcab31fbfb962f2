import { once } from 'node:events';
import { createServer, type RequestListener, type ServerResponse } from 'node:http';
import type { AddressInfo } from 'node:net';
import { expect, onTestFinished, test } from 'vitest';
import { consoleShape, contentSecurityPolicy } from '../src/pages/console-settings.ts';
import { createConsole } from '../src/pages/console.ts';

async function serve(listener: RequestListener) {
  const server = createServer(listener).listen(0, '127.0.0.1');
  onTestFinished(() => server.close().closeAllConnections());
  await once(server, 'listening');
  return `http://127.0.0.1:${(server.address() as AddressInfo).port}`;
}

async function start(answer: (response: ServerResponse) => void, relay = true) {
  const asked: string[] = [];
  const tileServer = await serve((request, response) => {
    asked.push(request.url!);
    answer(response);
  });
  const tiles = {
    url: `${tileServer}/day/{z}/{x}/{y}{r}.png?key=hidden`,
    darkUrl: `${tileServer}/night/{z}/{x}/{y}.png?key=hidden`,
    attribution: 'Tiles',
    relay,
  };
  const handle = createConsole(consoleShape.console.parse({ tiles }), tileServer, undefined);
  const url = await serve((request, response) => {
    void handle(request.url!, request, response).then((is) => is || response.writeHead(404).end());
  });
  return { asked, get: (path: string) => fetch(`${url}/${path}`) };
}

const sendImage = (response: ServerResponse, body: string | Buffer = '<svg/>') =>
  void response.writeHead(200, { 'content-type': 'image/svg+xml' }).end(body);

test('relayed tiles come from the gateway, which keeps their URL to itself and lets them run nothing', async () => {
  const { asked, get } = await start(sendImage);
  const settings = await (await get('console.json')).text();
  expect(settings).not.toContain('hidden');

  const { url, darkUrl } = JSON.parse(settings).tiles;
  for (const template of [url, darkUrl]) {
    const tile = await get(template.replace('{z}/{x}/{y}', '3/7/2'));
    expect(await tile.text()).toBe('<svg/>');
    expect(tile.headers.get('content-security-policy')).toContain('sandbox');
  }
  expect(asked).toEqual(['/day/3/7/2.png?key=hidden', '/night/3/7/2.png?key=hidden']);
});

test('a path that is no tile reaches no server, nor does any without `relay`', async () => {
  const [relaying, direct] = [await start(sendImage), await start(sendImage, false)];
  for (const path of ['light/3/8/0', 'light/19/0/0', 'light/3/1/1.png', 'sepia/0/0/0', 'light/a']) {
    expect((await relaying.get(`tiles/${path}`)).status, path).toBe(404);
  }
  expect((await direct.get('tiles/light/0/0/0')).status).toBe(404);
  expect([...relaying.asked, ...direct.asked]).toEqual([]);
});

test.for<[string, (response: ServerResponse) => void, number]>([
  ['has no such tile', (response) => response.writeHead(404).end(), 404],
  ['sends a page', (response) => response.setHeader('content-type', 'text/html').end('<p>'), 502],
  ['redirects', (response) => response.writeHead(302, { location: '/other' }).end(), 502],
  ['sends too much', (response) => sendImage(response, Buffer.alloc(2 ** 20 + 1)), 502],
  ['hangs up', (response) => response.destroy(), 502],
])('a tile server that %s gives an error without its URL', async ([, answer, status]) => {
  const { asked, get } = await start(answer);
  const reply = await get('tiles/light/0/0/0');
  expect([reply.status, asked.length]).toEqual([status, 1]);
  expect(await reply.text()).toMatch(/^(?!.*hidden).*The tile server/);
});

test('the page may load images from both tile servers, unless they are relayed', () => {
  const policyWith = (relay: boolean) => {
    const [url, darkUrl] = ['day', 'night'].map((host) => `http://${host}.test/{z}/{x}/{y}`);
    const settings = consoleShape.console.parse({
      tiles: { url, darkUrl, attribution: 'A', relay },
    });
    return contentSecurityPolicy(settings, 'https://sightline.test', undefined);
  };
  expect(policyWith(false)).toMatch(/img-src [^;]*http:\/\/day\.test http:\/\/night\.test/);
  expect(policyWith(true)).not.toMatch(/day|night/);
});
