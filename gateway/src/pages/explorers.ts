import type { ServerResponse } from 'node:http';
import { EXAMPLES } from './examples.ts';
import { TOKEN_SCRIPT } from './token-script.ts';

const SANDBOX_SCRIPT =
  'https://embeddable-sandbox.cdn.apollographql.com/_latest/embeddable-sandbox.umd.production.min.js';

const SANDBOX = `<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>Sightline in Apollo Sandbox</title>
<style>html, body, #sandbox { height: 100%; margin: 0; font-family: system-ui } p { padding: 2rem }</style>
<div id="sandbox"></div>
${TOKEN_SCRIPT}
<script src="${SANDBOX_SCRIPT}"></script>
<script>
  if (window.EmbeddedSandbox) {
    const endpoint = new URL('graphql', location.href).href;
    new window.EmbeddedSandbox({
      target: '#sandbox',
      initialEndpoint: endpoint,
      initialSubscriptionEndpoint: endpoint.replace(/^http/, 'ws'),
      initialState: { document: ${JSON.stringify(EXAMPLES.join('\n\n'))} },
      runTelemetry: false,
    });
  } else {
    document.querySelector('#sandbox').innerHTML =
      '<p>Apollo Sandbox loads from Apollo, which cannot be reached. <a href="graphql">GraphiQL</a> needs no network.</p>';
  }
</script>
</html>`;

/** GraphiQL takes `query` from its URL by itself, but not the `variables` that the console adds. */
const LINKED_VARIABLES = `{ variables: new URLSearchParams(location.search).get('variables') ?? undefined }`;

let graphiql: Promise<Buffer> | undefined;

/** The page holds all its scripts and is large, so it is made when it is first asked for. */
async function renderGraphiql(): Promise<Buffer> {
  const { renderGraphiQL } = await import('@graphql-yoga/render-graphiql');
  const defaultTabs = EXAMPLES.map((query) => ({ query }));
  const options = { title: 'Sightline', subscriptionsProtocol: 'WS', defaultTabs } as const;
  const page = renderGraphiQL(options);
  return Buffer.from(
    page
      .replace('</title>', () => `</title>${TOKEN_SCRIPT}`)
      .replace(JSON.stringify(options), (json) => `{ ...${json}, ...${LINKED_VARIABLES} }`),
  );
}

function sendPage(response: ServerResponse, page: string | Buffer): void {
  response
    .writeHead(200, { 'content-type': 'text/html; charset=utf-8', 'x-frame-options': 'DENY' })
    .end(page);
}

export async function sendGraphiql(response: ServerResponse): Promise<void> {
  sendPage(response, await (graphiql ??= renderGraphiql()));
}

export function sendSandbox(response: ServerResponse): void {
  sendPage(response, SANDBOX);
}
