import { isIPv6 } from 'node:net';

export interface ListenAddress {
  host: string;
  port: number;
}

export function urlOf({ host, port }: ListenAddress): string {
  return `http://${isIPv6(host) ? `[${host}]` : host}:${port}`;
}
