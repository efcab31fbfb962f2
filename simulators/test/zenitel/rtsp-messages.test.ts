import fc from 'fast-check';
import { expect, test } from 'vitest';
import { RequestReader } from '../../src/zenitel/rtsp-messages.ts';

test('requests are found between bodies and RTCP, however the bytes are cut', () => {
  const bytes = Buffer.from(
    'OPTIONS * RTSP/1.0\r\nCSeq: 1\r\n\r\n' +
      '$\x01\x00\x04\r\n\r\n' +
      'GET_PARAMETER rtsp://recorder/LIVE/a RTSP/1.0\r\nContent-Length: 5\r\n\r\n$body' +
      'PLAY rtsp://recorder:554/REC/a|b?1 RTSP/1.0\r\nCSeq: 3\r\n\r\n',
  );
  const property = fc.property(fc.array(fc.nat(bytes.length)), (cuts) => {
    const reader = new RequestReader();
    const edges = [0, ...cuts.toSorted((a, b) => a - b)];
    const chunks = edges.map((edge, index) => bytes.subarray(edge, edges[index + 1]));
    expect(chunks.flatMap((chunk) => [...reader.read(chunk)])).toMatchObject([
      { method: 'OPTIONS', headers: { cseq: '1' } },
      { method: 'GET_PARAMETER', target: '/LIVE/a' },
      { method: 'PLAY', target: '/REC/a|b?1' },
    ]);
  });
  fc.assert(property, { seed: 1 });
});

test.for([
  ['HTTP', 'GET / HTTP/1.1\r\n\r\n'],
  ['credentials in the URI', 'DESCRIBE rtsp://user:password@recorder/LIVE/a RTSP/1.0\r\n\r\n'],
  ['a negative length', 'OPTIONS * RTSP/1.0\r\nContent-Length: -50\r\n\r\n'],
  ['an endless head', 'A'.repeat(70_000)],
] as const)('a request with %s is malformed', ([, text]) => {
  expect([...new RequestReader().read(Buffer.from(text))]).toEqual(['malformed']);
});
