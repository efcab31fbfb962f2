// node:http, which parses each request and serialises the objects of its answer anew.
import { readFileSync } from 'node:fs';
import { peerSettings, servePeer } from './peer.ts';

const { answersPath } = peerSettings<{ answersPath: string }>();
const dataByQuery = JSON.parse(readFileSync(answersPath, 'utf8')) as Record<string, unknown>;

servePeer((request, response) => {
  let body = '';
  request.setEncoding('utf8').on('data', (text: string) => (body += text));
  request.on('end', () => {
    const { query } = JSON.parse(body) as { query: string };
    response.setHeader('content-type', 'application/json');
    response.end(JSON.stringify({ data: dataByQuery[query] }));
  });
});
