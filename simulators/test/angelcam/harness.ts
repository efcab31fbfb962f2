import { ManualClock } from '@sightline/e2e/manual-clock';
import { startAngelcam, type AngelcamOptions } from '@sightline/simulators/angelcam';
import { onTestFinished } from 'vitest';

export const NOW_MS = Date.parse('2026-03-10T12:00:00Z');

export function hoursAgo(hours: number) {
  return new Date(NOW_MS - hours * 3_600_000).toISOString();
}

export async function send(url: string, method = 'GET', body?: object, headers = {}) {
  const response = await fetch(url, {
    method,
    headers: { 'content-type': 'application/json', ...headers },
    body: body ? JSON.stringify(body) : null,
  });
  const text = await response.text();
  const isJson = response.headers.get('content-type') === 'application/json';
  return {
    status: response.status,
    headers: response.headers,
    body: isJson ? JSON.parse(text) : text,
  };
}

export async function start(options: AngelcamOptions = {}) {
  const clock = new ManualClock(NOW_MS);
  const simulator = await startAngelcam({ clock, ...options });
  onTestFinished(() => simulator.close());
  const authorization = `PersonalAccessToken ${simulator.credentials.personalAccessToken}`;
  const api = (path: string, method = 'GET', body?: object, headers = {}) =>
    send(new URL(path, `${simulator.account.baseUrl}/v1/`).href, method, body, {
      authorization,
      ...headers,
    });
  const get = async (path: string) => (await api(path)).body;
  const camera = simulator.cameras()[0]!;
  return { simulator, clock, api, get, camera, recordingId: camera.recordings[0]!.id };
}
