import { z } from 'zod/mini';

const TIMEOUT_MS = 30_000;

const refusalSchema = z.object({ code: z.string(), message: z.string() });

export async function refusalIn(response: Response): Promise<string> {
  const refusal = refusalSchema.safeParse(await response.json().catch(() => null));
  return refusal.data?.message ?? `The server answered ${response.status}.`;
}

/** A player hides the body of a failed request, and that is where the gateway gives the cause. */
export async function explainFailure(url: string, signal: AbortSignal): Promise<string> {
  try {
    const response = await fetch(url, {
      signal: AbortSignal.any([signal, AbortSignal.timeout(TIMEOUT_MS)]),
    });
    if (response.ok) {
      await response.body?.cancel();
      return 'The stream broke off, or this browser cannot decode it.';
    }
    return await refusalIn(response);
  } catch {
    return 'The stream cannot be reached.';
  }
}
