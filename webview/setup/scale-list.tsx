import type { JSX, TargetedEvent } from 'preact';
import { useState } from 'preact/hooks';
import { countOf, formatCoefficient } from '../../src/common/format';
import { shorten } from '../../src/common/quote';
import { stepsOf } from '../../src/plan/edits/answers';
import { scalesIn, type CompletePlan, type ScalePlan } from '../../src/plan/plan';
import type { ItemStatistics, Report } from '../../src/report/report';
import { change } from '../host';
import { Menu } from '../parts/choice';
import { Checkbox } from '../parts/controls';
import { Link } from '../parts/link';
import { colourClass } from './grid-row';
import type { Row } from './rows';

/** By the item that agrees most with the rest. The data cannot tell whether that is the way round that was meant. */
export function describeHighScore(members: readonly Row[], statistics: readonly ItemStatistics[]): string {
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

interface Props {
  plan: CompletePlan;
  rows: readonly Row[];
  /** Absent after a refusal. */
  report?: Report;
  onRename: (scale: string, name: string) => void;
  onSelect: (names: ReadonlySet<string>) => void;
}

function Entry({
  scale,
  members,
  plan,
  report,
  onRename,
  onSelect,
}: Omit<Props, 'rows'> & { scale: ScalePlan; members: Row[] }): JSX.Element {
  const [fault, setFault] = useState<string>();
  const { name } = scale;
  const others = plan.scales.filter((other) => other !== scale).map((other) => other.name);
  const own = report?.scales.find((each) => each.name === name)?.result;
  // The last Report may be of one total, from before there were several scales.
  const result =
    report?.lead === 'total' && scalesIn(plan).length === 1 ? { ...report.coefficients, items: report.items } : own;
  const rename = ({ currentTarget }: TargetedEvent<HTMLInputElement>): void => {
    const text = currentTarget.value.trim();
    const problem =
      text === '' ? 'A scale needs a name.' : others.includes(text) ? `There is a scale “${text}” already.` : undefined;
    setFault(problem);
    if (!problem && text !== name) onRename(name, text);
  };
  const isGuess = scale.source === 'guess' && plan.named !== 'scales';
  const alpha = members.length > 1 ? (result?.alpha.value ?? null) : null;
  return (
    <li class={`${colourClass(plan.scales.indexOf(scale))} ${isGuess ? 'guessed' : ''}`} aria-label={`Scale ${name}`}>
      <div class="scale-head">
        <input
          key={name}
          aria-label={`Name of ${name}`}
          title="Click to rename"
          defaultValue={name}
          onChange={rename}
        />
        <Link
          label={`${countOf(members.length, 'item')}: select those of ${name}`}
          onClick={() => onSelect(new Set(members.map((row) => row.name)))}
        >
          {countOf(members.length, 'item')}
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
        {others.length > 0 && (
          <Menu
            label={`Merge ${name} into`}
            text="Merge…"
            options={others}
            onChange={(into) => change({ action: 'merge-scale', scale: name, into })}
          />
        )}
      </div>
    </li>
  );
}

export function ScaleList({ rows, ...props }: Props): JSX.Element {
  const { scales, total } = props.plan;
  const members = new Map(scales.map(({ name }) => [name, [] as Row[]]));
  for (const row of rows) for (const scale of row.scales) members.get(scale)!.push(row);
  const listed = scales.filter(({ items }) => items.length > 0);
  // It keeps its room, so that the grid stays still at the first click on a key.
  if (listed.length === 0) return <div class="scale-list" />;
  return (
    <section class="scale-list" aria-label="Scales">
      <ul>
        {listed.map((scale, at) => (
          <Entry key={at} scale={scale} members={members.get(scale.name)!} {...props} />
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
