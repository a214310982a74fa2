import { fold } from '../../diagnostics/fold.js';
import { missesName } from '../../diagnostics/near-miss.js';

// To fold every name of a large server takes longer than a parse may. So each name gets two numbers, in one loop that
// allocates nothing, and only the few whose numbers fit are folded and compared.
//
//   sum     the weights of its letters and digits, added up. Two names that fold alike have the same sum.
//   shape   how many letters it has, and a bit for each letter that occurs. One slip changes each by at most one.

const LETTER_BITS = 24;
const LETTERS = 2 ** LETTER_BITS - 1;
const MOST_COUNTED = 63;
/** Sums stay below this, where engines keep them as small integers. */
const SUMS = 2 ** 30 - 1;
const SPACE = -1;
const NO_LETTER = -2;
/** After so many searches, a set of the sums pays for itself. */
const SEARCHES_WITHOUT_SET = 256;
const FIRST_BLOCK = 16;
const LARGEST_BLOCK = 8192;

/** By code point, as far as emoji and styled letters. It is filled as characters are met; zero is for not yet. */
const WEIGHTS = new Int32Array(0x20000);

function weigh(point: number): number {
  const character = String.fromCodePoint(point);
  if (/\s/.test(character)) return SPACE;
  let weight = 0;
  // Without accents, since one may be a part of its letter or follow it.
  for (const [letter] of fold(character)
    .normalize('NFKD')
    .matchAll(/[\p{L}\p{N}]/gu)) {
    const code = letter.codePointAt(0) as number;
    const scrambled = Math.imul(code, Math.imul(code, 0x9e3779b1) >>> 7);
    // The last five bits choose the letter's bit in a shape.
    weight = (weight + (scrambled << 5) + (code % LETTER_BITS)) & SUMS;
  }
  return weight || NO_LETTER;
}

function firstWeighed(point: number): number {
  const weight = weigh(point);
  if (point < WEIGHTS.length) WEIGHTS[point] = weight;
  return weight;
}

/** The numbers of the name that was read last. */
class Outline {
  sum = 0;
  shape = 0;
  words = 0;

  read(name: string): this {
    let sum = 0;
    let letters = 0;
    let count = 0;
    let words = 1;
    for (let at = 0; at < name.length; at++) {
      let point = name.charCodeAt(at);
      if (point >= 0xd800) {
        point = name.codePointAt(at) as number;
        if (point > 0xffff) at++;
      }
      const weight = WEIGHTS[point] || firstWeighed(point);
      if (weight > 0) {
        sum = (sum + weight) & SUMS;
        letters |= 1 << (weight & 31);
        count++;
      } else if (weight === SPACE) words++;
    }
    this.sum = sum;
    this.shape = (Math.min(count, MOST_COUNTED) << LETTER_BITS) | (letters & LETTERS);
    this.words = words;
    return this;
  }
}

/** Whether at most `most` bits are set, where that is one or two. */
function fewBits(bits: number, most: number): boolean {
  const rest = bits & (bits - 1);
  return (most === 1 ? rest : rest & (rest - 1)) === 0;
}

const mayMiss = (typed: number, shape: number, slips: number) =>
  fewBits(shape & ~typed & LETTERS, slips) &&
  fewBits(typed & ~shape & LETTERS, slips) &&
  Math.abs((shape >> LETTER_BITS) - (typed >> LETTER_BITS)) <= slips;

/** Some of the names. Growing one array to hold them all would cost more than reading them does. */
class Block {
  size = 0;
  readonly names: string[];
  readonly sums: Int32Array;
  readonly shapes: Int32Array;
  /** The folded names, as far as they have been needed. */
  keys: (string | undefined)[] | undefined = undefined;

  constructor(readonly room: number) {
    this.names = new Array(room);
    this.sums = new Int32Array(room);
    this.shapes = new Int32Array(room);
  }
}

/** Many names, searched by their folded forms. What is searched for must be folded already. */
export class NameSieve {
  size = 0;
  /** No name has more words. */
  longest = 1;
  readonly folded: (name: string) => string;
  private last = new Block(FIRST_BLOCK);
  private readonly blocks = [this.last];
  private readonly outline = new Outline();
  private searches = 0;
  private sumSet: Set<number> | undefined = undefined;

  /** Nothing is known about a platform's own way to fold, so with one, every name is folded. */
  constructor(private readonly ownFold?: (name: string) => string) {
    this.folded = ownFold ?? fold;
  }

  sumOf(typed: string): number {
    return this.outline.read(typed).sum;
  }

  /** Gives the name's sum. All names are added before the first search. */
  add(name: string): number {
    const { sum, shape, words } = this.outline.read(this.ownFold ? this.ownFold(name) : name);
    if (this.last.size === this.last.room) {
      this.last = new Block(Math.min(4 * this.last.room, LARGEST_BLOCK));
      this.blocks.push(this.last);
    }
    const { last } = this;
    last.names[last.size] = name;
    last.sums[last.size] = sum;
    last.shapes[last.size++] = shape;
    this.size++;
    if (words > this.longest) this.longest = words;
    return sum;
  }

  exact(typed: string): string[] {
    const sum = this.sumOf(typed);
    if (++this.searches > SEARCHES_WITHOUT_SET && !this.sumSet) {
      this.sumSet = new Set();
      for (const { sums } of this.blocks) for (const each of sums) this.sumSet.add(each);
    }
    if (this.sumSet?.has(sum) === false) return [];
    const found: string[] = [];
    for (const block of this.blocks) {
      const { size, sums, names } = block;
      for (let at = sums.indexOf(sum); at >= 0 && at < size; at = sums.indexOf(sum, at + 1)) {
        if (this.keyAt(block, at) === typed) found.push(names[at] as string);
      }
    }
    return found;
  }

  /** The near misses of at most one or two slips. */
  within(typed: string, slips: number): string[] {
    const { shape } = this.outline.read(typed);
    const found: string[] = [];
    for (const block of this.blocks) {
      const { size, shapes, names } = block;
      for (let at = 0; at < size; at++) {
        if (!mayMiss(shape, shapes[at] as number, slips)) continue;
        if (missesName(typed, this.keyAt(block, at), slips)) found.push(names[at] as string);
      }
    }
    return found;
  }

  /** The first so many that have all the letters of a part, and whose folded form passes a test. */
  holding(part: string, test: (key: string) => boolean, most: number): string[] {
    const letters = this.outline.read(part).shape & LETTERS;
    const found: string[] = [];
    for (const block of this.blocks) {
      const { size, shapes, names } = block;
      for (let at = 0; at < size && found.length < most; at++) {
        if ((letters & ~(shapes[at] as number)) === 0 && test(this.keyAt(block, at))) found.push(names[at] as string);
      }
    }
    return found;
  }

  private keyAt(block: Block, at: number): string {
    block.keys ??= new Array(block.room);
    block.keys[at] ??= this.folded(block.names[at] as string);
    return block.keys[at];
  }
}
