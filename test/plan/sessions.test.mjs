// Random sessions of edits, undos and reloads on simulated studies, against a plain model of what the user meant.
import { expect, test } from 'vitest';
import { analyzeContents, readFor } from '../../src/analysis/analyze';
import { CHECKING_PARTS } from '../../src/analysis/parts';
import { setupOf } from '../../src/analysis/setup';
import { History } from '../../src/bridge/history';
import { shownIn } from '../../src/bridge/shown';
import { fromStored, toStored } from '../../src/bridge/stored';
import { applyEdit } from '../../src/plan/edits';
import { isItem, scalesIn } from '../../src/plan/plan';
import { createRandom, times } from '../support/simulate.mjs';
import { simulatedStudy, textOf } from '../support/studies.mjs';

const STEPS = 40;

/** `home` has each column's scale, also while the column is left out. */
function modelOf({ plan }) {
  const namesOf = (test) => new Set(plan.columns.filter(test).map(({ name }) => name));
  return {
    home: new Map(plan.scales.flatMap(({ name, items }) => items.map((item) => [item, name]))),
    used: namesOf(isItem),
    reversed: namesOf(({ reversed }) => reversed),
    codes: new Set(
      plan.columns.flatMap(({ name, answers }) => answers?.missing?.map((code) => `${name}=${code}`) ?? []),
    ),
  };
}

/** An edit, which is also made to the model. A scale that the product names is `undefined` there. */
function randomEdit(random, { home, used, reversed, codes }, setup, step) {
  const pick = (all) => all[random.integer(0, all.length - 1)];
  const some = (all) => [...new Set(times(random.integer(1, 3), () => pick(all)))];
  const scales = [...new Set(home.values())];
  const [scale, other] = [pick(scales), pick(scales)];
  const members = [...home.keys()].filter((item) => home.get(item) === scale);
  const placed = some([...home.keys()]);
  const put = (items, into) => items.forEach((item) => home.set(item, into));
  const edits = [
    () => {
      const [items, into] = [some(setup.layout.columns), pick([scale, undefined])];
      put(items, into);
      items.forEach((item) => used.add(item));
      return { action: 'move', items, scale: into };
    },
    () => (put(members, `Name ${step}`), { action: 'rename-scale', scale, name: `Name ${step}` }),
    () => (put(members, other), { action: 'merge-scale', scale, into: other }),
    () => {
      const { items } = setup.plan.scales.find(({ name }) => name === scale);
      const cut = random.integer(0, items.length - 1);
      if (cut > 0) put(items.slice(cut), undefined);
      return { action: 'split-scale', scale, item: items[cut] };
    },
    () => (members.forEach((item) => reversed.delete(item) || reversed.add(item)), { action: 'turn-scale', scale }),
    () => (placed.forEach((item) => used.delete(item)), { action: 'exclude', items: placed }),
    () => (placed.forEach((item) => used.add(item)), { action: 'include', items: placed }),
    () => (placed.forEach((item) => reversed.add(item)), { action: 'reverse', items: placed }),
    () => (reversed.delete(placed[0]), { action: 'unreverse', item: placed[0] }),
    () => (codes.add(`${placed[0]}=-77`), { action: 'treat-as-missing', items: [placed[0]], value: '-77' }),
    () => ({ action: 'confirm' }),
  ];
  return pick(edits)();
}

test.each(times(16, (at) => at + 1))('session %i loses nothing', async (seed) => {
  const random = createRandom(seed);
  const contents = await readFor(textOf(simulatedStudy(seed, 60)), {});
  let setup = setupOf(contents, {});
  const first = modelOf(setup);
  let [plan, model, history] = [{}, first, new History()];
  let [past, future] = [[], []];

  for (let step = 0; step < STEPS; step++) {
    const chance = random.uniform();
    if (chance < 0.1) {
      plan = fromStored(JSON.parse(JSON.stringify(toStored({ plan })))).plan;
      [history, past, future] = [new History(), [], []];
    } else if (chance < 0.3) {
      const [action, from, to] = chance < 0.24 ? ['undo', past, future] : ['redo', future, past];
      plan = history.step(action, plan) ?? plan;
      if (from.length > 0) model = (to.push(model), from.pop());
    } else {
      history.record(plan);
      [past, future] = [[...past, model], []];
      model = structuredClone(chance < 0.33 ? first : model);
      const edit = chance < 0.33 ? { action: 'reset' } : randomEdit(random, model, setup, step);
      plan = applyEdit(plan, edit, shownIn(setup));
    }

    setup = setupOf(contents, plan);
    const shown = modelOf(setup);
    const unnamed = [...model.home.keys()].filter((item) => model.home.get(item) === undefined);
    if (unnamed.length > 0) expect([...model.home.values()]).not.toContain(shown.home.get(unnamed[0]));
    for (const item of unnamed) model.home.set(item, shown.home.get(unnamed[0]));
    const own = ({ codes, ...rest }) => ({
      ...rest,
      codes: new Set([...codes].filter((code) => code.endsWith('=-77'))),
    });
    expect(own(shown), `after step ${step}`).toEqual(own(model));
  }

  // What the Set-up shows is what is computed.
  const report = await analyzeContents(contents, plan, CHECKING_PARTS).catch((error) => error);
  if (report.plan) expect(scalesIn(report.plan)).toEqual(scalesIn(setup.plan));
  else expect(report.code).toMatch(/too-few-items|constant-total/);
});
