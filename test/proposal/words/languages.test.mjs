import { expect, test, vi } from 'vitest';
import { spellings } from '../../../src/input/words/languages';
import { families, foldWord } from '../../../src/input/words/vocabulary';
import { inWords, scored, sideBySide } from '../../support/words.mjs';
import { ratings } from '../../support/tables.mjs';

const simulate = (list, people = 80) => {
  const words = list.split(';');
  const rows = ratings(people, 4, { points: words.length });
  return { rows, answers: inWords(rows, words) };
};

test.each([
  'Does not describe me;Describes me slightly well;Describes me moderately well;Describes me very well;Describes me extremely well',
  'Strongly disagree;Disagree;Neutral;Somewhat agree;Completely agree',
  'Trifft gar nicht zu;Trifft eher nicht zu;Trifft eher zu;Trifft voll und ganz zu',
  'Nicht wichtig;Kaum wichtig;Mäßig wichtig;Wichtig;Sehr wichtig',
  'Not during the past month;Less than once a week;Once or twice a week;Three or more times a week',
  'Not important;Less important;Neutral;Important;Crucial',
  'STS;TS;CTS;CS;S;SS',
  'SD;D;N;A;SA',
  'None;Mild;Moderate;Severe',
  'No;Partly;Yes',
  'Não;Em parte;Sim',
  'I strongly disagree;I disagree;Neutral;I agree;I strongly agree',
  'Never 😡;Rarely ☹️;Sometimes 😐;Often 🙂;Always 🥰',
  'Not important;Neither important nor unimportant;Important',
  'Decreased a lot;Decreased a little;No change;Increased a little;Increased a lot',
  'Insufficiente;Sufficiente;Discreto;Buono;Ottimo',
  'Nie;Selten;Gelegentlich;Oft;Sehr oft',
  'Pas du tout d’accord;Plutôt pas d’accord;Plutôt d’accord;Tout à fait d’accord',
  'Jamais;Rarement;Parfois;Souvent;Toujours',
  'Nunca;Casi nunca;A veces;Casi siempre;Siempre',
  'Muy insatisfecho;Insatisfecho;Neutral;Satisfecho;Muy satisfecho',
  'Discordo totalmente;Discordo;Discordo parcialmente;Concordo parcialmente;Concordo;Concordo totalmente',
  'Nunca;Raramente;Às vezes;Frequentemente;Sempre',
  'Helemaal mee oneens;Mee oneens;Neutraal;Mee eens;Helemaal mee eens',
  'Nooit;Zelden;Soms;Vaak;Altijd',
  '非常不同意;不同意;有点不同意;一般;有点同意;同意;非常同意',
  '完全不符合;比较不符合;不确定;比较符合;完全符合',
  '完全不符合;不符合;比较不符合;一般;比较符合;符合;完全符合',
  '很不满意;不太满意;一般;满意;非常满意',
  'A.从不;B.很少;C.有时;D.经常;E.总是',
  '非常不滿意;不滿意;普通;滿意;非常滿意',
  '從不;偶爾;經常;總是',
  'まったくあてはまらない;あまりあてはまらない;どちらともいえない;ややあてはまる;とてもあてはまる',
  '全くそう思わない;そう思わない;そう思う;強くそう思う',
  '全くない;ほとんどない;ときどきある;よくある;いつもある',
  '전혀 그렇지 않다;그렇지않다;보통이다;그렇다;매우그렇다',
  '전혀 그렇지 않다;그렇지 않은 편이다;그런 편이다;매우 그렇다',
  '매우 불만족;불만족;보통;만족;매우 만족',
  'Sangat Tidak Sesuai;Tidak Sesuai;Sesuai;Sangat Sesuai',
  'Tidak setuju;Kurang setuju;Setuju;Sangat setuju',
  'Sangat tidak bersetuju;Tidak bersetuju;Tidak pasti;Bersetuju;Sangat bersetuju',
  'Tidak pernah;Jarang;Kadang-kadang;Sering;Selalu',
  'STS;TS;N;S;SS',
  'KESİNLİKLE KATILMIYORUM;KATILMIYORUM;Kararsizim;Katılıyorum;Kesinlikle katılıyorum',
  'Hiçbir zaman;Nadiren;Bazen;Sık sık;Her zaman',
  'Полностью не согласен(на);Скорее не согласен(на);Скорее согласен(на);Полностью согласен(на)',
  'Никогда;Редко;Иногда;Часто;Всегда',
  'per nulla;poco;abbastanza;molto',
  "Per niente d'accordo;Poco d'accordo;Neutrale;Abbastanza d'accordo;Del tutto d'accordo",
  "Per niente d'accordo;Poco d'accordo;Abbastanza d'accordo;Molto d'accordo;Del tutto d'accordo",
  'Mai;Raramente;A volte;Spesso;Sempre',
  'لا اوافق بشده;لا أوافق;محايد;اوافق;أُوافق بشدة',
  'ابدا;نادرًا;أحياناً;غالبا;دائماً',
  'Calkowicie sie nie zgadzam;Raczej się nie zgadzam;Ani tak, ani nie;Raczej się zgadzam;Całkowicie się zgadzam',
  'Nigdy;Rzadko;Czasami;Często;Zawsze',
  'Very low;Low;Normal;High;Very high',
  'Definitely not true;Probably not true;Unsure;Probably true;Definitely true',
  'Highly dissatisfied;Dissatisfied;Neutral;Satisfied;Highly satisfied',
  'Muy baja;Baja;Media;Alta;Muy alta',
  'Totalmente falso;Un poco falso;Un poco verdadero;Totalmente verdadero',
  'Helt uenig;Delvis uenig;Delvis enig;Helt enig',
  '绝对不同意;非常不同意;基本不同意;不确定;基本同意;非常同意;绝对同意',
  'Hoàn toàn không đồng ý;Không đồng ý;Bình thường;Đồng ý;Hoàn toàn đồng ý',
  'Rất không hài lòng;Không hài lòng;Trung lập;Hài lòng;Rất hài lòng',
  'Không bao giờ;Hiếm khi;Thỉnh thoảng;Thường xuyên;Luôn luôn',
  'ไม่เห็นด้วยอย่างยิ่ง;ไม่เห็นด้วย;ไม่แน่ใจ;เห็นด้วย;เห็นด้วยอย่างยิ่ง',
  'น้อยที่สุด;น้อย;ปานกลาง;มาก;มากที่สุด',
  'ไม่เคย;นาน ๆ ครั้ง;บางครั้ง;บ่อยครั้ง;เป็นประจำ',
  // Around a word that is in no list.
  'พอใจน้อยที่สุด;พอใจน้อย;พอใจปานกลาง;พอใจมาก;พอใจมากที่สุด',
  'Not at all crowded;Slightly crowded;Moderately crowded;Very crowded;Extremely crowded',
  'Very unfair;Somewhat unfair;Neither fair nor unfair;Somewhat fair;Very fair',
  'Never true;Rarely true;Sometimes true;Often true;Always true',
  'Absolut irrelevant;Ziemlich irrelevant;Eher irrelevant;Eher relevant;Ziemlich relevant;Absolut relevant',
  'Nada claro;Poco claro;Claro;Muy claro',
  'Sangat tidak jelas;Tidak jelas;Netral;Jelas;Sangat jelas',
  '非常不熟悉;不熟悉;一般;熟悉;非常熟悉',
])('%s', (list) => {
  const { rows, answers } = simulate(list);
  const { scores, wordings } = scored(answers);
  expect(scores).toEqual(rows);
  expect(wordings[0].scale.isDoubtful).toBe(false);
});

test.each([
  'Sangat tidak setuju;Tidak setuju;Kurang setuju;Setuju;Sangat setuju',
  'Hiç katılmıyorum;Katılmıyorum;Kısmen katılıyorum;Katılıyorum;Tamamen katılıyorum',
  'Zdecydowanie nie;Raczej nie;Trudno powiedzieć;Raczej tak;Zdecydowanie tak',
])('the middle is a guess in %s', (list) => {
  const { rows, answers } = simulate(list);
  const { scores, wordings } = scored(answers);
  expect(scores).toEqual(rows);
  expect(wordings[0].scale.isDoubtful).toBe(true);
});

test.each(['否;是', 'いいえ;はい', '아니요;예', 'Hayır;Evet', 'Нет;Да', 'لا;نعم', 'Nie;Tak'])(
  '%s is 0 and 1',
  (list) => {
    const { rows, answers } = simulate(list);
    expect(scored(answers).scores).toEqual(rows.map((row) => row.map((score) => score - 1)));
  },
);

test('yes and no stay 0 and 1 beside a scale that has them as steps', () => {
  const [long, short] = [simulate('Zdecydowanie nie;Nie;Tak;Zdecydowanie tak'), simulate('Nie;Tak')];
  const binary = short.rows.map((row) => row.map((score) => score - 1));
  expect(scored(sideBySide(long.answers, short.answers)).scores).toEqual(sideBySide(long.rows, binary));
});

test.each([
  ['per nulla;poco;abbastanza;molto', 'Non so'],
  ['从不;很少;有时;经常;总是', '不适用'],
  ['Never;Rarely;Sometimes;Often;Always', 'Unable to answer / Do not know'],
  ['Совсем не согласен;Не согласен;Нейтрально;Согласен;Полностью согласен', 'Затрудняюсь ответить'],
])('beside %s, %s is no answer', (list, word) => {
  const { rows, answers } = simulate(list);
  const { scores, wordings } = scored(answers.with(0, answers[0].with(0, word)));
  expect(scores).toEqual(rows.with(0, rows[0].with(0, NaN)));
  expect(wordings[0].strays).toEqual([]);
});

test.each([
  'Unemployed;Self-employed;Employed',
  'Not married;Married',
  '非常不同意;不同意;同意;比较同意;非常同意',
  'Very cold;Cold;Warm;Very warm',
])('the order of %s is not known', (list) =>
  expect(scored(simulate(list).answers).wordings).toEqual(Array(4).fill(undefined)),
);

test('five steps of agreement are not scored as the seven beside them', () => {
  const five = simulate('Strongly disagree;Disagree;Neutral;Agree;Strongly agree');
  const seven = simulate('Strongly disagree;Disagree;Somewhat disagree;Neutral;Somewhat agree;Agree;Strongly agree');
  expect(scored(sideBySide(five.answers, seven.answers)).scores).toEqual(sideBySide(five.rows, seven.rows));
});

test('folding keeps words apart that a mark tells apart', () => {
  expect(foldWord('ときどき')).not.toBe(foldWord('ときとき'));
  expect(foldWord('ﾄﾞ')).toBe(foldWord('ド'));
  expect(foldWord('보통'.normalize('NFD'))).toBe('보통');
  expect(foldWord('Удовлетворён')).toBe(foldWord('удовлетворен'));
});

test('a pattern is spelt out', () => {
  expect(spellings('(very|) (good|fine)|ok').sort()).toEqual(['fine', 'good', 'ok', 'very fine', 'very good']);
});

test('no word has two ranks in a family, and every usual scale rises', () => {
  for (const { ladder, scales = [] } of families()) {
    const keys = ladder.flatMap((words) => [...new Set(words.map(foldWord))]);
    expect(keys.filter((key, at) => key === '' || keys.indexOf(key) !== at)).toEqual([]);
    for (const ranks of scales) expect(ranks.filter((rank, at) => rank <= (ranks[at - 1] ?? -1))).toEqual([]);
  }
});

test('no known word is turned away before the index is built', async () => {
  const keys = [...(await import('../../../src/input/words/vocabulary')).knownKeys()];
  vi.resetModules();
  const { mayBeKnown } = await import('../../../src/input/words/vocabulary');
  expect(keys.filter((key) => !mayBeKnown(key))).toEqual([]);
  expect(['rownames', 'gender', 'age'].filter(mayBeKnown)).toEqual([]);
});
