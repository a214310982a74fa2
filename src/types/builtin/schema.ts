import { DefinitionError } from '../../diagnostics/errors.js';
import { adopt, andThen } from '../contract/awaitable.js';
import { Converter, type ValueType } from '../contract/converter.js';
import { Refusal } from '../contract/refusal.js';

type Verdict<T> =
  { readonly value: T; readonly issues?: undefined } | { readonly issues: readonly { readonly message: string }[] };

/** The part of the Standard Schema interface that is needed here. */
interface Schema<T> {
  readonly '~standard': {
    readonly validate: (value: unknown) => Verdict<T> | Promise<Verdict<T>>;
    readonly types?: { readonly output: T } | undefined;
  };
}

/**
 * A word that passes a Standard Schema, such as one of zod or valibot.
 *
 * @example
 * types.schema(z.email(), { name: 'email' });
 */
export function schema<T>(validator: Schema<T>, options: { name?: string } = {}): ValueType<T> {
  if (typeof validator?.['~standard']?.validate !== 'function') {
    throw new DefinitionError('types.schema needs a Standard Schema, such as one made with zod 3.24+ or valibot 1+.');
  }
  return new Converter<T>({
    name: options.name ?? 'value',
    authored: true,
    slow: true,
    read: (text) =>
      andThen(adopt(validator['~standard'].validate(text)), (verdict) => {
        if (!verdict.issues) return verdict.value;
        const [first, ...rest] = verdict.issues.map(({ message }) => message);
        return new Refusal({
          label: (m, word) => (first === undefined ? m.wrongFormat(word) : m.invalidValue(word, first)),
          notes: () => rest.slice(0, 3),
        });
      }),
  });
}
