// What the names in a type stand for, at one place in a declaration file.
import type { ESTree } from 'rolldown/utils';
import type { Declaration, DeclarationFile } from './declarations.js';

/** A type, with the scope in which it was written. */
export interface Typed {
  node: ESTree.TSType;
  scope: Scope;
}

/** A name with its type arguments, in a type or after `extends`. */
export interface Reference {
  name: string;
  /** There is none for a name of JavaScript or of another package. */
  declaration: Declaration | undefined;
  args: Typed[];
}

/** These letters stand for a type of the author's, and a signature is clearer with them. */
export const keepsItsName = (parameter: string) => /^[TVR]$/.test(parameter);

/** The type that a constant is declared with. */
export const annotationOf = ({ node }: Declaration): ESTree.TSType | undefined =>
  node.type === 'VariableDeclarator'
    ? (node.id as { typeAnnotation?: ESTree.TSTypeAnnotation | null }).typeAnnotation?.typeAnnotation
    : undefined;

export class Scope {
  constructor(
    readonly file: DeclarationFile,
    private readonly bound: ReadonlyMap<string, Typed | undefined> = new Map(),
  ) {}

  /** The scope of a declaration's body, when it is given these type arguments. */
  static inside({ file, node }: Declaration, args: readonly (Typed | undefined)[] = []): Scope {
    return new Scope(file).with('typeParameters' in node ? node.typeParameters : undefined, args);
  }

  /** A type parameter with no argument stands for its constraint, so `Name extends string` reads as `string`. */
  with(
    parameters: ESTree.TSTypeParameterDeclaration | null | undefined,
    args: readonly (Typed | undefined)[] = [],
  ): Scope {
    const bound = new Map(this.bound);
    const scope = new Scope(this.file, bound);
    for (const [index, { name, constraint }] of (parameters?.params ?? []).entries()) {
      const isPlain = constraint && !keepsItsName(name.name);
      bound.set(name.name, args[index] ?? (isPlain ? { node: constraint, scope } : undefined));
    }
    return scope;
  }

  /** The type itself, without brackets, and with a type parameter replaced by what it stands for. */
  resolve(node: ESTree.TSType): Typed {
    if (node.type === 'TSParenthesizedType') return this.resolve(node.typeAnnotation);
    const given = node.type === 'TSTypeReference' ? this.bound.get(this.file.textOf(node.typeName)) : undefined;
    return given ? given.scope.resolve(given.node) : { node, scope: this };
  }

  /** For `typeof LIST`, the type of that constant. */
  valueOf(node: ESTree.TSType): Typed | undefined {
    const { node: query, scope } = this.resolve(node);
    const declaration = query.type === 'TSTypeQuery' ? scope.reference(query.exprName).declaration : undefined;
    const type = declaration && annotationOf(declaration);
    if (!declaration || !type) return undefined;
    return { node: type.type === 'TSTypeOperator' ? type.typeAnnotation : type, scope: Scope.inside(declaration) };
  }

  reference(nameNode: ESTree.Span, args?: ESTree.TSTypeParameterInstantiation | null): Reference {
    const name = this.file.textOf(nameNode);
    const declaration = this.bound.has(name) ? undefined : this.file.find(name);
    return { name, declaration, args: (args?.params ?? []).map((node) => ({ node, scope: this })) };
  }
}
