import { createHash } from 'node:crypto';

/** Hex digits that are the same for the same seed and purpose. */
export function derive(seed: string, purpose: string, length: number): string {
  return createHash('sha256').update(`visionmax ${seed} ${purpose}`).digest('hex').slice(0, length);
}
