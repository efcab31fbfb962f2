import type { ServerResponse } from 'node:http';
import { sendJson, type HttpHandler } from '../../kit/http-server.ts';
import type { ReceivedRequest } from '../../kit/request-log.ts';
import { notFound, refusal, Refusal } from './errors.ts';

export type PathParameters = Record<string, string | undefined>;

export interface Exchange {
  request: ReceivedRequest;
  response: ServerResponse;
  path: PathParameters;
}

/** Keys are such as `GET /v1/cameras/:camera/`. A missing last slash makes another path. */
export type Routes = Record<string, (exchange: Exchange) => void>;

function patternOf(template: string): RegExp {
  const source = template.replaceAll('.', '\\.').replace(/:(\w+)/g, '(?<$1>[\\w-]+)');
  return new RegExp(`^${source}$`);
}

export function router(routes: Routes): HttpHandler {
  const table = Object.entries(routes).map(([key, handle]) => {
    const [method, template = ''] = key.split(' ');
    return { method, pattern: patternOf(template), handle };
  });

  return (request, response) => {
    try {
      const candidates = table.filter(({ pattern }) => pattern.test(request.url.pathname));
      if (candidates.length === 0) throw notFound();
      const wanted = request.method === 'HEAD' ? 'GET' : request.method;
      const route = candidates.find(({ method }) => method === wanted);
      if (!route) throw refusal(405, 'method_not_allowed', 'Method Not Allowed');
      const path = route.pattern.exec(request.url.pathname)?.groups ?? {};
      route.handle({ request, response, path });
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
      if (error.status === 401) response.setHeader('www-authenticate', 'Bearer realm="api"');
      sendJson(response, error.status, error.body);
    }
  };
}
