import { Agent as HttpAgent } from 'node:http';
import { Agent as HttpsAgent } from 'node:https';

export interface Agents {
  http: HttpAgent;
  https: HttpsAgent;
}

// Servers commonly close an idle connection after five seconds, and a request must not race that.
const KEEP_ALIVE = { keepAlive: true, timeout: 4000 };

/** Connection pools for one account. */
export function createAgents(tls: { ca?: string[] }): Agents {
  return { http: new HttpAgent(KEEP_ALIVE), https: new HttpsAgent({ ...KEEP_ALIVE, ...tls }) };
}
