// A shop whose items are found by name, with corrections, choices and completion.
import { ArgParser, Command, types } from 'argspan';

const ITEMS = [
  { name: 'Iron Sword', aliases: ['blade'], price: 120 },
  { name: 'Iron Shield', aliases: [], price: 90 },
  { name: 'Healing Potion', aliases: ['potion'], price: 15 },
  { name: 'Dragon Egg', aliases: [], price: 5000 },
];

const item = types.lookup('item', ITEMS, { names: ({ name, aliases }) => [name, ...aliases] });

export const shop = new ArgParser()
  .arg('price', types.range({ min: 0 }), { optional: true, description: 'Only items that cost so much' })
  .attach(new Command('shop').describe('See what is for sale').example('<100', '50-200'))
  .execute((ctx, { price: wanted }) => {
    const listed = ITEMS.filter(({ price }) => !wanted || (price >= wanted.min && price <= wanted.max));
    return ctx.reply(listed.map(({ name, price }) => `${name}: ${price} coins`).join('\n') || 'Nothing at that price');
  });

export const buy = new ArgParser()
  .arg('item', item)
  .arg('count', types.int({ min: 1, max: 99 }), { default: 1 })
  .attach(new Command('buy').describe('Buy something').example('iron sword', 'potion 3'))
  .execute((ctx, { item, count }) => ctx.reply(`Bought ${count} × ${item.name} for ${count * item.price} coins`));
