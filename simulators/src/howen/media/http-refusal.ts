import type { HttpHandler } from '../../kit/http-server.ts';
import { Refusal } from '../status.ts';

/** Assumed: the manual does not say how pages and streams fail. Any other refusal is 400. */
const HTTP_STATUSES: Record<number, number> = {
  10_004: 401,
  10_023: 401,
  10_006: 404,
  10_024: 404,
  10_025: 404,
  10_043: 404,
};

/** Turns a handler's `Refusal` into an HTTP error. */
export function refusingOverHttp(handler: HttpHandler): HttpHandler {
  return async (request, response) => {
    try {
      await handler(request, response);
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
      response.writeHead(HTTP_STATUSES[error.status] ?? 400, { 'content-type': 'text/plain' });
      response.end(error.message);
    }
  };
}
