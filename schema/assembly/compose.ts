import { composeServices, compositionHasErrors } from '@theguild/federation-composition';
import { buildSchema, parse, printSchema } from 'graphql';
import type { SdlByName } from './assemble.ts';

export function compose(subgraphs: SdlByName): { supergraphSdl: string; publicSdl: string } {
  const result = composeServices(
    // The gateway is told at start-up where each subgraph runs, so these URLs are only names.
    Object.entries(subgraphs).map(([name, sdl]) => ({
      name,
      typeDefs: parse(sdl),
      url: `subgraph:${name}`,
    })),
  );
  if (compositionHasErrors(result)) {
    const causes = result.errors.map(({ message }) => `- ${message}`);
    throw new Error(['The subgraphs do not compose:', ...causes].join('\n'));
  }
  return {
    supergraphSdl: `${result.supergraphSdl.trim()}\n`,
    publicSdl: `${printSchema(buildSchema(result.publicSdl))}\n`,
  };
}
