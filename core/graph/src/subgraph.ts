import type { IncomingMessage, ServerResponse } from 'node:http';
import type { Caller } from '@sightline/base';
import type { GraphQLSchema } from 'graphql';
import type { OperationContext } from './context.ts';

/** A subgraph that runs in this process, inside the gateway or behind a server of its own. */
export interface Subgraph {
  name: string;
  schema: GraphQLSchema;
  createContext(caller: Caller): OperationContext;
  /** Answers /webhooks/ACCOUNT_ID and /media/ACCOUNT_ID for its accounts. It never rejects. */
  handleHttp?(request: IncomingMessage, response: ServerResponse): Promise<void>;
  /** Begins the work that nobody asks for. Call it once webhooks can be received. */
  start(): void;
  close(): Promise<void>;
}
