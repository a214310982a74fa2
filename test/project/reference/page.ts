// Lays out docs/api.md.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { type Declaration, DeclarationFile } from './declarations.js';
import { GUIDES, MEMBER_GUIDES } from './guides.js';
import { type Item, Signatures } from './signatures.js';

const OPENING = `# Reference

Every export of every entry. This page is made from the declarations: to change it, edit their JSDoc and run
\`npx vitest run test/project/reference.test.ts --update\`.

The signatures are simpler than those that your editor shows:

- \`Value\` is what one type gives, such as a \`number\` for \`'int'\`. \`Values\` is the object with all of a parser's values.
- \`{ … }\` is an object whose fields are listed below it.
- A type that the table does not list cannot be imported. It is described below the first export that uses it.
- \`Platform['user']\` depends on the platform. In a \`Command<Discord>\`, it is the \`user\` of [Discord](#discord).
- Where an \`AnyRouter\` is wanted, give your \`Router\`.`;

const WIDTH = 100;

interface Export {
  declaration: Declaration;
  isValue: boolean;
  link: string;
}

/** As GitHub makes it from a heading. */
export const anchorOf = (heading: string) =>
  heading
    .toLowerCase()
    .replace(/[^\w -]/g, '')
    .replaceAll(' ', '-');

function linkTo(link: string): string {
  const [page = '', anchor] = link.split('#');
  const headings = readFileSync(join('docs', page), 'utf8').match(/(?<=^#+ ).*/gm) ?? [];
  const section = headings.find((heading) => anchorOf(heading) === anchor);
  if (anchor && !section) throw new Error(`docs/${page} has no section #${anchor}. Mend the link in guides.ts.`);
  return `[${section ?? headings[0]}](${link})`;
}

function exportsOf(entry: string, file: DeclarationFile): Export[] {
  const guide = GUIDES[entry];
  if (!guide) throw new Error(`Add ${entry} to guides.ts.`);
  const links = new Map(
    Object.entries(guide.sections ?? {}).flatMap(([link, names]) => names.split(' ').map((name) => [name, link])),
  );
  return [...new Set([...links.keys(), ...file.exported])].map((name) => {
    const declaration = file.find(name);
    if (!declaration) throw new Error(`${entry} does not export ${name}. Take it out of guides.ts.`);
    return { declaration, isValue: !file.onlyTypes.has(name), link: links.get(name) ?? guide.page };
  });
}

const code = (text: string) => (text.includes('`') ? `\`\` ${text} \`\`` : `\`${text}\``);

const bullets = (items: readonly Item[], indent = ''): string[] =>
  items.flatMap(({ signature, doc, items: inner }) => [
    `${indent}- ${code(signature)}${doc && ` — ${doc.replaceAll('\n', `\n${indent}  `)}`}`,
    ...bullets(inner, `${indent}  `),
  ]);

function withLink(item: Item): Item {
  const link = MEMBER_GUIDES[item.signature.split('(')[0] ?? ''];
  return link ? { ...item, doc: `${item.doc} See ${linkTo(link)}.` } : item;
}

/** A block of code does not wrap by itself, so a long line breaks before a `|` or after a comma. */
function wrapped(line: string): string {
  const start = line.length > WIDTH ? line.slice(0, WIDTH) : '';
  const at = Math.max(start.lastIndexOf(' | '), start.lastIndexOf(', ') + 1);
  return at > 1 ? `${line.slice(0, at)}\n${wrapped(` ${line.slice(at)}`)}` : line;
}

const section = (heading: string, { signature, doc, items }: Item) =>
  [
    heading,
    signature && `\`\`\`ts\n${signature.replace(/.+/g, wrapped)}\n\`\`\``,
    doc,
    bullets(items.map(withLink)).join('\n'),
  ].filter(Boolean);

/** `entries` has the path of each entry's declaration file, by the name under which it is imported. */
export function referencePage(entries: ReadonlyMap<string, string>): string {
  const opened = new Map<string, DeclarationFile>();
  const parts = [...entries].map(([entry, path]) => ({
    entry,
    exports: exportsOf(entry, DeclarationFile.at(path, opened)),
  }));
  const signatures = new Signatures(
    new Map(parts.flatMap(({ exports }) => exports.map((each) => [each.declaration, each.isValue] as const))),
  );
  const described = new Set<Declaration>();
  const anchors = new Set(['reference']);
  /** Several entries have a `connect`, and each needs an anchor of its own. */
  const titleOf = (name: string, entry: string) => {
    const title = anchors.has(anchorOf(name)) ? `${name} in ${entry}` : name;
    anchors.add(anchorOf(title));
    return title;
  };

  const contents = ['| Entry | Exports |', '| --- | --- |'];
  const body: string[] = [];
  for (const { entry, exports } of parts) {
    body.push(`## ${entry}`, GUIDES[entry]?.about ?? '');
    const links = exports.map(({ declaration, link }) => {
      const title = titleOf(declaration.name, entry);
      const item = signatures.declaration(declaration);
      body.push(
        ...section(`### ${title}`, {
          ...item,
          doc: item.doc.replace(/$/m, ` See ${linkTo(link)}.`).replace('\n', '\n\n'),
        }),
      );
      // Describing one type may name another, which this loop then reaches too.
      for (const other of signatures.unexported.keys()) {
        if (described.has(other)) continue;
        described.add(other);
        anchors.add(anchorOf(other.name));
        const { signature, ...rest } = signatures.declaration(other);
        const isTitleEnough = signature === `interface ${other.name}`;
        body.push(...section(`#### ${other.name}`, { ...rest, signature: isTitleEnough ? '' : signature }));
      }
      return `[${declaration.name}](#${anchorOf(title)})`;
    });
    contents.push(`| [${entry}](#${anchorOf(entry)}) | ${links.join(', ')} |`);
  }
  return `${[OPENING, contents.join('\n'), ...body].join('\n\n')}\n`;
}
