import type { IncomingHttpHeaders } from 'node:http';

export interface ReceivedRequest {
  method: string;
  url: URL;
  headers: IncomingHttpHeaders;
  body: Buffer;
  receivedAtMs: number;
}

const KEPT_REQUESTS = 10_000;

/** The latest requests that a simulator received, for tests to count and inspect. */
export class RequestLog {
  #requests: ReceivedRequest[] = [];
  #isRecording = true;

  record(request: ReceivedRequest): void {
    if (!this.#isRecording) return;
    if (this.#requests.push(request) > KEPT_REQUESTS) this.#requests.shift();
  }

  /** Oldest first. The pattern is tested against, for example, `GET /v1/cameras/?limit=5`. */
  matching(pattern = /./): ReceivedRequest[] {
    return this.#requests.filter(({ method, url }) =>
      pattern.test(`${method} ${url.pathname}${url.search}`),
    );
  }

  /** For a long run in which nobody reads it. */
  stop(): void {
    this.#isRecording = false;
    this.clear();
  }

  clear(): void {
    this.#requests = [];
  }
}
