import type { JSX } from 'preact';
import { countOf, formatCoefficient } from '../../src/common/format';
import { shorten } from '../../src/common/quote';
import { stepsOf } from '../../src/plan/edits/answers';
import { scalesIn, type ScalePlan } from '../../src/plan/plan';
import type { ItemStatistics } from '../../src/report/report';
import { change } from '../host';
import { Menu } from '../parts/choice';
import { Checkbox, Link, useEntry } from '../parts/controls';
import { colourOf, isGuessed, type Row } from './rows';
import type { SetupView } from './use-view';

/** By the item that agrees most with the rest. The data cannot tell whether that is the way round that was meant. */
function describeHighScore(members: readonly Row[], statistics: readonly ItemStatistics[]): string {
  if (members.every(({ isKeyed }) => isKeyed)) return 'many right answers';
  const agreement = new Map(statistics.map(({ name, itemRest }) => [name, itemRest ?? -1]));
  const [telling] = members
    .filter(({ isKeyed }) => !isKeyed)
    .toSorted((a, b) => (agreement.get(b.name) ?? -1) - (agreement.get(a.name) ?? -1));
  const { answers = {}, reversed, given, short } = telling;
  const steps = stepsOf(answers);
  const end = answers.range?.[reversed ? 0 : 1];
  const word = steps.at(reversed ? 0 : -1)?.words[0] ?? given.find(({ score }) => score === end)?.label;
  const subject = short.question ? `“${shorten(short.question, 90)}”` : shorten(short.name, 90);
  return `${word ? `“${word}”` : reversed ? 'a low answer' : 'a high answer'} to ${subject}`;
}

function Entry({ view, scale, members }: { view: SetupView; scale: ScalePlan; members: Row[] }): JSX.Element {
  const { plan, report } = view;
  const { name } = scale;
  const others = plan.scales.filter((other) => other !== scale).map((other) => other.name);
  const own = report?.scales.find((each) => each.name === name)?.result;
  // The last Report may be of one total, from before there were several scales.
  const result =
    report?.lead === 'total' && scalesIn(plan).length === 1 ? { ...report.coefficients, items: report.items } : own;
  const [fault, rename] = useEntry((text: string) => {
    if (text === '') return 'A scale needs a name.';
    if (others.includes(text)) return `There is a scale “${text}” already.`;
    return text === name ? undefined : view.rename(name, text);
  });
  const merge = (into: string): void => change({ action: 'merge-scale', scale: name, into });
  const size = countOf(members.length, 'item');
  const alpha = members.length > 1 ? (result?.alpha.value ?? null) : null;
  return (
    <li class={`${colourOf(scale, plan)} ${isGuessed(scale, plan) ? 'guessed' : ''}`} aria-label={`Scale ${name}`}>
      <div class="scale-head">
        <input
          key={name}
          aria-label={`Name of ${name}`}
          title="Click to rename"
          defaultValue={name}
          onChange={({ currentTarget }) => rename(currentTarget.value.trim())}
        />
        <Link label={`${size}: select those of ${name}`} onClick={() => view.select(members)}>
          {size}
        </Link>
        {alpha !== null && <span class="note">alpha {formatCoefficient(alpha)}</span>}
      </div>
      {fault && <small role="alert">{fault}</small>}
      <div class="scale-foot">
        {members.length > 0 && <span class="note">High score: {describeHighScore(members, result?.items ?? [])}.</span>}
        {members.length > 0 && !members.some(({ isKeyed }) => isKeyed) && (
          <Link label={`Turn round ${name}`} onClick={() => change({ action: 'turn-scale', scale: name })}>
            Turn round
          </Link>
        )}
        {others.length > 0 && <Menu label={`Merge ${name} into`} text="Merge…" options={others} onChange={merge} />}
      </div>
    </li>
  );
}

export function ScaleList(view: SetupView): JSX.Element {
  const { scales, total } = view.plan;
  const members = new Map(scales.map(({ name }) => [name, [] as Row[]]));
  for (const row of view.rows) for (const scale of row.scales) members.get(scale)!.push(row);
  const listed = scales.filter(({ items }) => items.length > 0);
  // It keeps its room, so that the grid stays still at the first click on a key.
  if (listed.length === 0) return <div class="scale-list" />;
  return (
    <section class="scale-list" aria-label="Scales">
      <ul>
        {listed.map((scale, at) => (
          <Entry key={at} scale={scale} members={members.get(scale.name)!} view={view} />
        ))}
      </ul>
      {listed.length > 1 && (
        <Checkbox
          label="They add up to one total"
          checked={!!total}
          onChange={(checked) => change({ action: 'set-total', total: checked })}
        />
      )}
    </section>
  );
}
