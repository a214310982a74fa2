import type { Incoming, Outcome, Press } from '../incoming.js';
import { reportError, type Settings } from '../routing/settings.js';
import { Call } from '../running/call.js';
import { loadContext } from '../running/load-context.js';
import type { Lives } from './lives.js';
import { copyOf, messageIdIn, Reading } from './reading.js';

/** Runs the command that a button offers, or tells the person who pressed why not. */
export class Presses {
  /** `read` reads a message as a command. */
  constructor(
    private readonly settings: Settings,
    private readonly lives: Lives,
    private readonly read: (reading: Reading, incoming: Incoming) => Promise<Outcome>,
  ) {}

  async pressed(buttonId: string, press: Press): Promise<Outcome> {
    const life = this.lives.find(messageIdIn(buttonId));
    if (!life?.offers?.has(buttonId)) return await this.tell(press, 'buttonExpired');
    const { author, identity } = life.incoming;
    if (press.author.id !== author.id || press.identity !== identity) return await this.tell(press, 'buttonNotYours');

    return await life.inTurn(async () => {
      // Another press or an edit may have had its turn first.
      const correction = life.offers?.get(buttonId);
      if (!correction) return await this.tell(press, 'buttonExpired');
      const reading = new Reading(this.lives, life, press);
      life.shown.outdate();
      const outcome = await this.read(reading, copyOf(press.resume?.(life.incoming) ?? life.incoming, correction));
      const hasNewReport = reading.isCurrent() && life.shown.isAnswered && outcome === 'rejected';
      if (hasNewReport) await life.shown.clear().catch((error) => reportError(this.settings, error));
      // The error limit, a quiet command or a middleware may have held the reason back.
      if (outcome !== 'ran' && !reading.hasTold && !life.interview) await this.tell(press, 'didNotRun');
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
