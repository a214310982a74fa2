// A one-room game that everyone in the chat shares.
import { ArgumentError, Command } from 'argspan';
import { MISSING, pattern } from 'argspan/pattern';

interface Place {
  name: string;
  preposition: string;
}

const floor = { name: 'floor', preposition: 'on' };
const counter = { name: 'kitchen counter', preposition: 'on' };
const sink = { name: 'sink', preposition: 'in' };
const pockets = { name: 'your pockets', preposition: 'in' };
const characters = [{ name: 'the cook', title: 'cook', preposition: 'with' }];

const items: { name: string; place: Place }[] = [
  { name: 'first aid kit', place: counter },
  { name: "butcher's knife", place: sink },
  { name: 'salt and pepper', place: counter },
  { name: 'jack in the box', place: floor },
  { name: 'key', place: pockets },
];

const sources = {
  Item: () => items.filter(({ place }) => place !== pockets),
  Possession: () => items.filter(({ place }) => place === pockets),
  Place: [floor, counter, sink],
  Character: characters,
};

const contents = (place: Place) => {
  const names = items.filter((item) => item.place === place).map(({ name }) => name);
  return `${place.preposition} ${place.name}: ${names.join(', ') || 'nothing'}`;
};

export const look = pattern(
  '<pattern><optional><optional>at</optional> <token type="Place" attribute="name" id="place"/></optional></pattern>',
  sources,
)
  .attach(new Command('look').describe('Look around the kitchen'))
  .execute((ctx, { place }) =>
    ctx.reply((place === MISSING ? [...sources.Place, ...characters, pockets] : [place]).map(contents).join('\n')),
  );

export const take = pattern(
  `<pattern>
    <token type="Item" attribute="name" id="item"/>
    <optional>from <token type="Place" attribute="name" id="place"/></optional>
  </pattern>`,
  sources,
  { where: ({ item, place }) => place === MISSING || item.place === place },
)
  .attach(new Command('take').describe('Pick something up').example("butcher's knife from sink"))
  .execute((ctx, { item }) => {
    if (characters.some((character) => character === item.place))
      throw new ArgumentError('The cook will not part with it.');
    item.place = pockets;
    return ctx.reply(`You take the ${item.name}.`);
  });

export const drop = pattern(
  `<pattern>
    <token type="Possession" attribute="name" id="item"/>
    <optional>
      <dynamic related="place" attribute="preposition" default="in"/>
      <token type="Place" attribute="name" id="place"/>
    </optional>
  </pattern>`,
  sources,
)
  .attach(new Command('drop').describe('Put something down').example('key on kitchen counter'))
  .execute((ctx, { item, place }) => {
    item.place = place === MISSING ? floor : place;
    return ctx.reply(`You leave the ${item.name} ${item.place.preposition} the ${item.place.name}.`);
  });

export const give = pattern(
  [
    `<pattern>
      <token type="Possession" attribute="name" id="item"/> to <token type="Character" attribute="name|title" id="receiver"/>
    </pattern>`,
    `<pattern>
      <token type="Character" attribute="name|title" id="receiver"/> <token type="Possession" attribute="name" id="item"/>
    </pattern>`,
  ],
  sources,
)
  .attach(new Command('give').describe('Hand something over').example('key to the cook'))
  .execute((ctx, { item, receiver }) => {
    item.place = receiver;
    return ctx.reply(`You give the ${item.name} to ${receiver.name}.`);
  });
