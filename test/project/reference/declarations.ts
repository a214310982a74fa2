// Reads declaration files: what each one declares and exports, and where a name in it comes from.
import { readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { type ESTree, type ParseResult, parseSync } from 'rolldown/utils';

type Declaring =
  | ESTree.Class
  | ESTree.Function
  | ESTree.TSInterfaceDeclaration
  | ESTree.TSTypeAliasDeclaration
  | ESTree.VariableDeclarator;

export interface Declaration {
  name: string;
  node: Declaring;
  doc: string;
  file: DeclarationFile;
  /** A function's other signatures. */
  overloads: Declaration[];
}

/** The names that one statement declares. */
function declaredBy(statement: ESTree.Node): Declaring[] {
  switch (statement.type) {
    case 'ExportNamedDeclaration':
      return statement.declaration ? declaredBy(statement.declaration) : [];
    case 'VariableDeclaration':
      return statement.declarations;
    case 'ClassDeclaration':
    case 'TSDeclareFunction':
    case 'TSInterfaceDeclaration':
    case 'TSTypeAliasDeclaration':
      return [statement];
    default:
      return [];
  }
}

export class DeclarationFile {
  /** In the order of the file. */
  readonly exported = new Set<string>();
  /** What `export type` passes on. Of such a class, an author can make no instance. */
  readonly onlyTypes = new Set<string>();
  private readonly text: string;
  private readonly comments: ParseResult['comments'];
  private readonly own = new Map<string, Declaration>();
  private readonly imported = new Map<string, { from: string; name: string }>();

  /** Files share `opened`, so that each is read once and a declaration can be compared by identity. */
  static at(path: string, opened: Map<string, DeclarationFile>): DeclarationFile {
    const file = opened.get(path) ?? new DeclarationFile(path, opened);
    opened.set(path, file);
    return file;
  }

  private constructor(
    readonly path: string,
    private readonly opened: Map<string, DeclarationFile>,
  ) {
    this.text = readFileSync(path, 'utf8');
    const { program, comments } = parseSync(path, this.text);
    this.comments = comments;
    for (const statement of program.body) {
      for (const node of declaredBy(statement)) {
        const name = node.id?.type === 'Identifier' ? node.id.name : '';
        const declaration = { name, node, doc: this.docOf(statement), file: this, overloads: [] };
        const first = this.own.get(name);
        if (first) first.overloads.push(declaration);
        else this.own.set(name, declaration);
        if (statement.type === 'ExportNamedDeclaration') this.exported.add(name);
      }
      if (statement.type === 'ImportDeclaration' || statement.type === 'ExportNamedDeclaration') this.link(statement);
    }
  }

  /** There is none for a name of JavaScript or of another package. */
  find(name: string): Declaration | undefined {
    const link = this.imported.get(name);
    return link ? this.beside(link.from)?.find(link.name) : this.own.get(name);
  }

  /** The file that an import in this one leads to, if it is one of ours. */
  private beside(specifier: string): DeclarationFile | undefined {
    if (!specifier.startsWith('.')) return undefined;
    return DeclarationFile.at(join(dirname(this.path), specifier.replace(/js$/, 'd.ts')), this.opened);
  }

  textOf({ start, end }: ESTree.Span): string {
    return this.text.slice(start, end);
  }

  /** The JSDoc just before a node, with a line break only before each item of a list. Of the tags, only `@deprecated` stays. */
  docOf({ start }: ESTree.Span): string {
    const comment = this.comments.findLast(({ end }) => end <= start);
    if (!comment?.value.startsWith('*') || this.text.slice(comment.end, start).trim() !== '') return '';
    const [prose = ''] = comment.value.replace(/^\s*\*/gm, '').split(/^\s*@(?!deprecated)/m);
    return prose
      .split(/\n(?= - )/)
      .map((line) => line.replace(/\s+/g, ' ').trim())
      .join('\n');
  }

  private link(statement: ESTree.ImportDeclaration | ESTree.ExportNamedDeclaration): void {
    const { source, specifiers } = statement;
    if (!source) return;
    for (const specifier of specifiers) {
      if (specifier.type === 'ImportSpecifier') {
        this.imported.set(specifier.local.name, { from: source.value, name: this.textOf(specifier.imported) });
      } else if (specifier.type === 'ExportSpecifier') {
        const name = this.textOf(specifier.exported);
        this.exported.add(name);
        if ('exportKind' in statement && statement.exportKind === 'type') this.onlyTypes.add(name);
        this.imported.set(name, { from: source.value, name: this.textOf(specifier.local) });
      }
    }
  }
}
