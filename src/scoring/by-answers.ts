// Scores a column by the answers that the plan lists for it.
import type { Cells } from '../common/cells';
import { keepingLast } from '../common/collections';
import { summariseCells, type Summary } from '../common/summary';
import { isMissing, labelKey } from '../input/cells/kinds';
import { parseNumber, type Decimal } from '../input/cells/numbers';
import { TEXT, type Column } from '../input/table/table';
import type { Answers } from '../plan/plan';

/** A measure may pass its range by this many times its width. Beyond that a number is more likely a code or a slip. */
const REACH = 2;
const UNKNOWN = Infinity;

export interface ScoredColumn {
  /** NaN for no answer, and for one that the plan does not know. */
  scores: Cells;
  summary: Summary;
  /** The first row with each unknown answer. */
  unknown: number[];
}

export function acceptedRange({ range, open }: Answers): [low: number, high: number] {
  if (!range) return [Infinity, -Infinity];
  const margin = open ? REACH * (range[1] - range[0]) : 0;
  return [range[0] - margin, range[1] + margin];
}

function scorerOf({ texts, declared }: Column, answers: Answers, decimal: Decimal): (cell: number) => number {
  const listed = [...(answers.words ?? []), ...(answers.missing ?? []).map((word) => [word, NaN] as const)];
  const ofWord = new Map(listed.map(([word, score]) => [labelKey(word), score]));
  const ofNumber = new Map([
    // Where words count, a statistics file's numbers stand for their labels.
    ...((answers.words && declared?.valueLabels) || []).map(
      ({ label, score }) => [score, ofWord.get(labelKey(label)) ?? (answers.range ? undefined : UNKNOWN)] as const,
    ),
    ...listed.map(([word, score]) => [parseNumber(word, word.includes(',') ? decimal : 'point'), score] as const),
  ]);
  ofNumber.delete(NaN);
  const [low, high] = acceptedRange(answers);
  const scoreNumber = (value: number): number =>
    (ofNumber.size > 0 ? ofNumber.get(value) : undefined) ?? (value >= low && value <= high ? value : UNKNOWN);
  const numberIn = (text: string): number => {
    const [marks, most, ...more] = text.split('/').map((part) => parseNumber(part.trim(), decimal));
    return most === undefined || (most === answers.outOf && more.length === 0) ? marks : NaN;
  };
  const ofText = texts.map(
    (text) => ofWord.get(labelKey(text)) ?? (isMissing(text) ? NaN : scoreNumber(numberIn(text))),
  );
  return (cell) => (cell < TEXT ? scoreNumber(cell) : ofText[cell - TEXT]);
}

function score(column: Column, answers: Answers, decimal: Decimal): ScoredColumn {
  const { cells, texts } = column;
  const scoreOf = scorerOf(column, answers, decimal);
  // A column of measurements, whose only texts are gaps, is its own scores, and is spared a copy.
  if (!cells.codes && !answers.words && !answers.missing && texts.every((_, at) => Number.isNaN(scoreOf(TEXT + at)))) {
    const scores = summariseCells(cells).max < TEXT ? cells : cells.upTo(TEXT - 1);
    const [summary, [low, high]] = [summariseCells(scores), acceptedRange(answers)];
    if (summary.min >= low && summary.max <= high) return { scores, summary, unknown: [] };
  }
  const scored = cells.map(scoreOf);
  const summary = summariseCells(scored);
  if (summary.max !== UNKNOWN) return { scores: scored, summary, unknown: [] };
  const firstRows = new Map<number, number>();
  for (let row = cells.length - 1; row >= 0; row--) if (scored.at(row) === UNKNOWN) firstRows.set(cells.at(row), row);
  const scores = scored.map((value) => (value === UNKNOWN ? NaN : value), true);
  return { scores, summary: summariseCells(scores), unknown: [...firstRows.values()].sort((a, b) => a - b) };
}

const lastScored = keepingLast<ScoredColumn>();

/** A tick changes no column's answers, so the last scores are kept. */
export function scoreByAnswers(column: Column, answers: Answers, decimal: Decimal): ScoredColumn {
  return lastScored(column, JSON.stringify(answers), () => score(column, answers, decimal));
}
