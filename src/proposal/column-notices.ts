// What is said of the columns that a plan uses, or leaves out.
import { groupBy } from '../common/collections';
import { formatList } from '../common/format';
import type { Notice } from '../common/notice';
import { aside, say, sentences, told, type Words } from '../common/phrase';
import { describePlace, quote, shorten } from '../common/quote';
import { describeReason } from '../common/roles';
import { EMPTY, placeOf } from '../input/table/table';
import { option } from '../options/mention';
import type { ScalePlan } from '../plan/plan';
import { namesOf, type Candidate } from './candidates';
import { isUsed, type Judged } from './roles';
import type { AnswerScale } from './words/wording';

function totalNotice({ column, plain }: Candidate): Notice {
  const how = aside(say` with ${option('exclude')}, or choose the items with ${option('items')}`);
  const words = say`${quote(column.name)} was used as asked, but it is ${describeReason(plain!.role as 'sum', plain!.evidence)}, which inflates every coefficient. To mend that, leave it out${how}.`;
  const about = { ...placeOf(column), items: [column.name] };
  const fixes = [{ action: 'exclude' as const, item: column.name }];
  return { code: 'total-item', severity: 'warning', blocks: true, ...told(words), ...about, fixes };
}

function strayNotice({ column }: Candidate, lines: Uint32Array): Notice {
  const place = placeOf(column, lines[column.cells.findRow((cell) => cell !== EMPTY)]);
  const message = `A number at ${describePlace(place)} is outside the table, and was left out. Check that its row has not slipped to the right.`;
  return { code: 'stray-cells', severity: 'warning', message, ...place };
}

/** What was guessed about the scores of these items' words. */
function wordNotices({ scores, isOrderGuessed, overrulesCodes, isDoubtful }: AnswerScale, items: string[]): Notice[] {
  const scored = formatList(scores.map(({ label, score }) => `${shorten(label)} = ${score}`));
  const warning = (code: Notice['code'], finding: string, advice: Words): Notice => {
    return { code, severity: 'warning', ...told(sentences(`${finding}: ${scored}.`, advice)), items };
  };
  if (isOrderGuessed) {
    const advice = aside(say`Confirm or correct it, from lowest to highest, with ${option('labels')}.`);
    const unordered = [{ columns: items, answers: scores.map(({ label }) => label) }];
    return [{ ...warning('order-guessed', 'The order of these answers is a guess', advice), blocks: true, unordered }];
  }
  if (overrulesCodes) {
    const finding = 'The numbers in the answers do not follow their words, so the words were scored';
    const advice = say`For another order, list the answers from lowest to highest with ${option('labels')}.`;
    return [warning('codes-out-of-order', finding, advice)];
  }
  const advice = say`If the questionnaire offered other answers, list them all from lowest to highest with ${option('labels')}.`;
  const finding = 'The answers do not show the whole scale, so it was guessed';
  return isDoubtful ? [warning('scale-guessed', finding, advice)] : [];
}

export function columnNotices(judged: readonly Judged[], scales: readonly ScalePlan[], lines: Uint32Array): Notice[] {
  const items = judged.filter(isUsed);
  const names = new Set(namesOf(items));
  const standsWithParts = ({ column, plain }: Candidate): boolean =>
    (plain?.role === 'sum' || plain?.role === 'mean') &&
    scales.some((scale) =>
      [column.name, ...plain.evidence!].every((name) => names.has(name) && scale.items.includes(name)),
    );
  const stray = judged.find(({ verdict }) => verdict.role === 'stray-cells');
  const byScale = groupBy(items, ({ needsAnswers, wording }) => needsAnswers && wording?.scale);
  return [
    ...[...byScale].flatMap(([scale, own]) => (scale ? wordNotices(scale, namesOf(own)) : [])),
    ...items.filter(standsWithParts).map(totalNotice),
    ...(stray ? [strayNotice(stray, lines)] : []),
  ];
}
