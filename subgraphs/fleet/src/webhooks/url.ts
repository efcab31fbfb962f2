import { badInput } from '@sightline/base';

const LONGEST_URL = 2000;
export const HIDDEN = '***';

function canDecode(text: string): boolean {
  try {
    decodeURIComponent(text);
    return true;
  } catch {
    return false;
  }
}

/** No message repeats the text, which may hold a credential. */
export function parseEndpointUrl(text: string): URL {
  if (text.length > LONGEST_URL) {
    throw badInput(`\`url\` may have at most ${LONGEST_URL} characters, and has ${text.length}.`);
  }
  const url = URL.canParse(text) ? new URL(text) : null;
  if (!url || !['http:', 'https:'].includes(url.protocol) || url.port === '0') {
    throw badInput('`url` must be a whole URL that starts with https:// or http://.');
  }
  if (!canDecode(url.username) || !canDecode(url.password)) {
    throw badInput('In the user and password of `url`, write % as %25.');
  }
  if (url.username === HIDDEN || [...url.searchParams].flat().includes(HIDDEN)) {
    throw badInput(`\`url\` has ${HIDDEN} in place of a hidden part. To change it, give it whole.`);
  }
  url.hash = '';
  return url;
}

/** Hides the places where URLs carry credentials. */
export function shownUrl(text: string): string {
  const { protocol, username, password, host, pathname, search } = new URL(text);
  const user = username || password ? `${HIDDEN}@` : '';
  // A part with no value may itself be the token, and then its `=` can only be Base64's padding.
  const query = search.replaceAll(/(?<=[?&])(?:([^&=]+=)(?=[^&=]))?[^&]+/g, `$1${HIDDEN}`);
  return `${protocol}//${user}${host}${pathname}${query}`;
}
