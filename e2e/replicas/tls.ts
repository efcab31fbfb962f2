import { execFileSync } from 'node:child_process';
import { join } from 'node:path';
import type { Site } from '../harness/site.ts';

/** Writes a self-signed ca.pem, and gives the arguments of a server that speaks only TLS. */
export function tlsIn({ folder }: Site) {
  const [key, certificate] = [join(folder, 'key.pem'), join(folder, 'ca.pem')];
  const request =
    'req -x509 -newkey ec -pkeyopt ec_paramgen_curve:P-256 -nodes -subj /CN=redis -addext subjectAltName=IP:127.0.0.1';
  execFileSync('openssl', [...request.split(' '), '-keyout', key, '-out', certificate], {
    stdio: 'pipe',
  });
  const files = [
    '--tls-key-file',
    key,
    '--tls-cert-file',
    certificate,
    '--tls-ca-cert-file',
    certificate,
  ];
  return (port: number) => [
    ...`--port 0 --tls-port ${port} --tls-auth-clients no --tls-replication yes`.split(' '),
    ...files,
  ];
}
