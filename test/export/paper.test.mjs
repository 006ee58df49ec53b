import { strFromU8, unzipSync } from 'fflate';
import { describe, expect, test } from 'vitest';
import { analyze } from '../../src/analysis/analyze';
import { formatBracketEnds } from '../../src/common/format';
import { apaParagraph, toApa } from '../../src/export/apa';
import { toDocx } from '../../src/export/docx';
import { toLatex } from '../../src/export/latex';
import { toText } from '../../src/export/text';
import { itemNames, reports, simulatedTable } from '../support/reports.mjs';
import { fixture } from '../support/scores.mjs';

const NAME = '<b>&\\input{x} 5%';
const report = await analyze(fixture('gaps'), { scale: [`${NAME}=q1:q3`, 'Calm=q4:q5'], reverse: 'q5' });

test('the paragraph names each scale, its people and the reversed items', () => {
  const { text } = apaParagraph(report);
  for (const { name, result } of report.scales) expect(text).toMatch(new RegExp(`${name.slice(-2)}.*${result.people}`));
  expect(text).toMatch(/q5.*revers|revers.*q5/i);
});

test("a scale's name stays text in Word and in LaTeX", async () => {
  const document = strFromU8(unzipSync(await toDocx(report))['word/document.xml']);
  expect(document).toContain('&lt;b&gt;&amp;\\input{x} 5%');
  expect(toLatex(report)).toContain('\\textless{}b\\textgreater{}\\&\\textbackslash{}input\\{x\\} 5\\%');
});

test("Word and LaTeX have each scale's lower bounds", async () => {
  const { result } = report.scales[1];
  const keys = ['lambda1', 'lambda2', 'alpha', 'lambda4', 'lambda5', 'lambda6', 'glb'];
  const cells = ['Calm', ...keys.map((key) => result[key].value.toFixed(2).replace('0.', '.').replace('-', '−'))];
  const document = strFromU8(unzipSync(await toDocx(report))['word/document.xml']);
  expect(document.replace(/<[^>]*>/g, '')).toContain(cells.join(''));
  expect(toLatex(report)).toContain(cells.join(' & ').replaceAll('−', '$-$'));
  expect(toLatex(report)).toContain('& $\\lambda$2 &');
});

test("a scale's GLB that is only loosely certified comes with its bracket", async () => {
  const loose = await reports.study({ tolerance: 0.1, solver: 'projection' });
  const { bracket } = loose.scales[0].result.solution;
  expect(bracket[1] - bracket[0]).toBeGreaterThan(1e-4);
  for (const write of [toText, toLatex, toApa]) expect(write(loose)).toContain(formatBracketEnds(bracket)[0]);
});

test('a scale with an indefinite matrix says why it has no GLB, and that its alpha is impossible', async () => {
  const matrix = 'a1,a2,b1,b2\n1,1.2,0.1,0.1\n1.2,1,0.1,0.1\n0.1,0.1,1,0.5\n0.1,0.1,0.5,1\n';
  const study = await analyze(matrix, { kind: 'matrix', scale: ['a=a1,a2', 'b=b1,b2'] });
  for (const write of [toApa, toLatex]) {
    expect(write(study)).toContain('No GLB is given for a. The matrix is indefinite');
    expect(write(study)).toContain('of a should be interpreted with caution: only an indefinite matrix');
  }
});

describe('items that follow from others', () => {
  const withCopy = (people) => {
    const [head, ...rows] = simulatedTable(itemNames(8), people).trim().split('\n');
    return [`${head},copy`, ...rows.map((row) => `${row},${row.split(',')[0]}`)].join('\n');
  };

  test('are named within a scale, though all the items together are more than the people', async () => {
    const study = await analyze(withCopy(7), { scale: ['a=q1:q3,copy', 'b=q4:q8'] });
    expect(apaParagraph(study).text).toContain('Items q1 and copy were linearly dependent');
    expect(toLatex(study)).toContain('The GLB of a should be interpreted with caution: an item repeats others');
  });

  test('are not said to inflate the estimates where each is in another scale', async () => {
    const study = await analyze(withCopy(60), { scale: ['a=q1:q4', 'b=q5:q8,copy'] });
    expect(study.solution.dependentItems).toEqual([0, 8]);
    expect(apaParagraph(study).text).not.toContain('linearly dependent');
  });
});
