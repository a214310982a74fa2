// Discord's error answers. Their texts and HTTP statuses are best effort; their codes are Discord's.
export class Refusal extends Error {
  constructor(status, code, message, errors) {
    super(message);
    this.status = status;
    this.body = { message, code, ...(errors && { errors }) };
  }
}
export const badForm = (path, code, message) =>
  new Refusal(
    400,
    50035,
    'Invalid Form Body',
    path.reduceRight((inner, key) => ({ [key]: inner }), { _errors: [{ code, message }] }),
  );
export const need = (value, code, what) => {
  if (!value) throw new Refusal(404, code, `Unknown ${what}`);
  return value;
};

export const codePoints = (s) => [...s].length;

export function checkBody(body, path = []) {
  const content = body.content ?? '';
  if (codePoints(content) > 2000)
    throw badForm([...path, 'content'], 'BASE_TYPE_MAX_LENGTH', 'Must be 2000 or fewer in length.');
  for (const { label, custom_id: id } of (body.components ?? []).flatMap((row) => row.components ?? [])) {
    if (label !== undefined && (!label.trim() || codePoints(label) > 80 || id?.length > 100))
      throw badForm([...path, 'components'], 'BASE_TYPE_BAD_LENGTH', 'A label has 1 to 80 characters, and an ID 100.');
  }
  if (!content.trim() && !body.embeds?.length && !body.components?.length && !body.attachments?.length)
    throw new Refusal(400, 50006, 'Cannot send an empty message');
}
