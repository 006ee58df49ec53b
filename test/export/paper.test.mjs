import { strFromU8, unzipSync } from 'fflate';
import { expect, test } from 'vitest';
import { analyze } from '../../src/analysis/analyze';
import { apaParagraph } from '../../src/export/apa';
import { toDocx } from '../../src/export/docx';
import { toLatex } from '../../src/export/latex';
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
