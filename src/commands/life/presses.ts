import type { Incoming, Outcome, Press } from '../incoming.js';
import { reportError, type Settings } from '../routing/settings.js';
import { Call } from '../running/call.js';
import { loadContext } from '../running/load-context.js';
import { type Life, messageIdIn } from './life.js';
import type { Lives } from './lives.js';
import { copyOf, Turn } from './turn.js';

/** Runs the command that a button offers, or tells the person who pressed why not. */
export class Presses {
  /** `read` reads a message as a command, and `decide` takes a press for the answer to its confirmation. */
  constructor(
    private readonly settings: Settings,
    private readonly lives: Lives,
    private readonly read: (turn: Turn, incoming: Incoming) => Promise<Outcome>,
    private readonly decide: (life: Life, isYes: boolean, press: Press) => Promise<Outcome>,
  ) {}

  async pressed(buttonId: string, press: Press): Promise<Outcome> {
    const life = this.lives.find(messageIdIn(buttonId));
    if (!life?.offers?.has(buttonId)) return await this.tell(press, 'buttonExpired');
    const { author, identity } = life.incoming;
    if (press.author.id !== author.id || press.identity !== identity) return await this.tell(press, 'buttonNotYours');

    return await life.inTurn(async () => {
      // Another press or an edit may have had its turn first.
      const correction = life.offers?.get(buttonId);
      if (correction === undefined) return await this.tell(press, 'buttonExpired');
      if (typeof correction === 'boolean') return await this.decide(life, correction, press);
      const turn = new Turn(this.lives, life, press);
      life.shown.outdate();
      const outcome = await this.read(turn, copyOf(press.resume?.(life.incoming) ?? life.incoming, correction));
      const hasNewReport = turn.isCurrent() && life.shown.isAnswered && outcome === 'rejected';
      if (hasNewReport) await life.shown.clear().catch((error) => reportError(this.settings, error));
      // The error limit, a quiet command or a middleware may have held the reason back.
      if (outcome !== 'ran' && !turn.hasTold && !life.interview) await this.tell(press, 'didNotRun');
      return outcome;
    });
  }

  /** Says why a press runs nothing, in the presser's language, or in English if the router's `context` fails. */
  async tell(press: Press, why: 'buttonExpired' | 'buttonNotYours' | 'didNotRun' | 'handlerFailed'): Promise<Outcome> {
    const { author, message, locale } = press;
    const call = new Call(this.settings, { text: '', author, message, locale, reply: press.reply.bind(press) }, '');
    try {
      await loadContext(call);
    } catch (error) {
      await reportError(this.settings, error);
    }
    await call.answer(call.messages[why], undefined, true);
    return why === 'buttonNotYours' ? 'refused' : 'ignored';
  }
}
