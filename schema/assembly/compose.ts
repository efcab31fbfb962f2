import { composeServices, compositionHasErrors } from '@theguild/federation-composition';
import { buildASTSchema, parse, printSchema, visit, type NameNode } from 'graphql';
import type { SdlByName } from './assemble.ts';

/** A name that starts with `_` is for the gateway alone. */
function dropIfPrivate({ name }: { name: NameNode }): null | undefined {
  return name.value.startsWith('_') ? null : undefined;
}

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
  const api = visit(parse(result.publicSdl), {
    FieldDefinition: dropIfPrivate,
    ObjectTypeDefinition: dropIfPrivate,
  });
  return {
    supergraphSdl: `${result.supergraphSdl.trim()}\n`,
    publicSdl: `${printSchema(buildASTSchema(api))}\n`,
  };
}
