import { INSIDE, isRunnable, leafOf, nameOf, type Path, pathsUnder, signaturesOf } from '../commands/definition.js';
import { route } from '../commands/routing/route.js';
import type { AnyRouter } from '../commands/routing/router.js';
import type { Settings } from '../commands/routing/settings.js';
import { parseText } from '../commands/running/invocation.js';
import { chatMessagesWith } from '../diagnostics/chat-messages.js';
import { checkOptions } from '../diagnostics/errors.js';
import type { Diagnostic } from '../diagnostics/report.js';
import type { Grammar } from '../engine/grammar/grammar.js';
import { mayBeLeftOut, type Parameter } from '../engine/grammar/parameter.js';
import { usageOf } from '../engine/grammar/usage.js';
import { Input } from '../engine/input/input.js';
import { subjectOf } from '../engine/report/explain.js';
import type { Context } from '../types/contract/context.js';
import type { Converter } from '../types/contract/converter.js';
import { Refusal } from '../types/contract/refusal.js';
import { Scope } from '../types/contract/scope.js';
import { admitted } from '../types/contract/untyped.js';
import { memoryDirectory } from '../types/directory/memory-directory.js';
import { edgesOf, isRequired, Samples } from './samples.js';
import { idFor, listsOf, POPULATION, type Population } from './server.js';

const REPLIED = idFor(5, 0);
const COMMON_PREFIXES = ['!', '/'];
const english = chatMessagesWith(undefined);
const all = async (findings: Promise<string[]>[]) => (await Promise.all(findings)).flat();

/** Looks for what is wrong with the definition of one command. Each finding says what to do. */
class Audit {
  private readonly grammars: Grammar[];

  /** Unless the lists are `complete`, a name in an example may be of anyone. */
  constructor(
    private readonly settings: Settings,
    private readonly path: Path,
    private readonly samples: Samples,
    private readonly complete: boolean,
  ) {
    this.grammars = signaturesOf(leafOf(path)).flatMap(({ grammar }) => grammar ?? []);
  }

  async findings(): Promise<string[]> {
    const built = this.grammars.filter(({ review }) => !review);
    const parameters = [...new Set(this.grammars.flatMap((grammar) => grammar.parameters))];
    const findings = await all([
      ...leafOf(this.path).examples.map((example) => this.example(example)),
      ...parameters.flatMap((parameter) => [this.fallback(parameter), this.members(parameter, parameter.type)]),
      ...built.flatMap((grammar) => [
        this.overload(grammar),
        ...grammar.positionals.map((each) => this.optional(grammar, each)),
      ]),
    ]);
    return [...new Set([...this.handler(), ...this.names(), ...findings])];
  }

  private handler(): string[] {
    const command = leafOf(this.path);
    const { grammar, subcommands } = command[INSIDE];
    const onlyGroupsOthers = subcommands.commands.size > 0 && !grammar;
    return isRunnable(command) || onlyGroupsOthers ? [] : ['It has no handler. Give it one with .execute().'];
  }

  /** With the prefix `!`, people would have to type `!!ban` for a command named `!ban`. */
  private names(): string[] {
    const { prefix } = this.settings.options;
    const own = typeof prefix === 'function' ? [] : [prefix ?? []].flat();
    if (own.includes('')) return [];
    // A prefix that ends in a letter may well be the start of a word.
    const marks = [...own.filter((each) => /[^\p{L}\p{N}]$/u.test(each)), ...COMMON_PREFIXES];
    const { name, aliases } = leafOf(this.path);
    return [name, ...aliases].flatMap((each) => {
      const mark = marks.find((one) => each.startsWith(one) && /^[\p{L}\p{N}]/u.test(each.slice(one.length)));
      return mark ? [`The name '${each}' starts with a prefix. Call it '${each.slice(mark.length)}'.`] : [];
    });
  }

  private async example(example: string): Promise<string[]> {
    const { path, rest } = route(this.settings, example, 0, this.path);
    const { context } = this.samples;
    const read = (more: Context) => parseText(leafOf(path), new Input(example.slice(rest)), { ...context, ...more });
    // An example may be meant for a reply, or for a message that is none.
    if ((await read({ repliedTo: { id: REPLIED, author: context.author } })).ok) return [];
    const parsed = await read({});
    const mistake = parsed.ok ? undefined : parsed.report.diagnostics.find((each) => !this.dependsOnChat(each));
    const problem = mistake?.labels[0]?.message;
    return mistake ? [`The example '${example}' does not parse: ${problem}. Bring it up to date.`] : [];
  }

  private dependsOnChat({ code, labels: [label] }: Diagnostic): boolean {
    return (
      code === 'lookup_failed' || (code === 'not_found' && !this.complete) || label?.message === english.attachFile
    );
  }

  private async fallback(parameter: Parameter): Promise<string[]> {
    const { type, fallback, list } = parameter;
    if (fallback === undefined || fallback === null || typeof fallback === 'symbol' || type.searches) return [];
    const { result, word } = await admitted(type, fallback, list, new Scope(this.samples.context));
    if (!(result instanceof Refusal)) return [];
    const problem = result.reason.label?.(english, word) ?? english.cannotConvert(word, type.name);
    return [
      `The default of ${subjectOf(parameter, english)} could not be typed: ${problem}. Change the default or the type.`,
    ];
  }

  private members(parameter: Parameter, { members = [] }: Converter): Promise<string[]> {
    return all(
      members.map(async (member, index) => {
        const earlier = members.slice(0, index);
        const isTaken = async (example: string) => {
          const [word = ''] = example.split(' ');
          const takes = earlier.map((other) =>
            this.samples.takes(other, other.catchAll && !other.free ? word : example),
          );
          return (await Promise.all(takes)).includes(true);
        };
        const examples = await this.samples.of(member, earlier.flatMap(edgesOf));
        const isHidden = examples.length > 0 && !(await Promise.all(examples.map(isTaken))).includes(false);
        if (!isHidden) return await this.members(parameter, member);
        const names = earlier.map(({ name }) => name).join(' or ');
        return [
          `In ${subjectOf(parameter, english)}, ${member.name} can never match, since ${names} takes its words first. Put it earlier in oneOf.`,
        ];
      }),
    );
  }

  private async overload(grammar: Grammar): Promise<string[]> {
    const { samples } = this;
    const earlier = this.grammars.slice(0, this.grammars.indexOf(grammar));
    // What a rule or a missing value refuses goes on to the later overloads, and the words alone do not show that.
    const sure = earlier.filter(
      ({ constraints, parameters }) => constraints.length === 0 && !parameters.some(needsMore),
    );
    if (sure.length === 0) return [];
    const edges = sure.flatMap(({ parameters }) => parameters.flatMap(({ type }) => edgesOf(type)));
    const sentences = await all([isRequired, () => true].map((typed) => samples.sentences(grammar, typed, edges)));
    for (const sentence of sentences) {
      const readers = await Promise.all(sure.map((other) => samples.readersOf(other, sentence)));
      if (!readers.some(Boolean)) return [];
    }
    const usage = usageOf(grammar, english);
    return sentences.length > 0
      ? [`The overload '${usage}' can never match, since an earlier one takes its words. Put it earlier.`]
      : [];
  }

  private async optional(grammar: Grammar, parameter: Parameter): Promise<string[]> {
    const next = grammar.elements[grammar.elements.indexOf(parameter) + 1];
    if (!mayBeLeftOut(parameter) || next?.kind !== 'argument') return [];
    const takesAnyWord = parameter.type.catchAll && !parameter.type.authored;
    // People expect `[points] [seconds]` to be filled from the left, but not a name to take the 5 of `[name] [count]`.
    const swallowsOtherKind = takesAnyWord && parameter.type.name !== next.type.name;
    if (mayBeLeftOut(next) && !swallowsOtherKind) return [];
    const sentences = await this.samples.sentences(
      grammar,
      (each) => each === next || isRequired(each),
      edgesOf(parameter.type),
    );
    const readings = await Promise.all(sentences.map((sentence) => this.samples.readersOf(grammar, sentence)));
    const takesAll = next.type.free
      ? takesAnyWord
      : readings.length > 0 && readings.every((readers) => readers?.has(parameter));
    if (!takesAll || parameter.lazy) return [];
    const [own, other] = [parameter, next].map((each) => subjectOf(each, english));
    return [
      `The optional ${own} takes the words of ${other}, so it cannot be left out before it. Make it a flag, or narrow its type.`,
    ];
  }
}

const needsMore = ({ type, kind, optional, from }: Parameter) =>
  !optional && (type.takesFiles || kind === 'flag' || from.length > 0);

/**
 * Finds what is wrong with a router's definitions: a command with no handler, a name that starts with a prefix, an example
 * that does not parse, a default that its type refuses, an alternative or an overload that can never match, and an
 * optional argument that takes the next one's words.
 * With lists as for `testChat`, the names in examples must be in them.
 *
 * @example
 * expect(await audit(router)).toEqual([]);
 */
export async function audit(
  router: AnyRouter<never>,
  options: Population & {
    /** What your own types need. The default is the router's, unless that is a function. */
    context?: Context;
  } = {},
): Promise<{ command: string; message: string }[]> {
  checkOptions(options, [...POPULATION, 'context'], 'audit()');
  const settings = router[INSIDE];
  const paths = pathsUnder(settings.table.commands);
  const lists = listsOf({ roles: ['Role'], ...options });
  const commands = {
    known: () => paths.map((path) => ({ id: nameOf(path), value: leafOf(path), names: [nameOf(path)] })),
  };
  const own = options.context ?? (typeof settings.options.context === 'function' ? {} : settings.options.context);
  const [author] = lists.members;
  const directory = {
    ...memoryDirectory({ ...lists, messages: [...lists.messages, { id: REPLIED }] }),
    commands,
    ...own?.directory,
  };
  const samples = new Samples({ author, channel: lists.channels[0], ...own, directory, messages: undefined });
  const complete = POPULATION.some((key) => key in options);

  const findings = paths.map(async (path) => {
    const messages = await new Audit(settings, path, samples, complete).findings();
    return messages.map((message) => ({ command: nameOf(path), message }));
  });
  return (await Promise.all(findings)).flat();
}
