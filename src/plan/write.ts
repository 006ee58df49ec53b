// A complete plan as JSON, with one column, scale or question on a line, so that a change is one line in a diff.
import { orNone } from '../common/collections';
import { shorten } from '../common/quote';
import { pickOptions } from '../options/table';
import { scalesIn, withoutBlanks, type Answers, type CompletePlan } from './plan';

/** How many levels of each field are spread over lines. */
const LEVELS: Partial<Record<string, number>> = { scales: 1, answers: 1, keys: 3, columns: 1 };

function format(value: unknown, levels: number, indent: string): string {
  if (typeof value !== 'object' || value === null) return JSON.stringify(value);
  const [inner, isList] = [`${indent}  `, Array.isArray(value)];
  const entries = Object.entries(withoutBlanks(value)).map(([name, entry]) => {
    const text = format(entry, indent === '' ? (LEVELS[name] ?? 0) : levels - 1, inner);
    return isList ? text : `${JSON.stringify(name)}: ${text}`;
  });
  const [open, close] = isList ? '[]' : '{}';
  if (levels > 0 && entries.length > 0) return `${open}\n${inner}${entries.join(`,\n${inner}`)}\n${indent}${close}`;
  return isList ? `[${entries.join(', ')}]` : `{ ${entries.join(', ')} }`;
}

function titleOf({ words, range }: Answers): string {
  const ends = range ?? [words![0][0], words!.at(-1)![0]];
  return ends.map((end) => shorten(String(end), 24)).join(' to ');
}

export function writePlan(plan: CompletePlan): string {
  const sets = new Map<string, [title: string, answers: Answers]>();
  const isTaken = (title: string): boolean => [...sets.values()].some(([other]) => other === title);
  /** A measure's range is its own, and stays with it. */
  const inBrief = ({ source: _source, ...answers }: Answers): Answers | string => {
    if (answers.open) return answers;
    const text = JSON.stringify(answers);
    if (sets.has(text)) return sets.get(text)![0];
    let title = titleOf(answers);
    for (let copy = 2; isTaken(title); copy++) title = `${titleOf(answers)} (${copy})`;
    sets.set(text, [title, answers]);
    return title;
  };
  const columns = plan.columns.map(({ name, role, answers, reversed }) => {
    if (role !== 'item') return { name, role: role === 'new' ? 'not-chosen' : role };
    const brief = typeof answers === 'object' ? inBrief(answers) : answers;
    return { name, role, answers: brief, reversed: reversed || undefined };
  });
  const { summaryRows, versions, person, attemptOrder, identifiers, itemOrder, total, keys } = plan;
  const json = {
    planVersion: 2,
    ...pickOptions(plan, () => true),
    ...{ summaryRows, versions, person, attemptOrder, identifiers, itemOrder, total },
    scales: scalesIn(plan).map(({ name, items }) => ({ name, items })),
    answers: sets.size > 0 ? Object.fromEntries(sets.values()) : undefined,
    keys: orNone(keys.map(({ sheet, version, source, right }) => ({ sheet, version, source, right }))),
    columns,
  };
  return `${format(json, 1, '')}\n`;
}
