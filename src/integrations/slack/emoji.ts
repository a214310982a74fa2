// Slack knows an emoji by its name, as in `:tada:`. Commands are written for every platform, and use the emoji itself.

/** The usual reactions, without the selector U+FE0F that keyboards add to some. */
const NAMES = `
  ✅ white_check_mark  ✔ heavy_check_mark  ☑ ballot_box_with_check  ❌ x  ❎ negative_squared_cross_mark  ⭕ o
  ❓ question  ❗ exclamation  ⚠ warning  ⛔ no_entry  🚫 no_entry_sign  🛑 octagonal_sign  🚨 rotating_light  🆗 ok
  👍 +1  👎 -1  👌 ok_hand  👋 wave  👏 clap  🙌 raised_hands  🙏 pray  💪 muscle  🤝 handshake  ✋ hand  ✌ v
  🤞 crossed_fingers  👀 eyes  🤷 shrug  🤦 face_palm  🫡 saluting_face  🧠 brain  🤖 robot_face  👻 ghost  💀 skull
  😀 grinning  😃 smiley  😄 smile  😁 grin  😆 laughing  😅 sweat_smile  😂 joy  🤣 rolling_on_the_floor_laughing
  🙂 slightly_smiling_face  😊 blush  😉 wink  😍 heart_eyes  😎 sunglasses  🥳 partying_face  🤔 thinking_face
  😐 neutral_face  😕 confused  😮 open_mouth  😱 scream  😢 cry  😭 sob  😡 rage  😴 sleeping  🤯 exploding_head
  ❤ heart  💔 broken_heart  💚 green_heart  💙 blue_heart  💛 yellow_heart  💜 purple_heart  💯 100  🔥 fire  ⭐ star
  ✨ sparkles  ⚡ zap  💥 boom  🎉 tada  🎁 gift  🎂 birthday  🏆 trophy  🥇 first_place_medal  🎯 dart  🎲 game_die
  🚀 rocket  💡 bulb  💰 moneybag  🪙 coin  ☕ coffee  🍕 pizza  🐛 bug  🔨 hammer  🔧 wrench  ⚙ gear  🗑 wastebasket
  ⏰ alarm_clock  ⏳ hourglass_flowing_sand  ⌛ hourglass  📅 date  🔔 bell  🔕 no_bell  🔇 mute  📌 pushpin  📝 memo
  🔍 mag  🔗 link  🔒 lock  🔓 unlock  🔑 key  💬 speech_balloon  📣 mega  📨 incoming_envelope  💤 zzz  🏓 table_tennis_paddle_and_ball
  ➕ heavy_plus_sign  ➖ heavy_minus_sign  ⬆ arrow_up  ⬇ arrow_down  ⬅ arrow_left  ➡ arrow_right  🔄 arrows_counterclockwise
  🔴 red_circle  🟡 large_yellow_circle  🟢 large_green_circle  🔵 large_blue_circle  🔟 keycap_ten
  0⃣ zero  1⃣ one  2⃣ two  3⃣ three  4⃣ four  5⃣ five  6⃣ six  7⃣ seven  8⃣ eight  9⃣ nine`;

const NAME_BY_EMOJI = new Map(Array.from(NAMES.matchAll(/(\S+) (\S+)/g), ([, emoji, name]) => [emoji, name]));
const NAME = /^:?([\w+'-]+(?:::skin-tone-[2-6])?):?$/;
const SKIN_TONES = [...'🏻🏼🏽🏾🏿'];
/** Slack counts the tones from 2. */
const FIRST_TONE = 2;

/** The name for `reactions.add`. A name is passed on, with or without its colons. */
export function reactionName(emoji: string): string {
  const tone = SKIN_TONES.findIndex((each) => emoji.endsWith(each));
  const name = NAME.exec(emoji)?.[1] ?? NAME_BY_EMOJI.get(emoji.replace(/\ufe0f|\p{Emoji_Modifier}$/gu, ''));
  if (name !== undefined) return tone < 0 ? name : `${name}::skin-tone-${tone + FIRST_TONE}`;
  throw new Error(`Slack's name for ${emoji} is not known. Give the name itself, as in ctx.react(':tada:').`);
}

const EMOJI_BY_NAME = new Map(Array.from(NAME_BY_EMOJI, ([emoji, name]) => [name, emoji]));

/** A slash command's text with each known `:tada:` as its emoji. It has no blocks, so other names stay as they are. */
export function withKnownEmoji(markup: string): string {
  const named = /<[^<>]*>|`[^`]*`|(?<!\w):([\w+'-]+):(?::skin-tone-([2-6]):)?(?!\w)/g;
  return markup.replace(named, (typed, name: string | undefined, tone: string | undefined) => {
    const emoji = name && EMOJI_BY_NAME.get(name);
    if (!emoji) return typed;
    // Some characters, as `❤`, are drawn as text unless a selector or a tone follows.
    return tone ? emoji + SKIN_TONES[Number(tone) - FIRST_TONE] : emoji.replace(/^\P{Emoji_Presentation}/u, '$&\ufe0f');
  });
}

/** A part of a message's rich text. Only an `emoji` has a `name`, and only one of Unicode's has a `unicode`. */
interface Element {
  type?: string;
  name?: string;
  unicode?: string;
  elements?: Element[];
}

const emojiAmong = (elements: readonly Element[]): Element[] =>
  elements.flatMap((each) => (each.type === 'emoji' ? [each] : emojiAmong(each.elements ?? [])));

/** A message's text with each `:tada:` as the emoji that the person saw. Its blocks tell which that is. */
export function withEmoji(markup: string, blocks: readonly unknown[] = []): string {
  const codes = new Map(emojiAmong(blocks as Element[]).map(({ name, unicode }) => [name, unicode]));
  // A link may have colons too, and stays as it is.
  return markup.replace(/<[^<>]*>|:([\w+'-]+):(?::skin-tone-[2-6]:)?/g, (typed, name: string | undefined) => {
    const points = name === undefined ? undefined : codes.get(name)?.split('-');
    return points ? String.fromCodePoint(...points.map((point) => Number.parseInt(point, 16))) : typed;
  });
}
