import { onTestFinished } from 'vitest';
import { closing } from '../harness/cleanup.ts';
import type { ApiClient, Json } from '../harness/client.ts';
import { Receiver } from '../harness/receiver.ts';

export const SAVE = `mutation ($input: WebhookEndpointInput!) {
  saveWebhookEndpoint(input: $input) { secret endpoint { id url enabled filter } } }`;
export const DELETE = 'mutation ($id: ID!) { deleteWebhookEndpoint(id: $id) }';
export const REPLAY = `mutation ($id: ID!, $from: DateTime!, $to: DateTime!) {
  replayWebhooks(endpointId: $id, from: $from, to: $to) }`;
export const LIST = `{ webhookEndpoints { id url enabled waiting problem
  attempts(first: 1000) { eventId sentAt status problem } } }`;

/** A new receiver, and an endpoint for it that is deleted when the test ends. */
export async function anEndpoint(api: ApiClient, input: Json = {}) {
  const receiver = await closing(Receiver.start());
  const url: string = input.url?.(receiver) ?? receiver.url;
  const { secret, endpoint } = (await api.query(SAVE, { input: { ...input, url } }))
    .saveWebhookEndpoint;
  const { id } = endpoint as { id: string };
  onTestFinished(async () => {
    await api.request(DELETE, { id }).catch(() => {});
  });
  const readAs = async (by: ApiClient) =>
    (await by.query(LIST)).webhookEndpoints.find((each: Json) => each.id === id);
  return {
    id,
    receiver,
    secret: secret as string,
    save: async (changes: object, by = api) =>
      (await by.query(SAVE, { input: { id, url: endpoint.url, ...changes } })).saveWebhookEndpoint,
    read: () => readAs(api),
    readAs,
  };
}
