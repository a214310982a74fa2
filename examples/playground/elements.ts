// Strings become text nodes here, and never markup, so whatever is typed stays text.

export function element<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  className: string,
  ...children: (Node | string)[]
): HTMLElementTagNameMap[Tag] {
  const made = document.createElement(tag);
  if (className) made.className = className;
  made.append(...children);
  return made;
}

export const byId = <Found extends HTMLElement>(id: string) => document.getElementById(id) as Found;

/** A direction mark would reorder the words around it, and a control code would not show. */
export const visible = (text: string) => text.replace(/[^\P{Cc}\n\t]|\p{Bidi_Control}/gu, '\ufffd');

/** A sentence in which backticks mark what one types. */
export const sentence = (text: string) =>
  visible(text)
    .split(/`([^`]+)`/)
    .map((part, index) => (index % 2 === 1 ? element('code', '', part) : part));

export function button(className: string, press: () => void, ...label: (Node | string)[]): HTMLButtonElement {
  const made = element('button', className, ...label);
  made.addEventListener('click', press);
  return made;
}
