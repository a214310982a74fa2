// What Discord takes in a message or a modal. discord.js checks some of this in its builders, and none in plain objects.
import { ButtonStyle, MessageFlags, ComponentType as Type } from 'discord.js';
import { Form } from './form.js';

const sum = (numbers: number[]) => numbers.reduce((total, each) => total + each, 0);

/** Every component in a message, however deep. */
export const componentsIn = (form: Form): Form[] =>
  [
    ...form.parts('components'),
    ...['accessory', 'component'].filter((key) => form.has(key)).map((key) => form.part(key)),
  ].flatMap((each) => [each, ...componentsIn(each)]);

/** Gives the length that counts towards the limit of all embeds together. */
function checkEmbed(embed: Form): number {
  const [author, footer, fields] = [embed.part('author'), embed.part('footer'), embed.parts('fields')];
  embed.text('title', 256).text('description', 4096).list('fields', 25).url('url').number('color', 0, 0xffffff);
  author.text('name', 256).url('url').url('icon_url');
  footer.text('text', 2048).url('icon_url');
  for (const key of ['image', 'thumbnail']) embed.part(key).url('url');
  for (const field of fields) field.needs('name', 'value').text('name', 256).text('value', 1024);
  return sum([
    embed.lengthOf('title'),
    embed.lengthOf('description'),
    author.lengthOf('name'),
    footer.lengthOf('text'),
    ...fields.map((field) => field.lengthOf('name') + field.lengthOf('value')),
  ]);
}

function checkButton(button: Form): void {
  if (button.get('style') === ButtonStyle.Premium) return;
  const [needed, barred] = button.get('style') === ButtonStyle.Link ? ['url', 'custom_id'] : ['custom_id', 'url'];
  button.needs('style', needed).text('label', 80).text('url', 512).url('url');
  button.demand(!button.has(barred), barred, 'A button of this style cannot have it.');
  button.demand(button.lengthOf('label') > 0 || button.has('emoji'), 'label', 'A button needs a label or an emoji.');
}

function checkRow(row: Form): void {
  const holdsOnlyButtons = row.parts('components').every((each) => each.get('type') === Type.Button);
  row.list('components', holdsOnlyButtons ? 5 : 1, 1);
}

function checkMenu(menu: Form): void {
  menu.needs('custom_id').text('placeholder', 150).number('min_values', 0, 25).number('max_values', 1, 25);
  menu.list('options', 25, 1);
  for (const option of menu.parts('options')) {
    option.needs('label', 'value').text('label', 100, 1).text('value', 100, 1).text('description', 100);
  }
}

const CHECKS = new Map<unknown, (component: Form) => unknown>([
  [Type.ActionRow, checkRow],
  [Type.Button, checkButton],
  [Type.StringSelect, checkMenu],
  [Type.UserSelect, checkMenu],
  [Type.RoleSelect, checkMenu],
  [Type.MentionableSelect, checkMenu],
  [Type.ChannelSelect, checkMenu],
  [Type.TextInput, (input) => input.text('label', 45).text('placeholder', 100).text('value', 4000)],
  [Type.Section, (section) => section.list('components', 3, 1)],
  [Type.MediaGallery, (gallery) => gallery.list('items', 10, 1)],
]);

function checkComponents(form: Form): void {
  const all = componentsIn(form);
  const ids = new Set<unknown>();
  for (const component of all) {
    const id = component.get('custom_id');
    component.text('custom_id', 100, 1).demand(!ids.has(id), 'custom_id', 'Another component has the same one.');
    if (id !== undefined) ids.add(id);
    CHECKS.get(component.get('type'))?.(component);
  }
  const textLength = sum(all.map((each) => each.lengthOf('content')));
  form.demand(all.length <= 40, 'components', 'Must be 40 or fewer in all.');
  form.demand(textLength <= 4000, 'components', 'Their text must be 4000 or fewer in length.');
}

function checkPoll(poll: Form): void {
  poll.list('answers', 10, 1).number('duration', 1, 32 * 24);
  poll.part('question').text('text', 300, 1);
  for (const answer of poll.parts('answers')) answer.part('poll_media').text('text', 55, 1);
}

export function checkMessage(body: object, files: readonly File[]): void {
  const message = new Form({ ...body, files });
  message.text('content', 2000).list('embeds', 10).list('files', 10).list('sticker_ids', 3);
  const embedsLength = sum(message.parts('embeds').map(checkEmbed));
  message.demand(embedsLength <= 6000, 'embeds', 'Their text must be 6000 or fewer in length.');
  if (Number(message.get('flags')) & MessageFlags.IsComponentsV2) {
    const hasOlderParts = message.lengthOf('content') > 0 || message.parts('embeds').length > 0 || message.has('poll');
    message.demand(!hasOlderParts, 'flags', 'With IsComponentsV2, a message has no content, embeds or poll.');
  } else {
    message.list('components', 5);
  }
  checkComponents(message);
  checkPoll(message.part('poll'));
}

export function checkModal(body: object): void {
  const modal = new Form(body).needs('custom_id', 'title', 'components');
  checkComponents(modal.text('custom_id', 100, 1).text('title', 45, 1).list('components', 5, 1));
}
