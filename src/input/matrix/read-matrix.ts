import { GlbError, type Place } from '../../common/errors';
import type { Notice } from '../../common/notice';
import { say, told } from '../../common/phrase';
import { describePlace, quote, shorten } from '../../common/quote';
import { option } from '../../options/mention';
import type { Layout, ReadOptions } from '../dataset';
import type { Matrix } from '../contents';
import type { Source } from '../rows/source';
import { uniqueNames } from '../table/table';
import type { Printed } from './recognise';
import { isShuffled, lastDigitOf } from './symmetry';

export function readMatrix(printed: Printed, source: Source, options: ReadOptions): Matrix {
  const { frame, entries, symmetry } = printed;
  const layout = layoutOf(printed, source);
  const names = layout.columns;
  const people = source.people ?? frame.people;
  if (symmetry.first) throw notSymmetric(printed, names, symmetry.first);
  const notices = [...source.notices, ...settleDiagonal(printed, options), ...missingRows(printed)];
  return {
    kind: 'matrix',
    entries,
    people: people !== null && people >= 2 ? people : null,
    layout,
    notices,
    badVariance: (index) => badVariance(printed, names, index),
    lastDigit: lastDigitOf(frame),
  };
}

export function layoutOf({ frame, shape }: Printed, source: Source): Layout {
  const { body, names, header } = frame;
  const labels = body.map(({ label }) => label);
  const filled = names.filter((name) => name !== '');
  let titles =
    filled.length === shape.size || (filled.length === shape.size + 1 && body[0].positions[0] > 0)
      ? filled.slice(-shape.size)
      : [];
  if (labels.some((label) => label !== '')) {
    // A triangle without a diagonal may have no row for its first or last variable, which then only the header names.
    const missing = filled.filter((name) => !labels.includes(name)).at(-1) ?? '';
    titles =
      labels.length === shape.size ? labels : shape.firstVariable === 1 ? [missing, ...labels] : [...labels, missing];
  }
  const form =
    shape.form === 'full' ? 'matrix' : `${shape.form} triangle ${shape.hasDiagonal ? 'with' : 'without'} its diagonal`;
  return {
    ...source.layout,
    description: `${form} (${source.layout.description})`,
    columns: uniqueNames(Array.from({ length: shape.size }, (_, index) => titles[index] ?? '')),
    headerLine: header && header.line > 0 ? header.line : null,
  };
}

/** Journals print reliabilities on the diagonal of a correlation table. */
function settleDiagonal({ frame, shape, entries }: Printed, options: ReadOptions): Notice[] {
  const areReliabilities = entries.every((row, i) => row[i] > 0 && row[i] <= 1) && entries.some((row, i) => row[i] < 1);
  if (frame.saysCorrelations && areReliabilities && options.diagonal === undefined) {
    entries.forEach((row, i) => (row[i] = 1));
    const words = say`These are correlations, so the numbers on the diagonal were taken for reliabilities and set to 1. If they are variances, use ${option('diagonal', 'yes')}.`;
    return [{ code: 'diagonal-guessed', severity: 'warning', ...told(words) }];
  }
  const words = say`The triangle was read with its diagonal, as covariances. If it holds correlations without the diagonal, use ${option('diagonal', 'no')}.`;
  return shape.isDoubtful ? [{ code: 'diagonal-guessed', severity: 'warning', ...told(words) }] : [];
}

/** The top of a triangle is a triangle too. */
function missingRows({ frame: { headed }, shape: { size } }: Printed): Notice[] {
  if (headed <= size) return [];
  const message = `The header has ${headed} variables, but the rows give only ${size}, and the result is for those alone. If rows were cut off, add them.`;
  return [{ code: 'partial-matrix', severity: 'warning', blocks: true, message }];
}

function placeOfEntry({ frame, shape }: Printed, names: readonly string[], i: number, j: number): Place {
  const [line] = shape.locate(i, j)!;
  return { line: frame.body[line].row.line, column: names[j], columnIndex: j };
}

function notSymmetric(printed: Printed, names: readonly string[], [i, j]: [number, number]): GlbError {
  const { entries, symmetry } = printed;
  const cell = (row: number, column: number): string =>
    `${entries[row][column]} at ${describePlace(placeOfEntry(printed, names, row, column))} (row ${shorten(names[row])})`;
  const advice =
    symmetry.mismatches === 1
      ? 'Correct one of them.'
      : isShuffled(entries)
        ? say`Its columns are in another order than its rows. Put them in one order, or name both. If these are scores, use ${option('kind', 'scores')}.`
        : say`In all, ${symmetry.mismatches} pairs differ. Keep one triangle, or use ${option('kind', 'scores')} if these are scores.`;
  return new GlbError(
    'not-symmetric',
    say`The matrix is not symmetric: it has ${cell(i, j)}, but ${cell(j, i)}. ${advice}`,
    placeOfEntry(printed, names, i, j),
  );
}

function badVariance(printed: Printed, names: readonly string[], index: number): GlbError {
  const place = placeOfEntry(printed, names, index, index);
  const hint =
    printed.shape.form === 'full' ? '' : say` If the triangle has no diagonal, use ${option('diagonal', 'no')}.`;
  const message = say`The variance of ${quote(names[index])} at ${describePlace(place)} is ${printed.entries[index][index]}, but must be positive.${hint}`;
  return new GlbError('bad-variance', message, { ...place, fixes: [{ action: 'exclude', item: names[index] }] });
}
