import { describe, expect, test } from 'vitest';
import { decode } from '../../src/input/text/decode';
import { codesOf, csv, expectScores, itemNames, ratings, refusalOf } from '../support/tables.mjs';

/** There is no TextEncoder for code pages, so the decoder is asked for every character. */
function encoder(encoding) {
  const decoder = new TextDecoder(encoding);
  const table = new Map();
  const learn = (...bytes) => {
    const text = decoder.decode(Uint8Array.from(bytes), { stream: true }) + decoder.decode();
    if (text.length === 1 && !table.has(text)) table.set(text, bytes);
  };
  for (let lead = 0; lead < 256; lead++) learn(lead);
  if (!encoding.startsWith('windows'))
    for (let lead = 0x81; lead < 0xfa; lead++) for (let trail = 0x40; trail < 0xff; trail++) learn(lead, trail);
  return (text) => Uint8Array.from([...text].flatMap((character) => table.get(character) ?? expect.fail(character)));
}

const scores = ratings(30, 4);
const inWords = (labels) => csv([itemNames(4), ...scores.map((row) => row.map((score) => labels[score - 1]))]);
const western = encoder('windows-1252');

test.each([
  ['gbk', '非常不同意,不同意,一般,同意,非常同意'],
  ['big5', '非常不同意,不同意,普通,同意,非常同意'],
  ['shift_jis', '全くそう思わない,そう思わない,どちらでもない,そう思う,強くそう思う'],
  ['euc-kr', '전혀 아니다,아니다,보통이다,그렇다,매우 그렇다'],
  ['windows-1250', 'bardzo źle,źle,średnio,dość dobrze,wyśmienicie'],
  ['windows-1250', 'rozhodně nesouhlasím,spíše nesouhlasím,nevím,spíše souhlasím,rozhodně souhlasím'],
  ['windows-1250', 'egyáltalán nem,kevésbé,megfelelő,jellemző,kitűnő'],
  ['windows-1251', 'никогда,редко,иногда,часто,всегда'],
  ['windows-1251', 'ніколи,рідко,інколи,часто,завжди'],
  ['windows-1256', 'أبدا,نادرا,أحيانا,غالبا,دائما'],
  ['windows-1251', 'нет,мало,так себе,много,да'],
  ['windows-1254', 'Hiç katılmıyorum,Katılmıyorum,Kararsızım,Katılıyorum,Tamamen katılıyorum'],
])('%s is found from %s, and the guess is shown', async (encoding, labels) => {
  const dataset = await expectScores(encoder(encoding)(inWords(labels.split(','))), scores, { labels });
  expect(dataset.summary.layout.encoding).toBe(encoding);
  expect(codesOf(dataset)).toContain('encoding-guessed');
});

test.each([
  'Größe,Übung,äußerst,Müller',
  'élève,créée,ÉTÉ,à côté,œuvre,« oui »',
  'SÍ,NÃO,AVALIAÇÃO,Nº,1ª,¿Año?,é,às',
  'è,più,così,perché',
  'Søren,Bjørn,Åse,Næss',
  'Hyvä,Päivä,Yö,ÄÄNI,Väinö Määttä',
  'Þórður,Guðrún,Mjög sammála,Ýr',
  'José,Zoë,François,Søren,Björn,Núñez,Šimon,Çelik',
  'Don’t know,I’m,“good”,1–5,…,it’s',
  '°C,µg,m²,£,€,½,±,\u00a0\u00a0\u00a0,•',
  ...'øèýðõ³¹'.split('').map((character) => `a${character}a`),
])('Windows-1252 is kept for %s', (words) => {
  const text = `${words},q1\n1,2\n`;
  expect([...decode(western(text), undefined, {}).chunks()]).toEqual([text]);
});

test('the option wins where the words are too few for the guess', () => {
  const labels = 'vůbec ne,spíše ne,středně,spíše ano,určitě ano';
  return expectScores(encoder('windows-1250')(inWords(labels.split(','))), scores, { labels, encoding: 'cp1250' });
});

test('valid UTF-8 is never taken for a code page', () => {
  const text = `I don’t think that it is the best thing,b\n${'Most of the time,Some of the time\n'.repeat(40)}`;
  expect([...decode(Buffer.from(text), undefined, {}).chunks()]).toEqual([text]);
});

test.each([1, 9])('nor is it with %i stray zero bytes', (count) => {
  const text = `Name,Größe,b,c\nZoë${'\0'.repeat(count)},1,2,3\n${'Zoë,1,2,3\n'.repeat(60)}`;
  expect([...decode(Buffer.from(text), undefined, {}).chunks()]).toEqual([text]);
});

test('words that come only after many rows of numbers count', () => {
  const text = `${'1,2,3\n'.repeat(50_000)}${'Среднее значение,никогда,всегда\n'.repeat(50)}`;
  expect(decode(encoder('windows-1251')(text), undefined, {}).encoding).toBe('windows-1251');
});

describe('text that an editor decoded as UTF-8', () => {
  const spoiled = (text) => new TextDecoder().decode(western(text));
  const labels = ['Stimme überhaupt nicht zu', 'Stimme nicht zu', 'Neutral', 'Stimme zu', 'Stimme völlig zu'];

  test('is refused where answers have lost letters, with the way to reopen it', async () => {
    await expectScores(western(inWords(labels)), scores);
    const error = await refusalOf(spoiled(inWords(labels)));
    expect(error).toMatchObject({ code: 'bad-encoding', message: expect.stringContaining('Reopen with Encoding') });
  });

  test('also where only one answer has, far down', async () => {
    const rows = 'ja,nein,ja\nnein,nein,ja\n'.repeat(400);
    expect(await refusalOf(spoiled(`a,b,c\n${rows}ja,weiß nicht,ja\n`))).toMatchObject({
      code: 'bad-encoding',
      line: 802,
    });
  });

  test('is read, with a warning, where only names and remarks have', async () => {
    const rows = scores.map((row, at) => [`Müller ${at}x`, at % 2 ? 'Köln' : 'Bonn', ...row]);
    const { notices } = await expectScores(spoiled(csv([['Name', 'Ort', 'Größe', 'b', 'c', 'd'], ...rows])), scores);
    expect(notices.find(({ code }) => code === 'lost-characters').message).toContain('Reopen with Encoding');
  });

  test('is read where each answer has its number', () =>
    expectScores(spoiled(inWords(labels.map((label, at) => `${at + 1} - ${label}`))), scores));
});
