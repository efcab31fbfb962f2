import type { AnyVendor } from '@sightline/vendor';

/**
 * Every vendor. Each is loaded only when an account needs it.
 * Add a new one at the end: the order gives each its port in the deployment files.
 */
export const VENDORS = new Map<string, () => Promise<{ vendor: AnyVendor }>>([
  ['angelcam', () => import('@sightline/angelcam')],
  ['howen', () => import('@sightline/howen')],
  ['tongjiai', () => import('@sightline/tongjiai')],
  ['visionmax', () => import('@sightline/visionmax')],
  ['zenitel', () => import('@sightline/zenitel')],
]);

export function loadVendors(): Promise<AnyVendor[]> {
  return Promise.all([...VENDORS.values()].map(async (load) => (await load()).vendor));
}
