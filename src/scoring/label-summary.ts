import { formatList } from '../common/format';
import type { Notice } from '../common/notice';
import { aside, say, sentences, told } from '../common/phrase';
import type { Scored } from '../input/columns/candidates';
import type { InputSummary } from '../input/dataset';
import { quote, shorten } from '../input/refusals';
import { option } from '../options/mention';

type Mapping = InputSummary['labels'][number];

/** The scores that words were given, with one entry for all the items whose words agree. */
export function summariseLabels(items: readonly Scored[]): { labels: Mapping[]; notices: Notice[] } {
  const labels: Mapping[] = [];
  const doubtful = new Set<Mapping>();
  for (const { scale, column } of items) {
    if (!scale) continue;
    const agrees = ({ scores }: Mapping): boolean =>
      scale.scores.every(
        (own) =>
          scores.every((other) => (own.label === other.label) === (own.score === other.score)) ||
          scores.some((other) => own.label === other.label && own.score === other.score),
      ) && scale.scores.some((own) => scores.some((other) => own.label === other.label));
    let mapping = labels.find(agrees);
    if (!mapping) labels.push((mapping = { items: [], scores: [] }));
    const known = new Set(mapping.scores.map(({ label }) => label));
    mapping.items.push(column.name);
    mapping.scores = [...mapping.scores, ...scale.scores.filter(({ label }) => !known.has(label))].sort(
      (a, b) => a.score - b.score,
    );
    if (scale.isDoubtful) doubtful.add(mapping);
  }
  return { labels, notices: [...orderGuessed(items), ...codesOverruled(items), ...[...doubtful].map(scaleGuessed)] };
}

const listScores = (scores: Mapping['scores']): string =>
  formatList(scores.map(({ label, score }) => `${shorten(label)} = ${score}`));

function orderGuessed(all: readonly Scored[]): Notice[] {
  const scales = new Set(all.flatMap(({ scale }) => (scale?.guess ? [scale] : [])));
  if (scales.size === 0) return [];
  const unordered = [...scales].map((scale) => ({
    columns: all.filter((item) => item.scale === scale).map(({ column }) => column.name),
    answers: [...scale.scores.map(({ label }) => label), ...scale.guess!.unplaced],
    noAnswer: scale.guess!.unplaced,
  }));
  const unplaced = [...new Set(unordered.flatMap(({ noAnswer }) => noAnswer))];
  const words = sentences(
    `The order of these answers is partly a guess: ${[...scales].map(({ scores }) => listScores(scores)).join('; ')}.`,
    unplaced.length > 0 && `Taken for no answer: ${formatList(unplaced.map(quote))}.`,
    aside(
      say`Confirm or correct it, from lowest to highest, with ${option(scales.size > 1 ? 'labelSet' : 'labels')}${unplaced.length > 0 ? say` and ${option('missingCodes')}` : ''}.`,
    ),
  );
  const items = unordered.flatMap(({ columns }) => columns);
  return [{ code: 'order-guessed', severity: 'warning', blocks: true, ...told(words), items, unordered }];
}

function codesOverruled(all: readonly Scored[]): Notice[] {
  const scales = new Set(all.flatMap(({ scale }) => (scale?.overrulesCodes ? [scale] : [])));
  return [...scales].map((scale) => {
    const items = all.filter((item) => item.scale === scale).map(({ column }) => column.name);
    const words = sentences(
      `The numbers in the answers do not follow their words, so the words were scored: ${listScores(scale.scores)}.`,
      say`For another order, list the answers from lowest to highest with ${option('labels')}.`,
    );
    return { code: 'codes-out-of-order', severity: 'warning', ...told(words), items };
  });
}

function scaleGuessed({ items, scores }: Mapping): Notice {
  const words = sentences(
    `The answers do not show the whole scale, so it was guessed: ${listScores(scores)}.`,
    say`If the questionnaire offered other answers, list them all from lowest to highest with ${option('labels')}.`,
  );
  return { code: 'scale-guessed', severity: 'warning', ...told(words), items };
}
