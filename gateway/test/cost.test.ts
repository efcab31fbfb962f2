import { readPublicSdl, readSupergraphSdl } from '@sightline/schema';
import { buildSchema, getOperationAST, parse } from 'graphql';
import { expect, test } from 'vitest';
import { compileCost } from '../src/limits/cost.ts';
import { fragmentsOf } from '../src/limits/document-size.ts';
import { findVendorFields } from '../src/limits/vendor-fields.ts';

const model = {
  schema: buildSchema(readPublicSdl()),
  vendorFields: findVendorFields(readSupergraphSdl()),
};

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
  ['{ device(id: 1) { recordings(first: 200) { nodes { id } } } }', {}, 122],
  ['{ device(id: 1) { ...A ...A } } fragment A on Device { health { state } }', {}, 207],
])('%s with %j costs %i', (query, variables, expected) => {
  const document = parse(query);
  const costOf = compileCost(model, getOperationAST(document)!, fragmentsOf(document));
  expect(costOf(variables)).toBe(expected);
});
