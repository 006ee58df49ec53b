// A paragraph for a paper, in the style of the APA's seventh edition.
import { printable } from '../common/printable';
import type { Report } from '../report/report';
import { dataSentences, openingSentence } from './paper/data-sentences';
import { decisionSentences, raterSentences } from './paper/decision-sentences';
import { REFERENCES, type Reference } from './paper/references';
import { groupSentences, scaleSentences } from './paper/scale-sentences';
import { totalSentences } from './paper/total-sentences';

/** The paragraph, and the works that it cites. */
export function apaParagraph(report: Report): { text: string; references: Reference[] } {
  const parts = [
    openingSentence,
    dataSentences,
    raterSentences,
    report.lead === 'scales' ? scaleSentences : totalSentences,
    groupSentences,
    decisionSentences,
  ];
  const sentences = parts.flatMap((part) => part(report));
  const text = printable(sentences.filter(Boolean).join(' '));
  return { text, references: Object.values(REFERENCES).filter(({ citation }) => text.includes(citation)) };
}

export function toApa(report: Report): string {
  const { text, references } = apaParagraph(report);
  return `${[text, 'References', ...references.map(({ lead, italic, rest }) => lead + italic + rest)].join('\n\n')}\n`;
}
