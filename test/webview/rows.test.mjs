import { describe, expect, it } from 'vitest';
import { itemRows, sortRows } from '../../webview/items/rows';

const plan = { columns: [{ name: 'q9', role: 'excluded' }], scales: [] };
const report = {
  plan,
  input: { layout: { columns: ['id', 'q10', 'q9', 'q2', 'q1'] } },
  notices: [{ severity: 'warning', message: 'Runs against the rest.', fixes: [{ action: 'reverse', item: 'q1' }] }],
  items: [
    { name: 'q10', itemRest: 0.5 },
    { name: 'q2', itemRest: null },
    { name: 'q1', itemRest: -0.2 },
  ],
};
const rows = itemRows(report, plan);
const sorted = (key, direction) => sortRows(rows, { key, direction }).map(({ name }) => name);

describe('the rows of the table of items', () => {
  it('keep an item that is ticked out in its place, and hold no other column', () => {
    expect(rows.map(({ name, used }) => `${name} ${used}`)).toEqual(['q10 true', 'q9 false', 'q2 true', 'q1 true']);
  });

  it('keep an item that is ticked in again, before the Report holds it', () => {
    const again = itemRows(report, { columns: [{ name: 'q9', role: 'item' }] });
    expect(again[1]).toMatchObject({ name: 'q9', used: true, statistics: undefined });
  });

  it('carry the warning about their item', () => {
    expect(rows.map(({ warning }) => warning)).toEqual([undefined, undefined, undefined, 'Runs against the rest.']);
  });

  it('sort names by the numbers in them', () => {
    expect(sorted('name', 'ascending')).toEqual(['q1', 'q2', 'q9', 'q10']);
  });

  it('sort those without a value last, either way', () => {
    expect(sorted('itemRest', 'ascending')).toEqual(['q1', 'q10', 'q9', 'q2']);
    expect(sorted('itemRest', 'descending')).toEqual(['q10', 'q1', 'q9', 'q2']);
  });
});
