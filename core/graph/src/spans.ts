import type { SpanDetails } from '@sightline/base';
import type { ExecutionResult, OperationDefinitionNode } from 'graphql';

type Outcome = ExecutionResult | AsyncIterable<ExecutionResult>;

/** A client chooses an operation's name, which could be of any length. */
const LONGEST_NAME = 100;

function attributesOf(outcome: Outcome): Record<string, string> {
  const [error] = Symbol.asyncIterator in outcome ? [] : (outcome.errors ?? []);
  if (!error) return {};
  const { code } = error.extensions;
  return { 'error.type': typeof code === 'string' ? code : '_OTHER' };
}

/** It leaves the document out, because arguments can be written into that. */
export function operationSpan(
  { operation: type, name: nameNode }: OperationDefinitionNode,
  requestId: string,
): SpanDetails<Outcome> {
  const name = nameNode?.value.slice(0, LONGEST_NAME);
  return {
    name: name ? `${type} ${name}` : type,
    kind: 'SERVER',
    attributes: {
      'graphql.operation.type': type,
      'graphql.operation.name': name,
      'sightline.request_id': requestId,
    },
    attributesOf,
  };
}

/** One end of a request to a subgraph in another process. */
export function subgraphSpan(subgraph: string, kind: 'CLIENT' | 'SERVER'): SpanDetails<Outcome> {
  const attributes = { 'sightline.subgraph': subgraph };
  return { name: `subgraph ${subgraph}`, kind, attributes, attributesOf };
}
