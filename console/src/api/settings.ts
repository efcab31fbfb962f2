import { z } from 'zod/mini';

const TIMEOUT_MS = 15_000;

const authSchema = z.union([
  z.object({ enabled: z.literal(false) }),
  z.object({
    enabled: z.literal(true),
    issuer: z.string(),
    clientId: z.nullable(z.string()),
    scope: z.string(),
    audience: z.optional(z.string()),
  }),
]);

const consoleSchema = z.object({
  tiles: z.optional(
    z.object({
      url: z.string(),
      darkUrl: z.optional(z.string()),
      attribution: z.string(),
      maxZoom: z.number(),
    }),
  ),
  openStreetMapUrl: z.optional(z.string()),
});

export type AuthSettings = z.infer<typeof authSchema>;
export type ConsoleSettings = z.infer<typeof consoleSchema>;

/** Relative to the page, so that the console also works below a path. */
export function gatewayUrl(path: string): string {
  return new URL(path, location.href).href;
}

async function readJson(path: string): Promise<unknown> {
  const response = await fetch(gatewayUrl(path), { signal: AbortSignal.timeout(TIMEOUT_MS) });
  if (!response.ok) throw new Error(`The gateway answered ${response.status} for ${path}.`);
  return response.json();
}

export async function readAuthSettings(): Promise<AuthSettings> {
  return authSchema.parse(await readJson('auth.json'));
}

export async function readConsoleSettings(): Promise<ConsoleSettings> {
  return consoleSchema.parse(await readJson('console.json'));
}
