// What a plain look shows about the columns that a plan uses, or leaves out.
import type { Notice } from '../common/notice';
import { aside, say, told } from '../common/phrase';
import { describePlace, quote } from '../common/quote';
import { describeReason } from '../common/roles';
import { EMPTY, placeOf } from '../input/table/table';
import { option } from '../options/mention';
import type { ScalePlan } from '../plan/plan';
import type { Candidate } from './candidates';
import { isUsed, type Judged } from './roles';

function totalNotice({ column, plain }: Candidate): Notice {
  const how = aside(say` with ${option('exclude')}, or choose the items with ${option('items')}`);
  const words = say`${quote(column.name)} was used as asked, but it is ${describeReason(plain!.role as 'sum', plain!.evidence)}, which inflates every coefficient. To mend that, leave it out${how}.`;
  const about = {
    ...placeOf(column),
    items: [column.name],
    fixes: [{ action: 'exclude' as const, item: column.name }],
  };
  return { code: 'total-item', severity: 'warning', blocks: true, ...told(words), ...about };
}

function strayNotice({ column }: Candidate, lines: Uint32Array): Notice {
  const place = placeOf(column, lines[column.cells.findRow((cell) => cell !== EMPTY)]);
  const message = `A number at ${describePlace(place)} is outside the table, and was left out. Check that its row has not slipped to the right.`;
  return { code: 'stray-cells', severity: 'warning', message, ...place };
}

export function columnNotices(judged: readonly Judged[], scales: readonly ScalePlan[], lines: Uint32Array): Notice[] {
  const items = judged.filter(isUsed);
  const names = new Set(items.map(({ column }) => column.name));
  const standsWithParts = ({ column, plain }: Candidate): boolean =>
    (plain?.role === 'sum' || plain?.role === 'mean') &&
    scales.some((scale) =>
      [column.name, ...plain.evidence!].every((name) => names.has(name) && scale.items.includes(name)),
    );
  const stray = judged.find(({ verdict }) => verdict.role === 'stray-cells');
  return [...items.filter(standsWithParts).map(totalNotice), ...(stray ? [strayNotice(stray, lines)] : [])];
}
