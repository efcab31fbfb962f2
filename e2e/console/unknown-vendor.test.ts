import { expect, test } from 'vitest';
import { aDevice, startScripted } from '../harness/scripted.ts';
import { shareChromium, viewUrl } from './rig.ts';

const visit = shareChromium();

test('a vendor that the console does not know is named, filtered by and put on the wall', async () => {
  const device = aDevice('1', { status: { state: 'ONLINE', since: null } });
  const server = await startScripted({
    devices: { a: [device] },
    connect: () => ({ liveStreams: () => [] }),
  });
  await server.connected();

  const page = await visit('about:blank');
  await page.route('**/graphql', async (route) => {
    const response = await route.fetch();
    const body = (await response.text()).replaceAll('"ZENITEL"', '"ACME"');
    await route.fulfill({ response, body });
  });
  await page.goto(viewUrl(server.url, 'fleet'));
  const row = page.getByRole('list', { name: 'Devices' }).getByRole('button');
  await row.getByText('Acme · a').waitFor();
  expect(await row.locator('.avatar svg').count()).toBe(1);

  await page.getByLabel('Vendor').selectOption('Howen');
  await page.getByText('No device matches').waitFor();
  await page.getByLabel('Vendor').selectOption('Acme');
  await row.waitFor();
  expect(page.url()).toContain('vendor=ACME');

  await page.getByRole('link', { name: 'Wall' }).click();
  await page.getByRole('button', { name: 'One of each vendor' }).click();
  await page.getByRole('region', { name: 'Device 1' }).getByText('Acme').waitFor();
  await page.unrouteAll({ behavior: 'ignoreErrors' });
});
