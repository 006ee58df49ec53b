import { noted, unavailable } from '../../report/coefficients';
import { hasTotal } from '../../statistics/sample';
import { bestSplit } from '../../statistics/split-half';
import type { Part } from '../part';
import { NO_TOTAL } from './quick';

export const splitPart: Part = {
  fills: ['lambda4'],
  decline: ({ sample }) => !hasTotal(sample) && { coefficients: { lambda4: NO_TOTAL } },
  async run({ sample, solution, seed, pace }) {
    const found = await bestSplit(sample, seed, pace);
    const method = found.exact ? 'The best of all splits' : 'The best split that a seeded search found';
    const lambda4 =
      solution.status === 'indefinite' && found.value > 1
        ? unavailable('The matrix is indefinite, and one split gives a value above 1.')
        : noted(
            { ...found, method },
            !found.exact && 'There are too many splits to try them all, so a better one may exist.',
          );
    return { coefficients: { lambda4 } };
  },
};
