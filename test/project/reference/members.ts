// Finds the public members of a class or of an object type, with those that it inherits or picks from another.
import type { ESTree } from 'rolldown/utils';
import type { Declaration } from './declarations.js';
import { annotationOf, type Reference, Scope, type Typed } from './scope.js';

export type Callable = ESTree.Function | ESTree.TSMethodSignature | ESTree.TSFunctionType | ESTree.TSConstructorType;

/** A field has a `type`, and a method has a `call`. */
export interface Member {
  name: string;
  doc: string;
  isOptional: boolean;
  scope: Scope;
  type?: ESTree.TSType | undefined;
  call?: Callable | undefined;
}

/** Some members exist only to make the compiler explain a mistake. Their type is `never`, or a text that it quotes. */
function isTrap({ doc, type, call }: Member): boolean {
  const isNever = (node?: ESTree.TSType) => node?.type === 'TSNeverKeyword';
  return doc.startsWith('@deprecated') || isNever(type) || isNever(call?.returnType?.typeAnnotation);
}

function memberOf(node: ESTree.ClassElement | ESTree.TSSignature, scope: Scope): Member[] {
  // A member that is keyed by a symbol is internal.
  if (!('key' in node) || node.computed || ('accessibility' in node && node.accessibility)) return [];
  const name = scope.file.textOf(node.key);
  const common = { name, doc: scope.file.docOf(node), isOptional: Boolean(node.optional), scope };
  if (node.type === 'TSMethodSignature') return [{ ...common, call: node }];
  if (!('kind' in node)) return [{ ...common, type: node.typeAnnotation?.typeAnnotation }];
  return [
    node.kind === 'get' ? { ...common, type: node.value.returnType?.typeAnnotation } : { ...common, call: node.value },
  ];
}

const listed = (nodes: readonly (ESTree.ClassElement | ESTree.TSSignature)[], scope: Scope) =>
  nodes.flatMap((node) => memberOf(node, scope)).filter((member) => !isTrap(member));

function referred({ name, declaration, args }: Reference): Member[] {
  if (declaration) return membersIn(declaration, args);
  const [first, second] = args;
  const members = first ? membersOf(first) : [];
  const isNamed = (member: Member) => second?.scope.file.textOf(second.node).includes(`'${member.name}'`);
  switch (name) {
    case 'Partial':
      return members.map((member) => ({ ...member, isOptional: true }));
    case 'Pick':
      return members.filter(isNamed);
    case 'Omit':
      return members.filter((member) => !isNamed(member));
    case 'Readonly':
    case 'NoInfer':
      return members;
    default:
      return [];
  }
}

/** There are none for a type that is not an object. */
export function membersOf(typed: Typed): Member[] {
  const { node, scope } = typed.scope.resolve(typed.node);
  switch (node.type) {
    case 'TSTypeLiteral':
      return listed(node.members, scope);
    case 'TSTypeReference':
      return referred(scope.reference(node.typeName, node.typeArguments));
    case 'TSIntersectionType':
      return node.types.flatMap((part) => {
        const { node: inner } = scope.resolve(part);
        if (inner.type !== 'TSUnionType') return membersOf({ node: part, scope });
        // Of several sets of options, an author gives one. So no field of them is always needed.
        return inner.types.flatMap((node) => membersOf({ node, scope })).map((each) => ({ ...each, isOptional: true }));
      });
    default:
      return [];
  }
}

/** A class gives only its own members, since the class that it extends has its own place in the reference. */
export function membersIn(declaration: Declaration, args: readonly (Typed | undefined)[] = []): Member[] {
  const { node } = declaration;
  const scope = Scope.inside(declaration, args);
  switch (node.type) {
    case 'ClassDeclaration':
      return listed(node.body.body, scope);
    case 'TSInterfaceDeclaration': {
      const own = listed(node.body.body, scope);
      const inherited = node.extends.flatMap((base) => referred(scope.reference(base.expression, base.typeArguments)));
      return [...own, ...inherited.filter(({ name }) => !own.some((member) => member.name === name))];
    }
    case 'TSTypeAliasDeclaration':
      return membersOf({ node: node.typeAnnotation, scope });
    default:
      return [];
  }
}

/** What a declaration extends, but `membersIn` does not list: a class, or a type of another package. */
export function foreignBasesOf({ node, file }: Declaration): string[] {
  if (node.type === 'ClassDeclaration') return node.superClass ? [file.textOf(node.superClass)] : [];
  const parts =
    node.type === 'TSTypeAliasDeclaration' && node.typeAnnotation.type === 'TSIntersectionType'
      ? node.typeAnnotation.types
      : [];
  const bases =
    node.type === 'TSInterfaceDeclaration'
      ? node.extends
      : parts.filter(({ type }) => type !== 'TSTypeLiteral' && type !== 'TSParenthesizedType');
  // The innermost name decides: in `Omit<User, 'id'>`, it is `User`.
  const isForeign = (base: string) => {
    const declaration = file.find(/^(?:(?:Omit|Pick|Partial)<)*(\w+)/.exec(base)?.[1] ?? '');
    return !declaration || (declaration.node.type === 'TSTypeAliasDeclaration' && membersIn(declaration).length === 0);
  };
  return bases.map((base) => file.textOf(base)).filter(isForeign);
}

/** A constant, or each signature of a function, in the form of a member. */
export const asMembers = (declaration: Declaration, name: string): Member[] =>
  [declaration, ...declaration.overloads].map((each) => ({
    name,
    doc: each.doc,
    isOptional: false,
    scope: new Scope(each.file),
    type: annotationOf(each),
    call: each.node.type === 'TSDeclareFunction' ? each.node : undefined,
  }));

/** What `keyof` gives, each key in quotes. */
export const keysOf = (typed: Typed): string[] =>
  membersOf(typed.scope.valueOf(typed.node) ?? typed).map(({ name }) => `'${name}'`);

/** The first element of the tuple that a type stands for. Of a condition's two tuples, it takes the first. */
export function firstOfTuple(typed: Typed): Typed {
  const { node, scope } = typed.scope.resolve(typed.node);
  if (node.type === 'TSConditionalType') return firstOfTuple({ node: node.trueType, scope });
  const [first] = node.type === 'TSTupleType' ? node.elementTypes : [];
  if (first?.type === 'TSNamedTupleMember') return { node: first.elementType as ESTree.TSType, scope };
  const { declaration, args } =
    node.type === 'TSTypeReference' ? scope.reference(node.typeName, node.typeArguments) : {};
  if (declaration?.node.type !== 'TSTypeAliasDeclaration') return typed;
  return firstOfTuple({ node: declaration.node.typeAnnotation, scope: Scope.inside(declaration, args) });
}
