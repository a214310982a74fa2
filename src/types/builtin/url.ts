import { Converter, type ValueType } from '../contract/converter.js';
import { unlike } from '../contract/refusal.js';

/** Discord users put a link in angle brackets to hide its preview. */
const LINK = /^<(https?:\/\/\S+)>$|^(https?:\/\/\S*[^\s,])$/i;
/** Only what is clearly a web address: `notes.txt` is not. */
const SCHEMELESS = /^(?:www\.[\w-]+\.\w+|[\w-]+\.(?:com|org|net|io|gg|tv|be|dev))(?:[./?]\S*)?$/i;

/** An http or https link. */
export function url(): ValueType<URL> {
  return new Converter<URL>({
    name: 'url',
    convert(text) {
      const [, wrapped, link = wrapped] = LINK.exec(text) ?? [];
      if (link !== undefined && URL.canParse(link)) return new URL(link);
      return unlike(['https://example.com'], {
        claim: /^<?https?:/i.test(text) ? 'near' : undefined,
        suggest: () => (SCHEMELESS.test(text) ? `https://${text}` : undefined),
      });
    },
  });
}
