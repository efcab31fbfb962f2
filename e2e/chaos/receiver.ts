import { ApiClient } from '../harness/client.ts';
import { Receiver, verify } from '../harness/receiver.ts';
import type { Site } from '../harness/site.ts';

const SAVE = 'mutation ($url: String!) { saveWebhookEndpoint(input: { url: $url }) { secret } }';
const FAILS_ONE_IN = 5;

/**
 * An endpoint that fails a fifth of its requests: by turns with a 500, and by cutting the connection.
 * It fails no message twice, because the run would then have to wait five minutes for the next retry.
 */
export async function startFlakyReceiver(site: Site, sightlineUrl: string) {
  const receiver = await site.add(Receiver.start());
  const saved = await new ApiClient(sightlineUrl).query(SAVE, { url: receiver.url });
  const failedIds = new Set<string>();
  const accepted: { id: string; title: string; atMs: number }[] = [];
  const counts = { requests: 0, failed: 0, badSignatures: 0 };

  receiver.answer = (delivery, response) => {
    const { id, title } = delivery.data;
    counts.requests += 1;
    try {
      verify(delivery, saved.saveWebhookEndpoint.secret);
    } catch {
      counts.badSignatures += 1;
      return 401;
    }
    if (counts.failed < counts.requests / FAILS_ONE_IN && !failedIds.has(id)) {
      failedIds.add(id);
      return ++counts.failed % 2 === 0 ? 500 : response.destroy();
    }
    accepted.push({ id, title, atMs: performance.now() });
    return 204;
  };
  return { accepted, counts };
}
