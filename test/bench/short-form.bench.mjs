// A short form with its folds against the default report, on simulated five-point scores.
import { analyze } from '../../dist/index.js';
import { figure, median, printTable } from './measure.mjs';
import { tableOf } from './report.bench.mjs';

const [PEOPLE, ITEMS, LENGTH, RUNS] = [4000, 135, 20, 3];

export default async function run() {
  const table = tableOf(PEOPLE, ITEMS);
  const timeOf = async (options) => {
    const start = performance.now();
    const { shortForm } = await analyze(table, options);
    if (shortForm?.heldOut.length !== options.shorten) throw new Error('The short form was not held out.');
    return performance.now() - start;
  };
  await timeOf({ shorten: LENGTH });
  // The two take turns, so that a busy moment costs both.
  const heats = [];
  for (let heat = 0; heat < RUNS; heat++) heats.push([await timeOf({}), await timeOf({ shorten: LENGTH })]);
  const [usual, shortened] = [0, 1].map((side) => median(heats.map((heat) => heat[side])));
  printTable(
    [`${ITEMS} items × ${PEOPLE.toLocaleString('en-US')} people`, 'ms', 'Times the default report'],
    [
      ['The default report', figure(usual), 1],
      [`With --shorten ${LENGTH}`, figure(shortened), figure(shortened / usual)],
    ],
  );
}
