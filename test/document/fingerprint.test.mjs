import { expect, test } from 'vitest';
import { findAgain, fingerprintOf } from '../../src/document/fingerprint';

const spanOf = (text, part, start = text.indexOf(part)) => ({ start, end: start + part.length });

test.each(['\n', '\r\n'])('a part is found where its lines have gone, with the line end %j', (end) => {
  const lines = (...all) => all.join(end);
  const before = lines('a,b', '1,2', '3,4', '5,6', '7,8');
  for (const parts of [[lines('3,4', '5,6')], [lines('3,4', '5,6', '')], ['4', '6']]) {
    const fingerprint = fingerprintOf(
      before,
      parts.map((part) => spanOf(before, part)),
    );
    for (const after of [before, lines('3,4', '5,6', ''), lines('a,b', '0,0', '0,0', '3,4', '5,6', '9,9')])
      expect(findAgain(after, fingerprint)).toEqual(parts.map((part) => spanOf(after, part)));
  }
});

test('lines that have changed are not found, also where they still hold the text', () => {
  const fingerprint = fingerprintOf('3,4\n5,6\n', [{ start: 0, end: 8 }]);
  for (const after of ['', '3,4\n5,7\n', '13,4\n5,6\n', '3,4\n5,61\n', '5,6\n3,4\n'])
    expect(findAgain(after, fingerprint)).toEqual([]);
  expect(findAgain('3,4\n5,6', fingerprint)).toEqual([{ start: 0, end: 7 }]);
});

test('a part is never taken for its copy', () => {
  const fingerprint = fingerprintOf('1 2\nand\n1 2\n', [{ start: 8, end: 11 }]);
  expect(findAgain('1 2\n1 2\n', fingerprint)).toEqual([{ start: 4, end: 7 }]);
  expect(findAgain('1 2\nand\n', fingerprint)).toEqual([]);
});
