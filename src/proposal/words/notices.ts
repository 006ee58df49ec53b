// What was guessed about the scores of answer words.
import { formatList } from '../../common/format';
import type { Notice } from '../../common/notice';
import { aside, say, sentences, told, type Words } from '../../common/phrase';
import { shorten } from '../../common/quote';
import { option } from '../../options/mention';
import type { Candidate } from '../candidates';

/** For the items whose words the proposal scored. */
export function wordNotices(candidates: readonly Candidate[]): Notice[] {
  const scales = new Set(candidates.flatMap(({ wording }) => wording?.scale ?? []));
  return [...scales].flatMap((scale) => {
    const items = candidates.filter(({ wording }) => wording?.scale === scale).map(({ column }) => column.name);
    const scores = formatList(scale.scores.map(({ label, score }) => `${shorten(label)} = ${score}`));
    const notice = (code: Notice['code'], finding: string, advice: Words): Notice => ({
      code,
      severity: 'warning',
      ...told(sentences(`${finding}: ${scores}.`, advice)),
      items,
    });
    if (scale.isOrderGuessed) {
      const advice = aside(say`Confirm or correct it, from lowest to highest, with ${option('labels')}.`);
      const unordered = [{ columns: items, answers: scale.scores.map(({ label }) => label) }];
      return { ...notice('order-guessed', 'The order of these answers is a guess', advice), blocks: true, unordered };
    }
    if (scale.overrulesCodes)
      return notice(
        'codes-out-of-order',
        'The numbers in the answers do not follow their words, so the words were scored',
        say`For another order, list the answers from lowest to highest with ${option('labels')}.`,
      );
    if (!scale.isDoubtful) return [];
    return notice(
      'scale-guessed',
      'The answers do not show the whole scale, so it was guessed',
      say`If the questionnaire offered other answers, list them all from lowest to highest with ${option('labels')}.`,
    );
  });
}
