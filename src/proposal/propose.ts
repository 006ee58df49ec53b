// Fills in whatever a plan leaves open, in stages that each run once. Every guess about a file's meaning starts here.
import { orNone } from '../common/collections';
import type { Control } from '../common/control';
import type { GlbError } from '../common/errors';
import type { Notice } from '../common/notice';
import type { Contents } from '../input/contents';
import { decode } from '../input/text/decode';
import { splitList } from '../options/list';
import { OPTIONS, pickOptions } from '../options/table';
import { expand } from '../plan/expand';
import { goneRefusal } from '../plan/gone';
import { withoutBlanks, type CompletePlan, type Plan } from '../plan/plan';
import { importScales, withScales, type Imported } from '../plan/scripts/import';
import type { Check } from './checks';
import { proposeForMatrix } from './for-matrix';
import { proposeForTable } from './for-table';
import { unconfirmedNotices, type Guess } from './unconfirmed';

export interface Proposal {
  /** What the plan left open. */
  parts: Omit<CompletePlan, 'planVersion'>;
  guesses: Guess[];
  checks: Check[];
  notices: Notice[];
  /** Why it cannot be scored as it stands. */
  refusal?: GlbError;
}

/** What the file does not show by itself. The names of the columns are a check on the rest. */
function howItWasRead(contents: Contents): Plan {
  const { kind, layout, notices } = contents;
  const doubts = new Set(notices.filter(({ severity }) => severity !== 'info').map(({ code }) => code));
  if (kind === 'matrix') return { kind, sheet: layout.sheet };
  const { sheet, shape = 'wide', headerLine, decimal } = layout;
  const header = headerLine === null ? 'none' : doubts.has('header-guessed') ? headerLine : undefined;
  return {
    kind,
    sheet,
    header: shape === 'transposed' ? undefined : header,
    layout: shape,
    long: contents.long,
    decimal: doubts.has('decimal-guessed') ? decimal : undefined,
  };
}

export const declaredWeight = (contents: Contents): string | undefined =>
  contents.kind === 'scores' ? contents.columns.find(({ declared }) => declared?.weight)?.name : undefined;

export const scalesInScript = (script: string | Uint8Array, names: readonly string[]): Imported =>
  importScales([...decode(script, undefined, {}).chunks()].join(''), names);

/** The settings of whoever opens the plan must change nothing, so it has them all. */
function optionsOf(contents: Contents, plan: Plan): Plan {
  const defaults = Object.entries(OPTIONS).flatMap(([name, row]) => (row.setting ? [[name, row.default]] : []));
  const all = { ...(Object.fromEntries(defaults) as Plan), ...howItWasRead(contents), ...withoutBlanks(plan) };
  const missingCodes = plan.missingCodes && splitList(plan.missingCodes).map(String);
  return pickOptions(
    { ...all, sheet: contents.layout.sheet, missingCodes },
    (row) => !row.isShorthand && !row.isOfOutput,
  );
}

/** Confirming settles what lacks an order or a key too. */
const unblocked = (notice: Notice): Notice =>
  notice.unordered || notice.unkeyed ? withoutBlanks({ ...notice, blocks: undefined }) : notice;

interface Proposed extends Pick<Proposal, 'checks' | 'notices' | 'refusal'> {
  plan: CompletePlan;
}

/** With a refusal, the plan is only to be shown. */
export function proposeSoFar(contents: Contents, given: Plan, control: Control = {}): Proposed {
  const names = contents.layout.columns;
  const script =
    given.scalesFrom === undefined ? undefined : withScales(given, scalesInScript(given.scalesFrom, names));
  const plan = expand({ ...(script?.plan ?? given), weight: given.weight ?? declaredWeight(contents) }, names);
  const found =
    contents.kind === 'matrix' ? proposeForMatrix(contents, plan) : proposeForTable(contents, plan, control);
  const notices = [...(script?.notices ?? []), ...found.notices];
  const accepted = splitList(plan.accept ?? []).map(String);
  const accept = orNone(accepted.filter((code) => code !== 'unconfirmed'));
  return {
    refusal: goneRefusal(plan, given, names) ?? found.refusal,
    plan: withoutBlanks({ planVersion: 2, ...optionsOf(contents, plan), accept, named: plan.named, ...found.parts }),
    checks: found.checks,
    notices: accepted.includes('unconfirmed')
      ? notices.map(unblocked)
      : [...unconfirmedNotices(found.guesses), ...notices],
  };
}

export function propose(contents: Contents, given: Plan, control: Control = {}): Omit<Proposed, 'refusal'> {
  const { refusal, ...proposed } = proposeSoFar(contents, given, control);
  if (refusal) throw refusal;
  return proposed;
}
