import { badInput } from '@sightline/base';
import {
  Kind,
  Lexer,
  Source,
  TokenKind,
  type DocumentNode,
  type FragmentDefinitionNode,
  type SelectionSetNode,
} from 'graphql';
import type { GatewayLimits } from '../settings.ts';

/** The parser recurses for each bracket. */
const MAX_OPEN_BRACKETS = 100;
/** Validation compares all fields of one name, and all fragments in one place, in pairs. */
const MAX_REPEATS = 100;

const OPENING = new Set([TokenKind.BRACE_L, TokenKind.BRACKET_L]);
const CLOSING = new Set([TokenKind.BRACE_R, TokenKind.BRACKET_R]);

export type Fragments = ReadonlyMap<string, FragmentDefinitionNode>;

function tooDeep(what: string, { depth }: GatewayLimits): Error {
  return badInput(`${what} may be nested ${depth} deep at most (limits.depth).`);
}

/** Runs before the parser, and gives the number of tokens. */
export function checkTokens(query: string, limits: GatewayLimits): number {
  const lexer = new Lexer(new Source(query));
  let tokens = 0;
  let openBrackets = 0;
  for (let token = lexer.advance(); ; token = lexer.advance()) {
    // The lexer skips comments, but a document keeps them.
    for (let before = token.prev; before?.kind === TokenKind.COMMENT; before = before.prev) {
      tokens++;
    }
    if (token.kind !== TokenKind.EOF) tokens++;
    if (tokens > limits.documentTokens) {
      throw badInput(
        `A document may have ${limits.documentTokens} tokens at most (limits.documentTokens). Pass long lists as variables.`,
      );
    }
    if (token.kind === TokenKind.EOF) return tokens;
    if (CLOSING.has(token.kind)) openBrackets--;
    if (OPENING.has(token.kind) && ++openBrackets > MAX_OPEN_BRACKETS) {
      throw tooDeep('Fields and values', limits);
    }
  }
}

export function fragmentsOf({ definitions }: DocumentNode): Fragments {
  const fragments = definitions.filter((node) => node.kind === Kind.FRAGMENT_DEFINITION);
  return new Map(fragments.map((fragment) => [fragment.name.value, fragment]));
}

/** One key of the answer, which the document may select many times. */
interface AnswerNode {
  depth: number;
  repeats: number;
  children: Map<string, AnswerNode>;
}

function enter(parent: AnswerNode, name: string): AnswerNode {
  const child = parent.children.get(name) ?? {
    depth: parent.depth + 1,
    repeats: 0,
    children: new Map(),
  };
  parent.children.set(name, child);
  if (++child.repeats > MAX_REPEATS) {
    throw badInput(
      `One selection may repeat a field, or hold fragments, ${MAX_REPEATS} times at most.`,
    );
  }
  return child;
}

/** Runs before validation and stops at the first limit, so its own work is bounded. */
export function checkSelections(document: DocumentNode, limits: GatewayLimits): void {
  const fragments = fragmentsOf(document);
  const reached = new Set<SelectionSetNode>();
  const open = new Set<SelectionSetNode>();
  let fields = 0;
  let aliases = 0;

  function walk(set: SelectionSetNode | undefined, parent: AnswerNode): void {
    // Validation reports an unknown fragment, and one that spreads itself.
    if (!set || open.has(set)) return;
    reached.add(set);
    open.add(set);
    for (const node of set.selections) {
      if (++fields > limits.fields) {
        throw badInput(`A document may select ${limits.fields} fields at most (limits.fields).`);
      }
      if (node.kind === Kind.FIELD) {
        if (node.alias && ++aliases > limits.aliases) {
          throw badInput(`A document may have ${limits.aliases} aliases at most (limits.aliases).`);
        }
        if (parent.depth >= limits.depth) throw tooDeep('Fields', limits);
        walk(node.selectionSet, enter(parent, (node.alias ?? node.name).value));
      } else {
        // All fragments in one place count as repeats of one name, which no field can have.
        enter(parent, '...');
        const fragment = node.kind === Kind.INLINE_FRAGMENT ? node : fragments.get(node.name.value);
        walk(fragment?.selectionSet, parent);
      }
    }
    open.delete(set);
  }

  // Operations come first. A fragment that none of them reaches is validated all the same.
  for (const kind of [Kind.OPERATION_DEFINITION, Kind.FRAGMENT_DEFINITION]) {
    for (const node of document.definitions) {
      if (node.kind === kind && 'selectionSet' in node && !reached.has(node.selectionSet)) {
        walk(node.selectionSet, { depth: 0, repeats: 0, children: new Map() });
      }
    }
  }
}

export function checkVariables(value: unknown, limits: GatewayLimits, depth = 0): void {
  if (typeof value !== 'object' || value === null) return;
  if (depth > limits.depth) throw tooDeep('Variables', limits);
  for (const item of Object.values(value)) checkVariables(item, limits, depth + 1);
}
