import { once } from 'node:events';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { expect, test } from 'vitest';
import { launchChromium } from '../harness/browser.ts';
import { closing } from '../harness/cleanup.ts';
import { startScripted } from '../harness/scripted.ts';
import { visit } from './rig.ts';

test('serves the page under a policy, and its assets compressed and for good', async () => {
  const { url } = await startScripted({ console: { mediaOrigins: ['https://*.example.com'] } });
  const page = await fetch(url);
  expect(page.headers.get('cache-control')).toBe('no-cache');
  expect(page.headers.get('content-security-policy')?.split('; ')).toEqual(
    expect.arrayContaining([
      "default-src 'none'",
      "script-src 'self'",
      "style-src 'self'",
      `connect-src 'self' ${url} https://*.example.com`,
    ]),
  );

  const scriptUrl = new URL(/src="([^"]+\.js)"/.exec(await page.text())?.[1] ?? '', url);
  const packed = await fetch(scriptUrl);
  const plain = await fetch(scriptUrl, { headers: { 'accept-encoding': 'gzip;q=0' } });
  expect(packed.headers.get('cache-control')).toContain('immutable');
  expect([packed, plain].map(({ headers }) => headers.get('content-encoding'))).toEqual([
    'gzip',
    null,
  ]);
  expect(await packed.text()).toBe(await plain.text());

  for (const path of ['/assets/gone.js', '/assets/..%2F..%2Fpackage.json', '/package.json']) {
    expect((await fetch(url + path)).status, path).toBe(404);
  }
});

test.for([
  [{ tiles: { url: 'https://tiles.example.com/map.png', attribution: 'A' } }, 'must be a template'],
  [{ mediaOrigins: ["https://example.com; script-src 'unsafe-inline'"] }, 'must be an origin'],
] as const)('refuses the settings %j', async ([settings, message]) => {
  await expect(startScripted({ console: settings })).rejects.toThrow(message);
});

test('the map takes tiles from the configured server, and from OpenStreetMap only once chosen', async (context) => {
  const paths: string[] = [];
  const tileServer = createServer((request, response) => {
    paths.push(request.url ?? '');
    response.writeHead(404).end();
  });
  await once(await closing(tileServer.listen(0, '127.0.0.1')), 'listening');
  const { port } = tileServer.address() as AddressInfo;
  const tiles = { url: `http://127.0.0.1:${port}/{z}/{x}/{y}.png`, attribution: '© <b>Tiles</b>' };
  // Another host name than that of the tiles, so that the policy must allow each by itself.
  const openStreetMap = { url: `http://localhost:${port}/osm/{z}/{x}/{y}.png` };
  const { url } = await startScripted({ console: { tiles, openStreetMap, mediaOrigins: [] } });

  const page = await visit(await launchChromium(context), url);
  await page.getByText(tiles.attribution).waitFor();
  await expect.poll(() => paths).toContain('/2/2/1.png');
  expect(paths.join()).not.toContain('/osm/');

  await page.getByRole('button', { name: 'Streets from OpenStreetMap' }).click();
  await expect.poll(() => paths).toContain('/osm/2/2/1.png');
  await page.reload();
  await page.getByText('© OpenStreetMap contributors').waitFor();
});
