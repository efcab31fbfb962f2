import { setTimeout as sleep } from 'node:timers/promises';
import { ApiClient, type Json } from '../harness/client.ts';

/** `totalCount` fails unless the page came from the archive, and it is counted apart from the list. */
const PAGE = `query ($after: String) { events(first: 1000, after: $after) {
  totalCount edges { node { id title } } pageInfo { hasNextPage endCursor } } }`;

async function readPages(api: ApiClient) {
  const events: { id: string; title: string }[] = [];
  for (let after = null; ;) {
    const { totalCount, edges, pageInfo }: Json = (await api.query(PAGE, { after })).events;
    events.push(...edges.map(({ node }: Json) => node));
    if (!pageInfo.hasNextPage) return { events, count: totalCount as number };
    after = pageInfo.endCursor;
  }
}

/** Every event of the archive, once that can be used again. */
export async function readArchive(url: string, withinMs: number) {
  const giveUpAt = performance.now() + withinMs;
  for (;;) {
    try {
      return await readPages(new ApiClient(url));
    } catch (error) {
      if (performance.now() > giveUpAt) throw error;
      await sleep(500);
    }
  }
}
