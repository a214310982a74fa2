import { DefinitionError, types } from 'argspan';
import { expect, it } from 'vitest';
import { messagesWith } from '../../../src/diagnostics/messages.js';
import { Scope } from '../../../src/types/contract/scope.js';

const file = (contentType, size = 10) => ({ id: '7', name: 'cat', size, contentType });
const convert = (options, attachment, id = '7') =>
  types.attachment(options).read(id, new Scope({ attachments: [{ ...file('a/b'), id: '1' }, attachment] }));

it.each([
  [{}, file(null)],
  [{ contentType: '*/*' }, file(undefined)],
  [{ contentType: 'image/*' }, file('image/png')],
  [{ contentType: ['image/png', 'Text/Plain'] }, file('TEXT/plain; charset=utf-8')],
  [{ maxSize: 10 }, file('image/png')],
])('with %j gives the very file %j', (options, attachment) => expect(convert(options, attachment)).toBe(attachment));

it.each([
  [{ contentType: 'image/*' }, file('application/pdf'), 'not_allowed', 'Attach a file of type image'],
  [{ contentType: 'image/*' }, file(null), 'not_allowed', '`cat` is the wrong type of file'],
  [{ contentType: ['image/png', 'application/pdf'] }, file('image/pngx'), 'not_allowed', 'png or pdf'],
  [{ maxSize: 9 }, file(null), 'out_of_range', 'larger than 9 bytes'],
  [{ maxSize: 8 * 1024 * 1024 }, file(null, 1e7), 'out_of_range', 'larger than 8 MB'],
  [{ maxSize: 2_500_000 }, file(null, 1e7), 'out_of_range', 'larger than 2.5 MB'],
])('with %j refuses %j', (options, attachment, code, says) => {
  const { reason } = convert(options, attachment);
  const m = messagesWith(undefined);
  expect(reason.code).toBe(code);
  expect([reason.label(m, '7'), ...(reason.notes?.(m) ?? [])].join('\n')).toContain(says);
});

it('refuses an ID that the message does not have', () =>
  expect(convert({}, file(null), '8').reason.code).toBe('not_found'));

it.each([{ contentType: 'image' }, { contentType: [] }, { contentType: '.png' }, { maxSize: 0 }, { maxSize: '8MB' }])(
  'cannot be defined with %j',
  (options) => expect(() => types.attachment(options)).toThrow(DefinitionError),
);
