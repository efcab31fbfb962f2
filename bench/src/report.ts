import { median, ratios, rounded, shown, withSpread, type Rounds } from './figures.ts';

export type Row = string[];

export interface Report {
  markdown: string;
  /** What `--json` prints. */
  keys: Record<string, number>;
}

export function table(head: Row, rows: Row[]): string {
  const widths = head.map((_, column) =>
    Math.max(3, ...[head, ...rows].map((row) => row[column]?.length ?? 0)),
  );
  const line = (row: Row): string =>
    `| ${widths.map((width, column) => (row[column] ?? '').padEnd(width)).join(' | ')} |`;
  return [head, widths.map((width) => '-'.repeat(width)), ...rows].map(line).join('\n');
}

/** Each contestant's rate and CPU time, and the rate of each of `compared` as a multiple of its rate. */
export function contestTable(
  titles: { rate: string; cpuUs: string },
  { rate, cpuUs }: { rate: Rounds; cpuUs: Rounds },
  compared: Record<string, string>,
): string {
  const columns = Object.entries(compared).filter(([, name]) => rate.has(name));
  return table(
    ['', titles.rate, titles.cpuUs, ...columns.map(([title]) => title)],
    [...rate].map(([name, rounds]) => [
      name,
      withSpread(rounds),
      shown(median(cpuUs.get(name) ?? [])),
      ...columns.map(([, ours]) => (ours === name ? '' : withSpread(ratios(rate, ours, name)))),
    ]),
  );
}

export function medianRatio(rounds: Rounds, name: string, peer: string): number {
  return rounded(median(ratios(rounds, name, peer)));
}
