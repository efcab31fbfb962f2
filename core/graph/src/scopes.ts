import { SightlineError } from '@sightline/base';
import {
  defaultFieldResolver,
  isObjectType,
  Kind,
  type GraphQLField,
  type GraphQLFieldResolver,
  type GraphQLSchema,
} from 'graphql';
import type { OperationContext } from './context.ts';

type Resolver = GraphQLFieldResolver<unknown, OperationContext>;

function declaredScope({ name, astNode }: GraphQLField<unknown, unknown>): string | undefined {
  // Federation's own fields: the way in for entity hops, and the SDL.
  if (name === '_entities' || name === '_service') return 'read';
  const value = astNode?.directives?.find((directive) => directive.name.value === 'scope')
    ?.arguments?.[0]?.value;
  return value?.kind === Kind.STRING ? value.value : undefined;
}

function guarded(resolve: Resolver, fieldName: string, scope: string | undefined): Resolver {
  const message = scope
    ? `\`${fieldName}\` needs the \`${scope}\` scope.`
    : `\`${fieldName}\` declares no scope, so nobody may use it.`;
  return (parent, args, context, info) => {
    if (!context.caller.scopes.some((granted) => granted === scope)) {
      throw new SightlineError('FORBIDDEN', message);
    }
    return resolve(parent, args, context, info);
  };
}

/** Makes each field with `@scope` check it. A root field without one is denied. */
export function enforceScopes(schema: GraphQLSchema): void {
  const roots = new Set([
    schema.getQueryType(),
    schema.getMutationType(),
    schema.getSubscriptionType(),
  ]);
  for (const type of Object.values(schema.getTypeMap()).filter(isObjectType)) {
    for (const field of Object.values(type.getFields())) {
      const scope = declaredScope(field);
      if (scope === undefined && !roots.has(type)) continue;
      const step = type === schema.getSubscriptionType() ? 'subscribe' : 'resolve';
      field[step] = guarded(field[step] ?? defaultFieldResolver, field.name, scope);
    }
  }
}
