import { createHash } from 'node:crypto';

export function md5(text: string): string {
  return createHash('md5').update(text).digest('hex');
}

/** An id in Howen's style, such as `B5A41067-6FB24946-9D4C7E3F-140A115E`. */
export function guid(...parts: (string | number)[]): string {
  return md5(parts.join('/'))
    .toUpperCase()
    .replace(/(.{8})(?!$)/g, '$1-');
}
