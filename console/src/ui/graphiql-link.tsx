import type { TypedDocumentNode } from '@apollo/client';
import { print } from 'graphql';
import { Braces } from 'lucide-react';
import { useMemo, type ReactNode } from 'react';

interface GraphiqlLinkProps<Variables> {
  operation: TypedDocumentNode<unknown, Variables>;
  variables: NoInfer<Variables>;
}

/** Opens the very operation that a view runs, with its variables. */
export function GraphiqlLink<Variables>(props: GraphiqlLinkProps<Variables>): ReactNode {
  const query = useMemo(() => print(props.operation), [props.operation]);
  const params = new URLSearchParams({
    query,
    variables: JSON.stringify(props.variables, null, 2),
  });
  return (
    <a
      className="button quiet graphiql-link"
      href={`graphql?${params.toString()}`}
      target="_blank"
      rel="opener"
      aria-label="Open in GraphiQL"
      title="Open this operation in GraphiQL"
    >
      <Braces />
      <span>GraphiQL</span>
    </a>
  );
}
