import { formatRfc3339, parseRfc3339, type Instant } from '@sightline/base';
import { GraphQLError, GraphQLScalarType, Kind } from 'graphql';

export function parseDateTime(value: unknown): Instant {
  const instant = typeof value === 'string' ? parseRfc3339(value) : null;
  if (instant !== null) return instant;
  throw new GraphQLError(
    'A DateTime is a date and time with an offset or Z, such as "2026-03-01T08:00:00Z".',
    {
      extensions: { code: 'BAD_USER_INPUT' },
    },
  );
}

export const scalars = {
  DateTime: new GraphQLScalarType<Instant, string>({
    name: 'DateTime',
    serialize: (instant) => formatRfc3339(instant as Instant),
    parseValue: parseDateTime,
    parseLiteral: (node) => parseDateTime(node.kind === Kind.STRING ? node.value : null),
  }),
  JSON: new GraphQLScalarType({ name: 'JSON' }),
};
