// Writes signatures as a reader needs them: with few type parameters, and each field of the options on its own line.
import type { ESTree } from 'rolldown/utils';
import type { Declaration } from './declarations.js';
import {
  asMembers,
  type Callable,
  firstOfTuple,
  foreignBasesOf,
  keysOf,
  type Member,
  membersIn,
  membersOf,
} from './members.js';
import { PLAIN_PARTS, PLAIN_TYPES } from './plain-types.js';
import { keepsItsName, type Reference, Scope, type Typed } from './scope.js';
import { arrayOf, defined, intersection, union } from './type-text.js';

/** One line of the reference, and the lines that are indented below it. */
export interface Item {
  signature: string;
  doc: string;
  items: Item[];
}

/** An alias that is no longer than this is written out where it is used. */
const SHORT_ALIAS = 40;
const SHORT_OBJECT = 80;

const parametersOf = ({ node }: Declaration) => ('typeParameters' in node && node.typeParameters?.params) || [];
const angled = (args: readonly string[]) => (args.length > 0 ? `<${args.join(', ')}>` : '');

export class Signatures {
  /** The types that a signature has named though no entry exports them, with the type arguments of their first use. */
  readonly unexported = new Map<Declaration, (Typed | undefined)[]>();

  /** `exported` says of each export whether it exists at run time, and not only as a type. */
  constructor(private readonly exported: ReadonlyMap<Declaration, boolean>) {}

  declaration(declaration: Declaration): Item {
    const { name, node, doc } = declaration;
    const scope = Scope.inside(declaration, this.unexported.get(declaration));
    if (node.type === 'TSDeclareFunction' || node.type === 'VariableDeclarator') return this.value(declaration);

    const letters = parametersOf(declaration).map((parameter) => parameter.name.name);
    const head = name + angled(Object.hasOwn(PLAIN_TYPES, name) ? [] : letters.filter(keepsItsName));
    const members = membersIn(declaration, this.unexported.get(declaration));
    if (node.type === 'TSTypeAliasDeclaration' && (members.length === 0 || PLAIN_PARTS[name])) {
      const items: Item[] = [];
      const type = PLAIN_PARTS[name] ?? this.type({ node: node.typeAnnotation, scope }, items);
      return { signature: `type ${head} = ${type}`, doc, items };
    }
    const isClass = node.type === 'ClassDeclaration' && this.exported.get(declaration);
    const making = members.filter((member) => member.name === 'constructor');
    const others = members.filter((member) => !making.includes(member));
    const items = this.items([...(isClass ? making.map((each) => ({ ...each, name: `new ${name}` })) : []), ...others]);
    const bases = foreignBasesOf(declaration);
    const signature = `${isClass ? 'class' : 'interface'} ${head}${bases.length > 0 ? ` extends ${bases.join(', ')}` : ''}`;
    return { signature, doc, items };
  }

  private value(declaration: Declaration): Item {
    const { name, doc } = declaration;
    const members = asMembers(declaration, name);
    const [{ type, scope }] = members as [Member];
    const inside = type ? membersOf({ node: type, scope }) : [];
    // An object of functions, as `types` is.
    if (inside.length > 0 && inside.every((member) => member.type?.type === 'TSTypeQuery')) {
      const functions = inside.flatMap((member) => {
        const target = member.scope.reference((member.type as ESTree.TSTypeQuery).exprName).declaration;
        return target ? asMembers(target, `${name}.${member.name}`) : [];
      });
      return { signature: `const ${name}`, doc, items: this.items(functions) };
    }
    const lines = this.items(members);
    const signatures = lines.map(({ signature }) => `${/^\w+\(/.test(signature) ? 'function' : 'const'} ${signature}`);
    return { signature: signatures.join('\n'), doc, items: lines.flatMap(({ items }) => items) };
  }

  private items(members: readonly Member[]): Item[] {
    const items = members.map((member) => this.member(member));
    return (
      items
        // Overloads that differ only for the compiler become one line.
        .filter((item, index) => items.findIndex(({ signature }) => signature === item.signature) === index)
        .map((item, index, all) => {
          const isRepeated =
            item.items.length > 2 && JSON.stringify(item.items) === JSON.stringify(all[index - 1]?.items);
          return isRepeated ? { ...item, doc: `${item.doc} The options are as above.`, items: [] } : item;
        })
    );
  }

  private member({ name, doc, isOptional, scope, type, call }: Member): Item {
    const items: Item[] = [];
    const head = isOptional ? `${name}?` : name;
    const callable = call ?? (type?.type === 'TSFunctionType' && !isOptional ? type : undefined);
    if (callable) return { signature: head + this.call(callable, scope, ': ', items, name), doc, items };
    if (!type) return { signature: head, doc, items };
    const written = this.type({ node: type, scope }, items);
    return { signature: `${head}: ${isOptional ? defined(written) : written}`, doc, items };
  }

  /** The fields of its options go to `below`. A callback has no such place, so there they stay on the line. */
  private call(node: Callable, outer: Scope, arrow: string, below?: Item[], name = ''): string {
    const scope = outer.with(node.typeParameters);
    const parameters = node.params.flatMap((parameter) => this.parameter(parameter, scope, name, below));
    const given = node.returnType?.typeAnnotation;
    const result = given && (PLAIN_PARTS[`${name}()`] ?? this.type({ node: given, scope }, below));
    return `(${parameters.join(', ')})${result ? arrow + result : ''}`;
  }

  private parameter(node: ESTree.ParamPattern, scope: Scope, owner: string, below?: Item[]): string[] {
    const { typeAnnotation, optional } = node as { typeAnnotation?: ESTree.TSTypeAnnotation; optional?: boolean };
    if (!typeAnnotation) return [];
    const typed = { node: typeAnnotation.typeAnnotation, scope };
    const written = scope.file.textOf({ start: node.start, end: typeAnnotation.start }).replace(/\?$/, '');
    if (written === 'this' || scope.file.textOf(typed.node) === '[]') return [];
    // `...[options]` is how options are made necessary for some calls only.
    if (written.startsWith('...[')) return [`options?: ${this.argument(firstOfTuple(typed), below)}`];
    // A pattern such as `{ min, max }` is no name that a caller needs to know.
    const name = `${written.startsWith('{') ? 'options' : written}${optional ? '?' : ''}`;
    return [`${name}: ${PLAIN_PARTS[`${owner}(${written})`] ?? this.argument(typed, below)}`];
  }

  /** An author writes options in the call, so their fields matter and the name of their type does not. */
  private argument(typed: Typed, below?: Item[]): string {
    const { node, scope } = typed.scope.resolve(typed.node);
    if (node.type === 'TSTypeOperator' && node.operator === 'readonly') {
      return this.argument({ node: node.typeAnnotation, scope }, below);
    }
    if (node.type === 'TSArrayType') return arrayOf(this.argument({ node: node.elementType, scope }, below));
    if (node.type === 'TSIntersectionType' && node.types.at(-1)?.type === 'TSMappedType') {
      return this.argument({ node: node.types[0] as ESTree.TSType, scope }, below);
    }
    const { name = '', declaration } = node.type === 'TSTypeReference' ? scope.reference(node.typeName) : {};
    const isKnown = Object.hasOwn(PLAIN_TYPES, name) || (declaration && this.exported.has(declaration));
    const fields = below && !isKnown ? membersOf(typed) : [];
    return fields.length > 0 ? this.object(fields, below) : this.type(typed, below);
  }

  /** A few fields that need no words stay on the line. */
  private object(members: readonly Member[], below?: Item[]): string {
    const items = this.items(members);
    if (items.length === 0) return '{}';
    const inline = `{ ${items.map(({ signature }) => signature).join('; ')} }`;
    const isBare = items.every((item) => !item.doc && item.items.length === 0) && inline.length <= SHORT_OBJECT;
    if (!below || isBare) return inline;
    below.push(...items);
    return '{ … }';
  }

  private type(typed: Typed, below?: Item[]): string {
    const { node, scope } = typed.scope.resolve(typed.node);
    const inner = (each: ESTree.TSType) => this.type({ node: each, scope }, below);
    switch (node.type) {
      case 'TSTypeReference':
        return this.reference(scope.reference(node.typeName, node.typeArguments), below);
      case 'TSTypeLiteral':
        return this.object(membersOf({ node, scope }), below);
      case 'TSFunctionType':
        return this.call(node, scope, ' => ');
      case 'TSConstructorType':
        return `new ${this.call(node, scope, ' => ')}`;
      case 'TSUnionType':
        return union(node.types.map(inner));
      case 'TSConditionalType':
        return union([node.falseType, node.trueType].map(inner));
      case 'TSIntersectionType':
        return intersection(node.types.map(inner));
      case 'TSMappedType':
        return `Record<${inner(node.constraint)}, ${node.typeAnnotation ? inner(node.typeAnnotation) : 'unknown'}>`;
      case 'TSArrayType':
        return arrayOf(inner(node.elementType));
      case 'TSTupleType': {
        const last = node.elementTypes.at(-1);
        // `[A, ...A[]]` only says that the list is not empty.
        if (last?.type === 'TSRestType') return inner(last.typeAnnotation);
        return `[${node.elementTypes.map((each) => inner(each as ESTree.TSType)).join(', ')}]`;
      }
      case 'TSIndexedAccessType': {
        const plain = PLAIN_TYPES[scope.file.textOf(node)];
        if (plain) return plain;
        const list = scope.valueOf(node.objectType);
        if (list?.node.type === 'TSTupleType')
          return union(list.node.elementTypes.map((each) => list.scope.file.textOf(each)));
        return `${inner(node.objectType)}[${inner(node.indexType)}]`;
      }
      case 'TSTypeOperator':
        // Whether argspan changes a list is not what a reader looks up.
        if (node.operator === 'readonly') return inner(node.typeAnnotation);
        return node.operator === 'keyof'
          ? union(keysOf({ node: node.typeAnnotation, scope }))
          : scope.file.textOf(node);
      default:
        return scope.file.textOf(node);
    }
  }

  private reference({ name, declaration, args }: Reference, below?: Item[]): string {
    const plain = PLAIN_TYPES[name] ?? (declaration && !this.exported.has(declaration) ? PLAIN_PARTS[name] : undefined);
    if (plain) return plain.replace(/\$(\d)/g, (_, place) => this.type(args[place - 1] as Typed, below));
    if (!declaration || this.exported.has(declaration)) {
      const written = args.map((arg) => this.type(arg, below));
      return name + angled(written.filter((arg) => arg !== 'Platform' && arg !== 'never'));
    }
    if (declaration.node.type === 'TSTypeAliasDeclaration' && membersIn(declaration, args).length === 0) {
      const body = declaration.node.typeAnnotation;
      const written = this.type({ node: body, scope: Scope.inside(declaration, args) });
      if (written.length <= SHORT_ALIAS || body.type === 'TSFunctionType') return written;
    }
    const isShown = parametersOf(declaration).map((parameter) => keepsItsName(parameter.name.name));
    if (!this.unexported.has(declaration)) {
      this.unexported.set(
        declaration,
        args.map((arg, index) => (isShown[index] ? undefined : arg)),
      );
    }
    return name + angled(args.filter((_, index) => isShown[index]).map((arg) => this.type(arg)));
  }
}
