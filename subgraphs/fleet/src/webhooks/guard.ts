import dns, { type LookupAddress } from 'node:dns';
import { isIP, type LookupFunction } from 'node:net';
import { callbackify } from 'node:util';
import { isPublicOrIn, SingleFlight } from '@sightline/base';

export class RefusedAddressError extends Error {
  constructor() {
    super(
      'Its host has no public address. To send there, add its network to `outgoingWebhooks.allowedNetworks`.',
    );
  }
}

/** Lets webhooks reach only public addresses and the allowed networks. */
export class AddressGuard {
  readonly #allowedNetworks: readonly string[];
  /** The system's resolver blocks one of a few threads, so a name that hangs must take only one. */
  readonly #lookUps = new SingleFlight();

  constructor(allowedNetworks: readonly string[]) {
    this.#allowedNetworks = allowedNetworks;
  }

  /** The permitted addresses of a URL's host. Throws if there is none. */
  async resolve(hostname: string): Promise<[LookupAddress, ...LookupAddress[]]> {
    const host = withoutBrackets(hostname);
    const found = isIP(host)
      ? [{ address: host, family: isIP(host) }]
      : await this.#lookUps.run(host, () => dns.promises.lookup(host, { all: true }));
    const [first, ...others] = found.filter(({ address }) => this.#permits(address));
    if (!first) throw new RefusedAddressError();
    return [first, ...others];
  }

  /**
   * For the `lookup` of a connection to this host. The socket gets the very addresses that were
   * checked, so a name cannot change in between. Node looks up no literal address, so that is checked here.
   */
  lookupFor(hostname: string): LookupFunction {
    const host = withoutBrackets(hostname);
    if (isIP(host) && !this.#permits(host)) throw new RefusedAddressError();
    const resolve = callbackify((name: string) => this.resolve(name));
    return (name, { all }, callback) =>
      resolve(name, (error, found) => {
        if (error) callback(error, []);
        else if (all) callback(null, found);
        else callback(null, found[0].address, found[0].family);
      });
  }

  #permits(address: string): boolean {
    return isPublicOrIn(address, this.#allowedNetworks);
  }
}

function withoutBrackets(hostname: string): string {
  return hostname.replace(/^\[(.*)\]$/, '$1');
}
