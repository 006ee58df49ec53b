// What a cell that is not a number can be.

/** `-oth-` is LimeSurvey's code for "Other". */
const MISSING = /^(?:|n\/?a|n\.a\.?|-?nan|<na>|null|\\N|[.?]|'?--?|[–—−]|-- \/ [\d.,]+|-oth-)$/i;
/** In every language an error is # and a word with ! or ? after it. Only the names of #N/A can lack that mark. */
const SPREADSHEET_ERROR =
  /^(?:#(?:[¡¿]?\p{L}[\p{L}\p{M}\d_/. ]{0,24}[!?]|\p{L}\/\p{L}|nv|nb|yok|hiányzik|není_k_dispozici|getting_data)|err:\d{3})$/iu;

export const isMissing = (text: string): boolean =>
  MISSING.test(text) || (/^(?:#|err:)/i.test(text) && SPREADSHEET_ERROR.test(text));

/** How each month's name begins, in several languages and without accents. */
export const MONTHS =
  'jan|ene|gen feb|fev mar|mrz|maa a[pbv]r ma[iy]|mei|mag jun|juin|giu jul|juil|lug aug|ago|aou se[pt] o[cktu]t nov d[ei][cz]'.split(
    ' ',
  );
const MONTH = `(?:${MONTHS.join('|')}|fév|mär|aoû|déc)`;
const DATE = new RegExp(
  [
    '^\\d{1,4}([-/.])\\d{1,2}\\1\\d{1,4}(?:$|[ T,])',
    '(?:^|[ T])\\d{1,2}:\\d\\d(?:$|[ :.,ap])',
    `^\\d{1,2}[-. ]+${MONTH}\\.?$`,
    `^\\d{1,2}[-. ]+${MONTH}\\p{L}*[-., ]+\\d{2,4}`,
    `^${MONTH}\\p{L}*\\.? \\d{1,2},? \\d{4}`,
  ].join('|'),
  'iu',
);

export const isDate = (text: string): boolean => /\d[-/.:, ]/.test(text) && DATE.test(text);

/** The choice in a multiple-choice question. */
export const isOptionLetter = (cell: string | number): boolean => typeof cell === 'string' && /^[a-hа-е]$/i.test(cell);

export const isEmail = (text: string): boolean => /^[^\s@]+@[^\s@]+$/.test(text);

/** For comparing words: without letter case, accents on Latin letters, or differences in spacing and punctuation. */
export function fold(text: string): string {
  return text
    .normalize('NFKD')
    .replace(/[\u0300-\u036f'’\p{Cf}]|<\/?[a-z]{1,6}>|&nbsp;/gu, '')
    .replace(/(\p{Ll})(\p{Lu}\p{Ll})/gu, '$1 $2')
    .toLowerCase()
    .replace(/[\s_/,.-]+/g, ' ')
    .trim();
}

/** For comparing the user's own labels, in which a sign can matter: A- is not A. */
export const labelKey = (text: string): string =>
  text.normalize('NFKC').toLowerCase().replace(/\s+/g, ' ').replaceAll('’', "'").trim();
