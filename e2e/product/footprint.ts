/** The environment in which a command prints its footprint. */
export const WATCHED = {
  NODE_OPTIONS: `--import ${new URL('footprint-probe.ts', import.meta.url).href}`,
};

/** Where a watched command has listened and connected, and the programs that it has run. */
export function footprintIn(output: string) {
  const noted = (kind: string) => {
    const lines = output.matchAll(new RegExp(`^footprint ${kind} (.*)$`, 'gm'));
    return [...new Set([...lines].map(([, what]) => what!))];
  };
  return { listens: noted('listens'), calls: noted('calls'), runs: noted('runs') };
}
