// The proposal for a table, in five stages that each run once.
import { placesIn } from '../common/collections';
import type { Control } from '../common/control';
import { MAX_ITEMS } from '../common/limits';
import type { DataTable } from '../input/contents';
import { tooManyItems } from '../input/refusals';
import { withoutBlanks, type ColumnPlan, type Plan } from '../plan/plan';
import { labelSetsOf } from '../plan/reading';
import { answersFor } from './answers';
import { candidatesOf, isInPlay, namesOf } from './candidates';
import { checksIn } from './checks';
import { columnNotices } from './column-notices';
import { draftsOf } from './drafts';
import { faultIn, hasFault } from './faults';
import { codeGuess, leftOutGuess, pointsGuess, scaleGuesses, slipGuesses, summaryGuess, topGuesses } from './guesses';
import { proposeKeys } from './keys/keys';
import { SHORTEST_RUN } from './members';
import { proposePeople } from './people';
import type { Proposal } from './propose';
import { isUsed, proposeRoles, type Judged } from './roles';
import { holdsMarks, proposeScales } from './scales';
import { findUnscored, unscoredNotice, unscoredRefusal } from './unscored';

/** Named items stand in the plan's order, wherever the file has moved them. */
function inOrder(judged: Judged[], { named, columns }: Plan): Judged[] {
  const place = placesIn(columns!.map(({ name }) => name));
  return named ? judged.toSorted((a, b) => place.get(a.entry.name)! - place.get(b.entry.name)!) : judged;
}

/** The plan's order holds while it has every item, and else the file's. Named scales stand in another. */
function orderAsPut({ longestRun, itemOrder = [] }: Plan, inFile: string[]): string[] | undefined {
  const planned = itemOrder.filter((name) => inFile.includes(name));
  return longestRun === undefined ? undefined : inFile.every((name) => planned.includes(name)) ? planned : inFile;
}

export function proposeForTable(table: DataTable, plan: Plan, control: Control): Proposal {
  // 1. What each column holds.
  const candidates = candidatesOf(table, labelSetsOf(plan), control);
  if (!plan.named && candidates.filter(isInPlay).length > 2 * MAX_ITEMS) throw tooManyItems();

  // 2. The keys, and the text that still lacks a key or an order.
  const keying = proposeKeys(table, candidates, plan);
  const drafts = draftsOf(candidates, plan, keying, table);
  const unscored = findUnscored(drafts);

  // 3. The items and their scales.
  const [hasKey, { namesItems }] = [keying.keyed.size > 0, table];
  const hasUnscored = unscored.some(({ columns }) => columns.length >= SHORTEST_RUN);
  const { judged: inFile, blocks } = proposeRoles(drafts, { namesItems, hasKey, hasUnscored, areRaters: plan.raters });
  const judged = inOrder(inFile, plan);
  const items = judged.filter(isUsed);
  const hasNamedBlock = blocks.some(({ stem }) => stem);
  const unscorable = unscoredRefusal(unscored, namesOf(items), hasNamedBlock);
  const scales = proposeScales(plan, judged, blocks);
  const isExam = hasKey || namesItems || (!plan.named && blocks.every(holdsMarks));

  // 4. Their answers.
  const faulty = items.find((item) => item.needsAnswers && hasFault(item));
  const refusal = unscorable ?? (faulty && faultIn(faulty, table.lines));
  const answers = answersFor(plan, scales, judged);
  const columns = judged.map(({ entry: { name, reversed }, verdict, question }): ColumnPlan =>
    withoutBlanks({ name, ...verdict, answers: question === 'keyed' ? 'key' : answers.get(name)?.answers, reversed }),
  );

  // 5. Who the people are.
  const others = inFile.filter((each) => !isUsed(each));
  const people = proposePeople(plan, others, table.lines.length);
  // A plan's last line would also cut off the people who were added since.
  const { linesBelow, dropped } = table;
  const summaryRows = dropped.reduce((sum, { code, count }) => sum + (code === 'summary' ? count : 0), linesBelow);
  const hasMoreSummaries = summaryRows > (plan.summaryRows ?? (plan.named ? Infinity : linesBelow));

  return {
    refusal,
    parts: withoutBlanks({
      missing: plan.missing ?? (items.some(({ question }) => question === 'keyed') ? 'zero' : 'listwise'),
      ...{ summaryRows, versions: keying.versions, ...people },
      itemOrder: orderAsPut(plan, namesOf(inFile.filter(isUsed))),
      total: scales.length > 1 ? (plan.total ?? isExam) : undefined,
      ...{ scales, keys: keying.keys, columns },
    }),
    guesses: [
      ...(plan.named ? [] : [...scaleGuesses(scales, judged, blocks), pointsGuess(items)]),
      leftOutGuess(judged, new Set(unscored.flatMap(({ columns }) => namesOf(columns)))),
      codeGuess(items, answers),
      ...slipGuesses(items, answers, table.lines),
      ...(typeof plan.passMark === 'string' ? topGuesses(items, answers) : []),
      ...(hasMoreSummaries ? [summaryGuess(summaryRows, linesBelow > 0 ? plan.lastLine : undefined)] : []),
      ...keying.guesses,
    ],
    checks: checksIn(judged),
    notices: [...keying.notices, ...unscored.map(unscoredNotice), ...columnNotices(judged, scales, table.lines)],
  };
}
