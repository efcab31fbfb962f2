// Federation cannot pass a sighting's times to a field of its device, so fleet asks the vendor's
// subgraph itself, as the caller. An operation's sightings share one request, and so one allowance.
import {
  currentScope,
  formatRfc3339,
  parseRfc3339,
  SECOND_MS,
  SightlineError,
  type ErrorCode,
  type ErrorDetails,
  type MediaRecord,
} from '@sightline/base';
import {
  checkChannel,
  entityTypeNames,
  type OperationContext,
  type SightingParent,
  type SubgraphExecutor,
} from '@sightline/graph';
import { parse, type ExecutionResult, type GraphQLError } from 'graphql';

/** Runs an operation on a vendor's subgraph, by that subgraph's name. */
export type VendorExecutors = ReadonlyMap<string, SubgraphExecutor>;

interface Question extends SightingParent {
  channel: number | null;
}

type Link = Omit<MediaRecord, 'expiresAt'> & { expiresAt: string | null };

interface Answer {
  playback?: Link[] | null;
  recordings?: { nodes: { media: Link[] | null }[] } | null;
}

/** A pass may last a second, which is too short to play. */
const SHORTEST_FOOTAGE_MS = 30 * SECOND_MS;
const LINK = '{ format url channel label expiresAt }';

function fieldFor({ device, from, to, channel }: Question): string {
  const marginMs = Math.max(0, Math.ceil((SHORTEST_FOOTAGE_MS - (to - from)) / 2));
  const range = `from: "${formatRfc3339(from - marginMs)}", to: "${formatRfc3339(to + marginMs)}"`;
  const args = `${range}, channel: ${channel}`;
  return device.unsupported.PLAYBACK
    ? `recordings(${args}) { nodes { media ${LINK} } }`
    : `playback(${args}) ${LINK}`;
}

function toError({ message, extensions }: GraphQLError): SightlineError {
  const { code, ...details } = extensions as ErrorDetails & { code?: ErrorCode };
  return new SightlineError(code ?? 'INTERNAL_SERVER_ERROR', message, details);
}

function linksIn({ playback, recordings }: Answer): MediaRecord[] {
  const links = playback ?? recordings?.nodes.flatMap(({ media }) => media ?? []) ?? [];
  return links.map((link) => ({ ...link, expiresAt: parseRfc3339(link.expiresAt ?? '') }));
}

export class Footage {
  readonly #executors: VendorExecutors;
  readonly #deviceTypes = entityTypeNames('fleet', 'Device');

  constructor(executors: VendorExecutors) {
    this.#executors = executors;
  }

  async of(
    context: OperationContext,
    sighting: SightingParent,
    channel: number | null,
  ): Promise<MediaRecord[]> {
    const { device } = sighting;
    checkChannel(device, channel);
    if (device.unsupported.PLAYBACK && device.unsupported.RECORDINGS) return [];
    const name = device.vendor.toLowerCase();
    return context.loaders
      .get(`footage ${name}`, (questions: readonly Question[]) =>
        this.#ask(context, name, questions),
      )
      .load({ ...sighting, channel });
  }

  async #ask(
    { caller }: OperationContext,
    name: string,
    questions: readonly Question[],
  ): Promise<(MediaRecord[] | Error)[]> {
    const execute = this.#executors.get(name);
    if (!execute) {
      throw new SightlineError(
        'UNSUPPORTED',
        `The fleet service needs \`subgraphs.${name}\` to find footage.`,
      );
    }
    const __typename = this.#deviceTypes.get(name.toUpperCase());
    const declared = questions.map((_, index) => `$d${index}: [_Any!]!`);
    const fields = questions.map(
      (question, index) =>
        `d${index}: _entities(representations: $d${index}) { ... on ${__typename} { ${fieldFor(question)} } }`,
    );
    const variables = questions.map(
      ({ device }, index) => [`d${index}`, [{ __typename, id: device.id }]] as const,
    );
    const { data, errors = [] } = (await execute({
      document: parse(`query (${declared.join(' ')}) { ${fields.join(' ')} }`),
      variables: Object.fromEntries(variables),
      caller,
      requestId: currentScope().requestId,
    })) as ExecutionResult<Record<string, (Answer | null)[]>>;

    return questions.map((_, index) => {
      const error =
        errors.find(({ path }) => path?.[0] === `d${index}`) ?? (data ? undefined : errors[0]);
      return error ? toError(error) : linksIn(data?.[`d${index}`]?.[0] ?? {});
    });
  }
}
