// How busy the fleet view keeps a browser: node console/test/measure-speed.ts URL
import { execSync } from 'node:child_process';
import { chromium } from 'playwright-core';

const SAMPLE_MS = 10_000;

const finding = 'command -v chromium-headless-shell || command -v chromium';
const executablePath = execSync(finding, { encoding: 'utf8' }).trim();
const browser = await chromium.launch({
  executablePath,
  args: ['--disable-gpu', '--disable-background-networking'],
});
const page = await browser.newPage({ viewport: { width: 1440, height: 860 } });
const devtools = await page.context().newCDPSession(page);
await devtools.send('Performance.enable', { timeDomain: 'threadTicks' });

// Counted in the page: reporting each message to this process would be most of the work.
await page.addInitScript(`
  window.counts = { messages: 0, frames: 0 };
  window.WebSocket = class extends WebSocket {
    constructor(...args) {
      super(...args);
      this.addEventListener('message', () => counts.messages++);
    }
  };
  requestAnimationFrame(function count() {
    counts.frames++;
    requestAnimationFrame(count);
  });
`);

async function read() {
  const { metrics } = await devtools.send('Performance.getMetrics');
  const busySeconds = metrics.find(({ name }) => name === 'TaskDuration')?.value ?? 0;
  const counts = await page.evaluate<{ messages: number; frames: number }>('counts');
  return { ...counts, busySeconds, atMs: performance.now() };
}

async function measure(name: string, step?: () => Promise<void>) {
  const before = await read();
  while (performance.now() < before.atMs + SAMPLE_MS) {
    await step?.();
    await page.waitForTimeout(100);
  }
  const after = await read();
  const rate = (key: keyof typeof after) =>
    (after[key] - before[key]) / ((after.atMs - before.atMs) / 1000);
  console.log(
    `${name}: ${rate('messages').toFixed(0)} messages/s, ${rate('frames').toFixed(0)} frames/s, main thread ${(rate('busySeconds') * 100).toFixed(0)}% busy`,
  );
}

await page.goto(process.argv[2] ?? 'http://127.0.0.1:4000');
console.log(await page.getByText(/devices · /).textContent());
await page.waitForTimeout(5000);
await measure('All devices');
await page.getByRole('list', { name: 'Devices' }).getByRole('button').first().hover();
await measure('Scrolling the list', () => page.mouse.wheel(0, 300));
await page.getByLabel('Vendor').selectOption('Howen');
await measure('One vendor');
await browser.close();
