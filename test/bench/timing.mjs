import { do_not_optimize as keep, measure } from 'mitata';

/** The median nanoseconds of one call, over inputs taken in turn so that no result can be reused. */
async function nanoseconds(run, inputs) {
  const { p50 } = await measure(
    () => {
      for (let i = 0; i < inputs.length; i++) keep(run(inputs[i]));
    },
    // A forced collection would throw away compiled code, and the round would time the compiler.
    { min_cpu_time: 2e8, gc: false },
  );
  return p50 / inputs.length;
}

/** The best of nine medians for each pair of a function and its inputs. They take turns, so that a slow spell of the machine favours none. */
export async function inTurns(runs) {
  const best = runs.map(([run]) => run && Number.POSITIVE_INFINITY);
  for (let round = 0; round < 9; round++) {
    for (const [index, [run, inputs]] of runs.entries()) {
      if (run) best[index] = Math.min(best[index], await nanoseconds(run, inputs));
    }
  }
  return best;
}

export const median = (values) => values.toSorted((a, b) => a - b)[values.length >> 1];

/** The median milliseconds of something slow or asynchronous. */
export async function milliseconds(run, rounds = 5) {
  const times = [];
  for (let round = 0; round < rounds; round++) {
    const start = performance.now();
    await run();
    times.push(performance.now() - start);
  }
  return median(times);
}

export const figure = (value) => value.toLocaleString('en', { maximumSignificantDigits: 3 });

/** Prints a Markdown table. */
export function table(title, head, rows) {
  const line = (cells) => `| ${cells.join(' | ')} |`;
  console.log([`\n${title}\n`, line(head), line(head.map(() => '---')), ...rows.map(line)].join('\n'));
}

export const some = (count, make) => Array.from({ length: count }, (_, index) => make(index));

/** A string in one piece, as it comes off a socket. A concatenation would be flattened by whoever read it first. */
export const received = (text) => Buffer.from(text).toString();
