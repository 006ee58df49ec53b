// The code pages in which Excel saves CSV, and how surprising each character is in the languages that use them.
// The costs are rough: minus the logarithm of a character's share in running text.

/** Of a character that is not ASCII, given the one before it. `bytes` are those that it was decoded from. */
export type Cost = (character: string, before: string, bytes: number) => number;

export interface CodePage {
  /** As TextDecoder knows it. */
  encoding: string;
  name: string;
  number: number;
  /** Whether a byte starts a character of two. */
  isLead?: (byte: number) => boolean;
  /** One for each language. */
  languages: Cost[];
}

export const WESTERN = 'windows-1252';
export const IMPLAUSIBLE = 14;

const SIGNS = '\u00a0’‘“”„–—…«»°€£§·•´¿¡ºªµ¹²³½¼¾×±©®™‰№';
const SIGN = 8;

const isUpper = (character: string): boolean => character !== character.toLowerCase();
const isLower = (character: string): boolean => character !== character.toUpperCase();
const isLatin = (character: string): boolean => /[A-Za-z]/.test(character);

function caseCost(character: string, before: string): number {
  if (!isUpper(character) || isUpper(before)) return 0;
  return isLower(before) ? 7 : 2;
}

/** The letters are in the order of their frequency. Two seldom stand side by side. */
const latin =
  (letters: string): Cost =>
  (character, before) => {
    const rank = letters.indexOf(character === 'İ' ? 'ı' : character.toLowerCase());
    const crowding = before > '\x7f' ? 1.5 : 0;
    if (rank >= 0) return 3.3 + Math.log(1 + rank) + caseCost(character, before) + crowding;
    if (SIGNS.includes(character)) return SIGN + crowding;
    // As in a foreign name.
    return isLower(character) || isUpper(character) ? 10 + caseCost(character, before) + crowding : IMPLAUSIBLE;
  };

const cyrillic: Cost = (character, before) => {
  const rank = 'оеаинтсрвлкмдпуяыіьгзбчйхжшюцјщэфъїєёљњћђџўґ'.indexOf(character.toLowerCase());
  if (rank < 0) return SIGNS.includes(character) ? SIGN : IMPLAUSIBLE;
  return 2.4 + rank / 9 + caseCost(character, before) + (isLatin(before) ? 8 : 0);
};

/** It has no capitals. Read as Cyrillic, its words are full of them. */
const arabic: Cost = (character, before) => {
  const rank = 'اليمونرتبةعدهسكفقأحجشصطىخإضزذثغئآءؤظ،؟'.indexOf(character);
  if (rank < 0) return SIGNS.includes(character) || /\p{M}/u.test(character) ? SIGN : IMPLAUSIBLE;
  return 2.6 + rank / 9 + (isLatin(before) ? 8 : 0);
};

type Range = [first: number, last: number, cost: number];

/** Each standard puts its common characters in ranges of their own. */
const eastAsian =
  (frequent: string, ranges: Range[], lowestTrail = 0): Cost =>
  (character, before, bytes) => {
    const range = ranges.find(([first, last]) => bytes >= first && bytes <= last && (bytes & 0xff) >= lowestTrail);
    const cost = frequent.includes(character) ? 5.5 : (range?.[2] ?? IMPLAUSIBLE);
    // In the middle of a Latin word, it is an accented letter and its neighbour.
    return cost + (/[a-z]/.test(before) ? 5 : isLatin(before) ? 2 : 0);
  };

const PUNCTUATION = '，。、：？（）\u3000';
const CHINESE = `${PUNCTUATION}的一是不了在人有我他中大上下你到以要就出也可能生自年作用分名姓同意非常很般完全不太比男女否成有所部本第工家心好多少期文方法定`;

export const CODE_PAGES: CodePage[] = [
  {
    encoding: WESTERN,
    name: 'Windows-1252',
    number: 1252,
    languages: [
      ...['éèàêçôîùûâëïœ', 'üäößé', 'óíáéñúü', 'ãçéáíóêõúâàô', 'àèùòéì', 'éóàíèòçúïü', 'ëéïèöü'],
      ...['äöåé', 'åøæé', 'äõüöšž', 'ðáíþéóæöúý'],
    ].map(latin),
  },
  {
    encoding: 'windows-1250',
    name: 'Windows-1250',
    number: 1250,
    languages: ['łęążóśćńź', 'íáěéřýčžšůúňťďó', 'áíýčúžéšťľôňóäďĺŕ', 'áéöóőíüúű', 'čšžćđ', 'ăţşîâ'].map(latin),
  },
  { encoding: 'windows-1254', name: 'Windows-1254', number: 1254, languages: [latin('ıüşçğöâî')] },
  { encoding: 'windows-1251', name: 'Windows-1251', number: 1251, languages: [cyrillic] },
  { encoding: 'windows-1256', name: 'Windows-1256', number: 1256, languages: [arabic] },
  {
    encoding: 'gbk',
    name: 'GBK',
    number: 936,
    isLead: (byte) => byte > 0x80,
    languages: [
      eastAsian(
        `${CHINESE}这个们为来时会对学号题问总别级数没满较从经项编师龄`,
        [
          [0xa1a1, 0xa3fe, 9],
          [0xb0a1, 0xd7fe, 8.7],
          [0xd8a1, 0xf7fe, 12.5],
        ],
        0xa1,
      ),
    ],
  },
  {
    encoding: 'big5',
    name: 'Big5',
    number: 950,
    isLead: (byte) => byte > 0x80,
    languages: [
      eastAsian(`${CHINESE}這個們為來時會對學號題問總別級數沒滿較從經項編師齡`, [
        [0xa140, 0xa2fe, 9],
        [0xa440, 0xc67e, 9],
      ]),
    ],
  },
  {
    encoding: 'shift_jis',
    name: 'Shift JIS',
    number: 932,
    isLead: (byte) => (byte > 0x80 && byte < 0xa0) || byte >= 0xe0,
    languages: [
      eastAsian(`${PUNCTUATION}ー問名氏番号年性別男女回答点学生思全`, [
        [0xa6, 0xdf, 7.5],
        [0x8140, 0x829a, 8],
        [0x829f, 0x8396, 5],
        [0x889f, 0x9872, 8.5],
      ]),
    ],
  },
  {
    encoding: 'euc-kr',
    name: 'CP949',
    number: 949,
    isLead: (byte) => byte > 0x80,
    languages: [
      eastAsian(
        '이다는에하을의가고지한로기를사서은도리자시수나대정어아인일그있않매우렇보통전혀번호문항성별름학년남여점김니합습',
        [
          [0xa1a1, 0xa3fe, 9],
          [0xb0a1, 0xc8fe, 7.7],
        ],
        0xa1,
      ),
    ],
  },
];

const OTHER_NUMBERS = new Map([
  [866, 'ibm866'],
  [874, 'windows-874'],
  [1200, 'utf-16le'],
  [10000, 'macintosh'],
  [65001, 'utf-8'],
]);

/** The encoding that Windows knows by a number. */
export function codePageName(number: number): string {
  const known = CODE_PAGES.find((page) => page.number === number)?.encoding ?? OTHER_NUMBERS.get(number);
  return known ?? (number >= 1250 && number <= 1258 ? `windows-${number}` : WESTERN);
}
