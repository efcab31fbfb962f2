import { once } from 'node:events';
import { createServer, type RequestListener } from 'node:http';
import type { AddressInfo } from 'node:net';
import { configSchema } from '@sightline/cli';
import { createGateway, type Backend } from '@sightline/gateway';
import {
  createExecutor,
  createSubgraphServer,
  joinSubgraphs,
  RemoteSubgraph,
  toPublicError,
  type SubgraphExecutor,
  type SubgraphRequest,
} from '@sightline/graph';
import type { Account, Platform } from '@sightline/platform';
import type { FormattedExecutionResult } from 'graphql';
import { createClient } from 'graphql-ws';
import { WebSocket } from 'ws';
import { startScripted } from '../harness/scripted.ts';
import { TEST_SECRET, type Site } from '../harness/site.ts';
import { vendorOutage, VENDORS, type FakeData } from './fake-data.ts';

export interface Params {
  query: string;
  operationName: string | undefined;
  variables: Record<string, unknown>;
}

export interface TestGateway {
  name: string;
  overHttp(params: Params): Promise<FormattedExecutionResult[]>;
  overSocket(params: Params): Promise<FormattedExecutionResult[]>;
}

/** While it is set, the failing vendor's whole subgraph is unreachable, and not only its fields fail. */
export interface Outage {
  isOfSubgraph: boolean;
}

async function serve(site: Site, listener: RequestListener) {
  const server = createServer(listener).listen(0, '127.0.0.1');
  await once(server, 'listening');
  await site.add({ close: () => server.close().closeAllConnections() });
  return { server, address: `127.0.0.1:${(server.address() as AddressInfo).port}/graphql` };
}

async function startGateway(site: Site, platform: Platform, name: string, backend: Backend) {
  const limits = { cost: 1e12 };
  const settings = configSchema.parse({
    secret: TEST_SECRET,
    auth: 'none',
    accounts: [{}],
    limits,
  });
  const gateway = await site.add(
    createGateway({ platform, settings, backend, accountHandlers: new Map() }),
  );
  const { server, address } = await serve(site, (...both) => void gateway.handle(...both));
  server.on('upgrade', (request, wire, head) => gateway.upgrade(request, wire, head));
  const client = createClient({ url: `ws://${address}`, webSocketImpl: WebSocket, lazy: false });
  await site.add({ close: () => Promise.all([client.dispose(), gateway.closeSockets()]) });

  return {
    name,
    async overHttp(params) {
      const response = await fetch(`http://${address}`, {
        method: 'POST',
        headers: { 'content-type': 'application/json' },
        body: JSON.stringify(params),
      });
      return [(await response.json()) as FormattedExecutionResult];
    },
    async overSocket(params) {
      const results: FormattedExecutionResult[] = [];
      try {
        for await (const result of client.iterate(params)) results.push(result);
      } catch (errors) {
        if (!Array.isArray(errors)) throw errors;
        results.push({ errors });
      }
      return results;
    },
  } satisfies TestGateway;
}

/** The real gateway on each engine, in one process and with each subgraph behind its own server. */
export async function startGateways(site: Site, data: FakeData, outage: Outage) {
  const host = await site.add(startScripted());
  const accounts = VENDORS.map((id) => [id, { id, vendor: id.toUpperCase() } as Account] as const);
  const platform = { ...host.platform, accounts: new Map(accounts) };
  const subgraphs = data.subgraphs(platform);

  function failable(name: string, execute: SubgraphExecutor): SubgraphExecutor {
    return async (request) => {
      if (!outage.isOfSubgraph || name !== data.failingVendor) return execute(request);
      const originalError = vendorOutage(name);
      return { data: null, errors: [toPublicError(platform, { message: '', originalError })] };
    };
  }

  // Each gateway has executors of its own, so that its first run of an operation is interpreted.
  async function executorsFor(isSplit: boolean) {
    const executors = new Map<string, SubgraphExecutor>();
    for (const subgraph of subgraphs) {
      let execute = createExecutor(platform, subgraph);
      if (isSplit) {
        const service = await site.add(createSubgraphServer(platform, subgraph));
        const { address } = await serve(site, (...both) => void service.handle(...both));
        const remote = new RemoteSubgraph(platform, subgraph.name, [`http://${address}`]);
        execute = (await site.add(remote)).execute;
      }
      executors.set(subgraph.name, failable(subgraph.name, execute));
    }
    return executors;
  }

  // The real gateway runs fewer root fields itself, which random operations would seldom keep to.
  const fleet = subgraphs.find(({ name }) => name === 'fleet')!;
  const executeHere = createExecutor(platform, joinSubgraphs(platform, [fleet]));
  const local = {
    rootFields: Object.keys(fleet.schema.getQueryType()!.getFields()).filter(
      (name) => !name.startsWith('_'),
    ),
    execute(request: SubgraphRequest) {
      data.localRuns += 1;
      return executeHere(request);
    },
  };

  const execute = createExecutor(platform, joinSubgraphs(platform, subgraphs));
  const gateways: TestGateway[] = [
    await startGateway(site, platform, 'joined', { engine: 'joined', execute }),
  ];
  for (const isSplit of [false, true]) {
    for (const engine of ['router', 'stitching'] as const) {
      const backend = {
        engine,
        executors: await executorsFor(isSplit),
        local: isSplit && engine === 'router' ? local : undefined,
      };
      gateways.push(
        await startGateway(site, platform, isSplit ? `split ${engine}` : engine, backend),
      );
    }
  }
  return gateways;
}
