import { createServer } from 'node:http';
import { json } from 'node:stream/consumers';
import { ManualClock } from '@sightline/e2e/manual-clock';
import { onTestFinished } from 'vitest';
import { listenOnLoopback } from '../../src/kit/listen.ts';
import { startVisionMax, type Hook, type VisionMaxOptions } from '../../src/visionmax/index.ts';

export const NOW_SECONDS = Date.parse('2026-03-10T12:00:00Z') / 1000;

export function form(fields: Record<string, string | number>) {
  const data = new FormData();
  for (const [name, value] of Object.entries(fields)) data.set(name, String(value));
  return data;
}

/** A simulator on a manual clock, and a client that is logged in to it. */
export async function startRig(options: VisionMaxOptions = {}) {
  const clock = new ManualClock(NOW_SECONDS * 1000);
  const simulator = await startVisionMax({ clock, ...options });
  onTestFinished(() => simulator.close());
  const { baseUrl, apiKey } = simulator.account;

  const callWith = (token?: string) => async (line: string, body?: object) => {
    const [method, path] = line.split(' ');
    const isJson = body && !(body instanceof FormData);
    const response = await fetch(baseUrl + path, {
      method,
      headers: {
        'x-api-key': apiKey,
        ...(token && { authorization: `Bearer ${token}` }),
        ...(isJson && { 'content-type': 'application/json' }),
      },
      body: isJson ? JSON.stringify(body) : body,
    });
    const text = await response.text();
    return { ...(text.startsWith('{') && JSON.parse(text)), status: response.status, text };
  };

  function logIn(portal: 'fleet' | 'master') {
    const { email, password } = simulator.accountFor(portal);
    const path = portal === 'fleet' ? '/V2/auth' : '/portal/V1/auth';
    return callWith()(`POST ${path}`, { email, password, type: 'email' });
  }

  const call = callWith((await logIn(simulator.account.portal)).data.access_token);

  /** Starts a receiver and subscribes it. A test may change `reply`. */
  async function receive(...hooks: Hook[]) {
    const bodies = [];
    const reply = { status: 200, body: '{"status":"success"}' };
    const server = createServer((request, response) => {
      void json(request).then((body) => {
        bodies.push(body);
        response.writeHead(reply.status).end(reply.body);
      });
    });
    const listening = await listenOnLoopback(server);
    onTestFinished(() => listening.close());
    const url = `http://127.0.0.1:${listening.port}/hook`;
    for (const hook of hooks) await call('POST /webhook/subscribe', { hook_name: hook, url });
    const messages = (hook: Hook) =>
      bodies.filter((body) => body.hookName === hook).map((body) => JSON.parse(body.message));
    return { url, reply, bodies, messages };
  }

  return { simulator, clock, call, callWith, logIn, receive, device: simulator.devices()[0] };
}
