import { GlbError } from '../../../common/errors';
import { formatCount } from '../../../common/format';
import { MAX_WORKBOOK_CELLS } from '../../../common/limits';

export const damaged = (): GlbError =>
  new GlbError(
    'damaged-file',
    'This workbook or zip archive is damaged or cut short. Get a new copy, or save it again as .xlsx or as CSV.',
  );

export function expectIntact(holds: unknown): asserts holds {
  if (!holds) throw damaged();
}

export const tooLarge = (fault: string): GlbError =>
  new GlbError('too-large', `The workbook ${fault}. Save the sheet as CSV.`);

/** A few bytes can stand for any number of cells or spaces. */
export function refuseRepeats(count: number): void {
  if (count > MAX_WORKBOOK_CELLS)
    throw tooLarge(`repeats more cells or spaces than the limit of ${formatCount(MAX_WORKBOOK_CELLS)}`);
}
