import { X509Certificate } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { z } from 'zod';
import { quoted } from './errors.ts';
import { fileProblem } from './system-errors.ts';
import { TimeZone } from './time/zone.ts';

export interface ConfigContext {
  /** Where relative paths start. */
  folder: string;
}

/** A value that is text, whatever it looks like. The file's reader keeps `007` as written. */
export const configText = z.string().min(1, 'must not be empty');

/** Gives the URL without a slash at its end. */
export function configUrl(...protocols: string[]): z.ZodType<string, string> {
  const starts = protocols.map((protocol) => `${protocol}://`).join(' or ');
  return z
    .url({
      protocol: new RegExp(`^(${protocols.join('|')})$`),
      error: (issue) =>
        issue.input === undefined ? undefined : `must be a URL that starts with ${starts}`,
      abort: true,
    })
    .refine(
      (url) => !new URL(url).username && !new URL(url).password,
      'must not hold a user name or password',
    )
    .overwrite((url) => url.replace(/\/+$/, ''));
}

export const configTimeZone = configText.transform((name, check) => {
  try {
    return new TimeZone(name);
  } catch {
    check.addIssue(`${quoted(name)} is not a time zone: use a name such as Europe/Oslo`);
    return z.NEVER;
  }
});

/** Reads the file that a key names. What `read` throws becomes that key's error. */
export function configFile<T>(
  context: ConfigContext,
  read: (bytes: Buffer) => T,
): z.ZodType<T, string> {
  return configText.transform((path, check) => {
    try {
      return read(readFileSync(resolve(context.folder, path)));
    } catch (error) {
      check.addIssue(fileProblem(path, error));
      return z.NEVER;
    }
  });
}

export function readCertificates(bytes: Buffer): string {
  try {
    const first = new X509Certificate(bytes).toString();
    return bytes.includes('-----BEGIN') ? bytes.toString() : first;
  } catch {
    throw new Error('holds no certificate in PEM or DER form');
  }
}
