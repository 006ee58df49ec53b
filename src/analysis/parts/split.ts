import { noted } from '../../report/coefficients';
import { hasTotal } from '../../statistics/sample';
import { bestSplit } from '../../statistics/split-half';
import { lacking, type Part } from '../part';
import { NO_TOTAL } from './quick';

export const splitPart: Part = {
  fills: ['lambda4'],
  decline: ({ sample }) => !hasTotal(sample) && { coefficients: { lambda4: NO_TOTAL } },
  async run({ sample, solution, seed, pace }) {
    const found = await bestSplit(sample, seed, pace);
    if (solution.status === 'indefinite' && found.value > 1)
      return lacking(['lambda4'], 'The matrix is indefinite, and one split gives a value above 1.');
    const method = found.exact ? 'The best of all splits' : 'The best split that a seeded search found';
    const note = 'There are too many splits to try them all, so a better one may exist.';
    return { coefficients: { lambda4: noted({ ...found, method }, !found.exact && note) } };
  },
};
