import { RESTJSONErrorCodes as Code } from 'discord.js';
import { Refused } from './route.js';

/** A request's body, or a part of it. Each check refuses as Discord does, and passes a field that is left out. */
export class Form {
  private readonly fields: Record<string, unknown>;

  /** `path` leads to this part, as `embeds.0.` does. */
  constructor(
    fields: unknown,
    private readonly path = '',
  ) {
    this.fields = (fields ?? {}) as Record<string, unknown>;
  }

  get(key: string): unknown {
    return this.fields[key] ?? undefined;
  }

  has(key: string): boolean {
    return this.get(key) !== undefined;
  }

  part(key: string): Form {
    return new Form(this.get(key), `${this.path}${key}.`);
  }

  parts(key: string): Form[] {
    const list = this.get(key);
    return Array.isArray(list) ? list.map((each, index) => new Form(each, `${this.path}${key}.${index}.`)) : [];
  }

  /** Discord counts code points. */
  lengthOf(key: string): number {
    return [...String(this.get(key) ?? '')].length;
  }

  demand(isMet: boolean, key: string, problem: string): this {
    if (!isMet) throw new Refused(400, Code.InvalidFormBodyOrContentType, `${this.path}${key}: ${problem}`);
    return this;
  }

  needs(...keys: string[]): this {
    for (const key of keys) this.demand(this.has(key), key, 'This field is required.');
    return this;
  }

  text(key: string, most: number, least = 0): this {
    return this.length(key, this.lengthOf(key), most, least);
  }

  list(key: string, most: number, least = 0): this {
    return this.length(key, this.parts(key).length, most, least);
  }

  number(key: string, least: number, most: number): this {
    const value = Number(this.get(key) ?? least);
    return this.demand(value >= least && value <= most, key, `Must be between ${least} and ${most}.`);
  }

  url(key: string): this {
    return this.demand(!this.get(key) || URL.canParse(String(this.get(key))), key, 'Not a well formed URL.');
  }

  private length(key: string, length: number, most: number, least: number): this {
    const bounds = least > 0 ? `between ${least} and ${most}` : `${most} or fewer`;
    return this.demand(!this.has(key) || (length >= least && length <= most), key, `Must be ${bounds} in length.`);
  }
}
