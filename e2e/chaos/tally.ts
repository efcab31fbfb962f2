interface Receipt {
  name: string;
  atMs: number;
}

/** Compares what each client received with when each alarm was raised. */
export function tally(raisedAt: Map<string, number>, clients: Receipt[][]) {
  const missing: string[] = [];
  const repeated: string[] = [];
  const unknown: string[] = [];
  const delaysMs: number[] = [];
  for (const receipts of clients) {
    const seen = new Set<string>();
    for (const { name, atMs } of receipts) {
      if (!raisedAt.has(name)) unknown.push(name);
      else if (seen.has(name)) repeated.push(name);
      else delaysMs.push(atMs - raisedAt.get(name)!);
      seen.add(name);
    }
    missing.push(...[...raisedAt.keys()].filter((name) => !seen.has(name)));
  }

  delaysMs.sort((a, b) => a - b);
  const rank = (share: number) =>
    Math.round(delaysMs[Math.ceil(share * delaysMs.length) - 1] ?? NaN);
  const orders = new Set(clients.map((receipts) => receipts.map(({ name }) => name).join()));
  return {
    received: clients.map(({ length }) => length),
    missing,
    repeated,
    unknown,
    isOneOrder: orders.size === 1,
    delayMs: { median: rank(0.5), p99: rank(0.99), longest: rank(1) },
  };
}
