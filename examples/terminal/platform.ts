// A whole platform: each typed line becomes an `Incoming`.
import { type Incoming, memoryDirectory } from 'argspan';

export const you = { id: '100000000000000001', displayName: 'You', username: 'you' };
const general = { id: '300000000000000001', name: 'general' };

export const members = [
  you,
  { id: '100000000000000002', displayName: 'Ann', username: 'ann' },
  { id: '100000000000000003', displayName: 'Big Bob', username: 'bob' },
  { id: '100000000000000004', displayName: 'Sam', username: 'sam1' },
  { id: '100000000000000005', displayName: 'Sam', username: 'sam2' },
];

const directory = memoryDirectory({
  members,
  roles: [
    { id: '200000000000000001', name: 'Helpers', editable: true },
    { id: '200000000000000002', name: 'Night Mods', editable: true },
    { id: '200000000000000003', name: 'Admins' },
  ],
  channels: [
    general,
    { id: '300000000000000002', name: 'mod-log' },
    { id: '300000000000000003', name: 'staff-room', visible: false },
  ],
});

export interface Screen {
  print(text: string): void;
  color: boolean;
  width?: number;
}

export function incoming(line: string, { print, color, width }: Screen): Incoming {
  return {
    text: line,
    message: line,
    author: you,
    channel: general,
    directory,
    // A handler may echo what was typed, and a terminal would obey its control codes.
    reply: (text) => print(text.replace(/[^\P{Cc}\n\t]|\p{Bidi_Control}/gu, '\ufffd')),
    reject: (rejection) => print(rejection.render({ color, width })),
  };
}
