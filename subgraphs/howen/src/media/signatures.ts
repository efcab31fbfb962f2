// The signature in a download URL never expires, so it is a secret as much as a token is.
const SIGNATURES = /(?<=[?&]token=)\w+/g;

export function signaturesIn(url: string): string[] {
  return url.match(SIGNATURES) ?? [];
}

/** A copy of a JSON object in which no download URL works. */
export function withoutSignatures(value: object): unknown {
  return JSON.parse(JSON.stringify(value).replaceAll(SIGNATURES, '[hidden]'));
}
