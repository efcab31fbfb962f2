import { readPublicSdl, readSupergraphSdl } from '@sightline/schema';
import { buildSchema } from 'graphql';
import { expect, test } from 'vitest';
import { z } from 'zod';
import { Documents, type Admitted } from '../src/graph/operations/documents.ts';
import { costOf } from '../src/limits/cost.ts';
import { findVendorFields } from '../src/limits/vendor-fields.ts';
import { gatewayLimitsShape } from '../src/settings.ts';

const vendorFields = findVendorFields(readSupergraphSdl());
const documents = new Documents({
  schema: buildSchema(readPublicSdl()),
  vendorFields,
  limits: z.object(gatewayLimitsShape).parse({}),
  runsJoined: () => true,
});
const RANGE = 'from: "2026-03-01T08:00:00Z", to: "2026-03-01T09:00:00Z"';
const HEALTH =
  'query ($on: Boolean = true) { device(id: 1) { health @include(if: $on) { state } } }';

test.each([
  ['{ devices(first: 1000) { nodes { id liveStreams { url } } } }', {}, 104_002],
  ['{ devices { nodes { id } } }', {}, 102],
  ['{ devices(first: null) { nodes { id } } }', {}, 102],
  ['{ devices(first: -5) { nodes { id } } }', {}, 2],
  ['query ($n: Int = 7) { devices(first: $n) { nodes { id } } }', {}, 9],
  ['query ($n: Int = 7) { devices(first: $n) { nodes { id } } }', { n: 3 }, 5],
  ['{ devices(filter: { ids: ["a:1", "a:2"] }) { nodes { id } } }', {}, 4],
  // GraphQL takes a single value for a list of one.
  ['{ devices(filter: { ids: "a:1" }) { nodes { id } } }', {}, 3],
  ['query ($f: DeviceFilter) { devices(filter: $f) { nodes { id } } }', { f: { ids: null } }, 102],
  ['{ device(id: 1) { capabilities { feature } channels { number } } }', {}, 16],
  [`{ device(id: 1) { recordings(${RANGE}, first: 200) { nodes { id } } } }`, {}, 122],
  ['{ groups { name } device(id: 1) { groups } }', {}, 10_003],
  ['{ webhookEndpoints { attempts(first: 1000) { status } } }', {}, 100_101],
  // Only what runs is counted: a merged field once, a skipped one never, and one type of several.
  ['{ device(id: 1) { ...A ...A } } fragment A on Device { health { state } }', {}, 104],
  [HEALTH, {}, 104],
  [HEALTH, { on: false }, 1],
  ['{ device(id: 1) { ... on HowenDevice { sim } ... on ZenitelDevice { name } } }', {}, 101],
  ['query ($id: ID = 1) { devices(filter: { ids: [$id] }) { nodes { id } } }', {}, 3],
  ['query ($ids: [ID!]) { devices(filter: { ids: $ids }) { nodes { id } } }', {}, 102],
])('%s with %j costs %i', (query, variables, expected) => {
  const admitted = documents.admit({ query, variables }) as Admitted;
  expect(costOf(admitted.operation.root, admitted.variables, vendorFields)).toBe(expected);
});
