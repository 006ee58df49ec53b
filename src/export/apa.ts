// A paragraph for a paper, in the style of the APA's seventh edition.
import { prose } from '../common/format';
import { printable } from '../common/printable';
import type { Report } from '../report/report';
import { dataSentences } from './paper/data-sentences';
import { decisionSentences, raterSentences } from './paper/decision-sentences';
import { citedIn, type Reference } from './paper/references';
import { groupSentences, scaleSentences } from './paper/scale-sentences';
import { totalSentences } from './paper/total-sentences';

/** The paragraph, and the works that it cites. */
export function apaParagraph(report: Report): { text: string; references: Reference[] } {
  const results = report.lead === 'scales' ? scaleSentences : totalSentences;
  const parts = [dataSentences, raterSentences, results, groupSentences, decisionSentences];
  const text = printable(prose(...parts.flatMap((part) => part(report))));
  return { text, references: citedIn(text) };
}

export function toApa(report: Report): string {
  const { text, references } = apaParagraph(report);
  return `${[text, 'References', ...references.map(({ lead, italic, rest }) => lead + italic + rest)].join('\n\n')}\n`;
}
