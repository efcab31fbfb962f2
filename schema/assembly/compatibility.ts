import { buildSchema, findBreakingChanges } from 'graphql';

/** Throws if an operation that is valid against the committed schema could stop working. */
export function checkKeepsClientsWorking(committedSdl: string, sdl: string): void {
  const changes = findBreakingChanges(buildSchema(committedSdl), buildSchema(sdl));
  if (changes.length === 0) return;
  const causes = changes.map(({ description }) => `- ${description}`);
  throw new Error(['This would break clients. Add and deprecate instead:', ...causes].join('\n'));
}
