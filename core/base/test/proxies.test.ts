import fc from 'fast-check';
import { expect, test } from 'vitest';
import { endpointOf, Proxies, ProxyError } from '../src/outbound/proxies.ts';

// These tests only read settings. They open no connection.
const BOTH = { HTTP_PROXY: 'http://plain.invalid:3128', HTTPS_PROXY: 'secure.invalid:8080' };

function find(env: Record<string, string>, url: string) {
  return new Proxies(env).find(endpointOf(new URL(url)));
}

test('the scheme picks the variable, and a lower-case one counts first', () => {
  for (const scheme of ['http', 'ws']) {
    expect(find(BOTH, `${scheme}://vss.example`)).toMatchObject({
      host: 'plain.invalid',
      port: 3128,
    });
    expect(find(BOTH, `${scheme}s://vss.example`)).toMatchObject({
      host: 'secure.invalid',
      port: 8080,
    });
  }
  expect(find({ ...BOTH, http_proxy: 'https://[::2]' }, 'http://vss.example')).toMatchObject({
    variable: 'http_proxy',
    host: '::2',
    port: 443,
    isSecure: true,
  });
  expect(find({ ...BOTH, http_proxy: '' }, 'http://vss.example')).toMatchObject({ port: 3128 });
  expect(find({ HTTP_PROXY: BOTH.HTTP_PROXY }, 'https://vss.example')).toBeNull();
});

test.for([
  ['', 'localhost', true],
  ['', '127.0.0.2', true],
  ['', '[::1]', true],
  ['', '10.1.2.3', false],
  ['*', 'vss.example', true],
  ['other.example, VSS.example', 'vss.example', true],
  ['vss.example', 'media.vss.example.', true],
  ['.vss.example', 'vss.example', true],
  ['*.vss.example', 'media.vss.example', true],
  ['vss.example', 'myvss.example', false],
  ['vss.example:9966', 'vss.example:9966', true],
  ['vss.example:9966', 'vss.example', false],
  ['10.0.0.0/8', '10.1.2.3', true],
  ['10.0.0.0/16', '10.1.2.3', false],
  ['10.0.0.0/ 10.0.0.0/99', '10.1.2.3', false],
  ['2.3', '10.1.2.3', false],
  ['10.1.2.3:80', '10.1.2.3', true],
  ['fd00::/8', '[fd00::5]', true],
  ['fd00:0::5', '[fd00::5]', true],
  ['[fd00::5]:81', '[fd00::5]', false],
  ['fd00::/8', '10.1.2.3', false],
  ['<-loopback>', 'localhost', false],
] as const)('with no_proxy %j, whether %s is direct: %s', ([no_proxy, host, isDirect]) => {
  expect(find({ ...BOTH, no_proxy }, `http://${host}`) === null).toBe(isDirect);
});

test('no setting throws, and no error repeats a password', () => {
  const entry = fc.oneof(
    fc.string(),
    fc.ipV6(),
    fc.ipV4Extended(),
    fc.stringMatching(/^[\d.:/[\]%]+$/),
  );
  fc.assert(
    fc.property(
      fc.string(),
      entry,
      fc.constantFrom('10.1.2.3', '[fd00::5]'),
      (more, NO_PROXY, host) => {
        const found = find(
          { HTTP_PROXY: `http://me:hunter2${more}@proxy.invalid`, NO_PROXY },
          `http://${host}`,
        );
        expect(found instanceof ProxyError ? found.message : '').not.toContain('hunter2');
      },
    ),
    { seed: 1, numRuns: 500 },
  );
});
