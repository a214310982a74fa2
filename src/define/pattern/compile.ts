import { DefinitionError } from '../../diagnostics/errors.js';
import { nearest } from '../../diagnostics/near-miss.js';
import { Grammar } from '../../engine/grammar/grammar.js';
import type { Element } from '../../engine/grammar/graph.js';
import { type Parameter, parameter } from '../../engine/grammar/parameter.js';
import { firstOf } from '../../types/builtin/one-of.js';
import { Converter } from '../../types/contract/converter.js';
import { converterOf, isTypeName, TYPE_NAMES } from '../../types/registry.js';
import { keywordType } from '../keyword.js';
import { RESERVED_NAMES } from '../parameters.js';
import { Catalogue, type Source } from './catalogue.js';
import { MISSING } from './missing.js';
import { type Rules, reviewWith } from './review.js';
import { malformed, type Part, PatternReader, type Tag, type Written } from './syntax.js';
import { dynamicType, objectType, withSuffix } from './word-types.js';

const tagsIn = (parts: readonly Part[]): Tag[] =>
  parts.flatMap((part) => (part.kind === 'optional' ? tagsIn(part.parts) : part.kind === 'literal' ? [] : [part]));

/** `a|b`, as its alternatives. */
function alternatives({ text, start }: Written): Written[] {
  let at = start;
  return text.split('|').map((part) => {
    const from = at + part.length - part.trimStart().length;
    at += part.length + 1;
    return { text: part.trim(), start: from, end: from + part.trim().length };
  });
}

/** Turns patterns into one grammar, and collects what its review must know. */
class Compiler {
  readonly ids: string[] = [];
  readonly dynamics = new Map<Parameter, { related: string; words: Catalogue }>();
  readonly tokens = new Map<Parameter, Catalogue>();
  /** The pattern that is being compiled, and its tokens by id. */
  private source = '';
  private byId = new Map<string, Tag>();

  constructor(private readonly sources: Readonly<Record<string, unknown>>) {}

  branch(source: string): Element[] {
    const parts = new PatternReader(source).read();
    this.source = source;
    this.byId = new Map();
    for (const tag of tagsIn(parts)) if (tag.kind === 'token') this.declare(tag);
    return parts.map((part) => this.element(part));
  }

  private declare(tag: Tag): void {
    const id = this.required(tag, 'id');
    const earlier = this.byId.get(id.text)?.attributes.get('id');
    if (earlier) {
      const first = { span: earlier, message: 'First used here', primary: false };
      throw malformed(this.source, `The id '${id.text}' is used twice`, id, 'Give each token its own id', first);
    }
    if (RESERVED_NAMES.includes(id.text))
      throw malformed(this.source, `The id '${id.text}' is reserved`, id, 'Choose another');
    this.byId.set(id.text, tag);
    if (!this.ids.includes(id.text)) this.ids.push(id.text);
  }

  private element(part: Part): Element {
    if (part.kind === 'literal')
      return parameter({ kind: 'word', name: part.word, type: keywordType([part.word], true) });
    if (part.kind !== 'optional') return part.kind === 'token' ? this.token(part) : this.dynamic(part);
    const elements = part.parts.map((inner) => this.element(inner));
    const [only] = elements;
    // As an optional value, it is not skipped for a word that is clearly its own.
    if (elements.length === 1 && only?.kind === 'argument') return Object.assign(only, { optional: true });
    return { kind: 'optional', elements };
  }

  private token(tag: Tag): Parameter {
    const { text: name } = this.required(tag, 'id');
    const lists = this.listsOf(tag);
    const catalogue = lists.length > 0 ? new Catalogue(lists, this.attributesOf(tag)) : undefined;
    const types = alternatives(this.required(tag, 'type')).flatMap((type) => {
      if (!lists.some(([list]) => list === type.text)) return [this.valueType(type)];
      // The objects of all its sources are one alternative, so that a tie between two sources is seen.
      const kinds = lists.map(([list]) => list);
      return type.text === kinds[0] ? [objectType(kinds, catalogue as Catalogue)] : [];
    });
    const { suffix } = tag;
    const bare = types.length > 1 ? firstOf(types) : (types[0] as Converter);
    const type = suffix ? withSuffix(bare, suffix) : bare;
    const token = parameter({ name, position: this.ids.indexOf(name), type, fallback: MISSING, suffix });
    if (catalogue) this.tokens.set(token, catalogue);
    return token;
  }

  private dynamic(tag: Tag): Parameter {
    const related = this.required(tag, 'related');
    const token = this.byId.get(related.text);
    if (!token) throw this.unknown('token with the id', related, [...this.byId.keys()]);
    const attributes = this.attributesOf(tag);
    const fallback = tag.attributes.get('default')?.text.trim() || undefined;
    const words = new Catalogue(this.listsOf(token), attributes, fallback);
    const name = fallback ?? (attributes[0] as string);
    const dynamic = parameter({ kind: 'word', name, type: dynamicType(name, words) });
    this.dynamics.set(dynamic, { related: related.text, words });
    return dynamic;
  }

  /** The sources of objects among a token's types. */
  private listsOf(tag: Tag): [string, Source][] {
    return alternatives(this.required(tag, 'type')).flatMap(({ text }) => {
      const source = this.sourceOf(text);
      const list = typeof source === 'function' || (typeof source === 'object' && source && Symbol.iterator in source);
      return list ? [[text, source as Source] as [string, Source]] : [];
    });
  }

  private valueType(type: Written): Converter {
    const given = this.sourceOf(type.text) ?? type.text;
    if (given instanceof Converter || given instanceof RegExp || isTypeName(given)) return converterOf(given);
    if (given === type.text) throw this.unknown('type', type, Object.keys(this.sources), TYPE_NAMES);
    throw malformed(
      this.source,
      `The source '${type.text}' is not usable`,
      type,
      'Give a function, a list or a value type',
    );
  }

  private sourceOf(name: string): unknown {
    return Object.hasOwn(this.sources, name) ? this.sources[name] : undefined;
  }

  private attributesOf(tag: Tag): string[] {
    return alternatives(this.required(tag, 'attribute')).map(({ text }) => text);
  }

  private required({ kind, attributes, span }: Tag, name: string): Written {
    const value = attributes.get(name);
    if (value?.text.trim()) return value;
    throw malformed(this.source, `<${kind}> needs the attribute '${name}'`, span, `Add ${name}="…"`);
  }

  private unknown(what: string, typed: Written, known: string[], builtIn: readonly string[] = []): DefinitionError {
    const names = new Map([...known, ...builtIn].map((name) => [name.toLowerCase(), name]));
    const near = names.get(typed.text.toLowerCase()) ?? nearest(typed.text.toLowerCase(), names);
    const remedy = near
      ? `Did you mean '${near}'?`
      : known.length > 0
        ? `Use one of ${known.join(', ')}`
        : 'Add it first';
    return malformed(this.source, `There is no ${what} '${typed.text}'`, typed, remedy);
  }
}

export function compile(patterns: unknown, sources: object, options: Pick<Rules, 'where' | 'ties'>): Grammar {
  const list = [patterns].flat();
  if (list.length === 0 || !list.every((each) => typeof each === 'string')) {
    throw new DefinitionError(
      "pattern() needs a pattern's text, or a list of them: pattern('<pattern>…</pattern>', sources).",
    );
  }
  const compiler = new Compiler(sources as Record<string, unknown>);
  const branches = list.map((source) => compiler.branch(source));
  const { ids, dynamics, tokens } = compiler;
  return new Grammar([{ kind: 'either', branches }], [], { review: reviewWith({ ids, dynamics, tokens, ...options }) });
}
