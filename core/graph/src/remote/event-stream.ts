// A subscription between gateway and subgraph is one HTTP response with a JSON result on each line.
// Unlike a shared WebSocket, that lets TCP hold back each subscription on its own.
import { once } from 'node:events';
import type { IncomingMessage, ServerResponse } from 'node:http';
import type { ExecutionResult } from 'graphql';

export const STREAM_PATH = '/subscriptions';
export const STREAM_TYPE = 'application/x-ndjson';

const HEARTBEAT_MS = 3000;
const SILENCE_MS = 10_000;

export async function writeEventStream(
  results: AsyncIterableIterator<ExecutionResult>,
  response: ServerResponse,
): Promise<void> {
  const gone = new AbortController();
  const heartbeat = setInterval(
    () => response.writableNeedDrain || response.write('\n'),
    HEARTBEAT_MS,
  );
  function stop(): void {
    clearInterval(heartbeat);
    gone.abort();
    void results.return?.();
  }
  if (response.closed) return stop();

  response.once('close', stop).writeHead(200, { 'content-type': STREAM_TYPE }).flushHeaders();
  for await (const result of results) {
    if (!response.write(`${JSON.stringify(result)}\n`)) {
      await once(response, 'drain', { signal: gone.signal }).catch(() => {});
    }
  }
  clearInterval(heartbeat);
  response.end();
}

/** Ends with the value `'cut'` when the connection is lost or silent, and with none when the subscription is over. */
export function readEventStream(
  response: IncomingMessage,
  parse: (json: string) => ExecutionResult,
): AsyncIterableIterator<ExecutionResult> {
  const chunks = response.setEncoding('utf8')[Symbol.asyncIterator]() as AsyncIterator<string>;
  let lines: string[] = [];
  let rest = '';

  async function readChunk(): Promise<boolean> {
    const silence = setTimeout(() => response.destroy(), SILENCE_MS);
    const step = await chunks.next().catch(() => ({ done: true }) as const);
    clearTimeout(silence);
    if (step.done) return false;
    const parts = (rest + step.value).split('\n');
    rest = parts.pop() ?? '';
    lines = parts.filter((line) => line !== '').reverse();
    return true;
  }

  const results: AsyncIterableIterator<ExecutionResult> = {
    async next() {
      for (;;) {
        const line = lines.pop();
        if (line !== undefined) return { done: false, value: parse(line) };
        if (!(await readChunk())) {
          return { done: true, value: response.complete ? undefined : 'cut' };
        }
      }
    },
    return() {
      response.destroy();
      return Promise.resolve({ done: true, value: undefined });
    },
    [Symbol.asyncIterator]: () => results,
  };
  return results;
}
