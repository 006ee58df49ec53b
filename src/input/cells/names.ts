// What the name of a column, or the label of a row, suggests about it.
import { fold } from './kinds';

/** "StudentID" and "student_id" both become "student id". */
const wordsOf = (name: string): string => fold(name.slice(0, 200).replace(/(\p{Ll})(\p{Lu})/gu, '$1 $2'));
const matcher = (source: string): ((name: string) => boolean) => {
  const pattern = new RegExp(`^(?:${source})$`, 'u');
  return (name) => pattern.test(wordsOf(name));
};

const PERSON =
  'student|pupil|participant|subject|subj|sub|respondent|response|person|candidate|examinee|patient|case|user|record|' +
  'employee|worker|roll|teilnehmer|proband|schuler|vp|vpn|matrikel|alumno|estudiante|aluno|eleve|etudiant';
const ITEM =
  'items?|questions?|q|qn|problem|task|frage|aufgabe|pregunta|questao|pergunta|domanda|vraag|soal|soru|pytanie|' +
  'вопрос|задание|题目?|題目?|问题|問題?|문항';
const NUMBER = 'no|nr|num|number|nummer|numero|code|#|№|n°|nº';
const FULL_NAME =
  '(?:(?:first|last|full|given|family|student|your) ?)?name|surname|vorname|nachname|nom|prenom|nombre|nome';
const TOTAL =
  'total|totals|tot|sum|mean|average|avg|composite|percent|percentage|pct|%|summe|gesamt|gesamtpunkte|gesamtpunktzahl|' +
  'mittelwert|durchschnitt|somme|moyenne|suma|soma|promedio|media|totale|totaal|gemiddelde|итого|сумма|合計|总分|总计';
const SCORE = 'score|scores|points|marks|mark|grade|result|passed|rank|position|punkte|note|nota|puntaje';
const MOST = 'max|maximum|maximale?|maxim[oa]|possible|full|erreichbare|hochst';
const MARKS = 'marks?|points|pts|punkte|punktzahl|score';
const MOST_MARKS = `(?:${MOST}) ?(?:${MARKS}|possible)|(?:${MARKS}) (?:possible|available)|out of`;

/** A name that only an identifier has. */
export const isIdName = matcher(
  `(?:\\S+ ){0,2}(?:id|uuid|identifier|pid)|(?:${PERSON}) ?(?:id|${NUMBER})|id (?:${NUMBER}|${PERSON})|` +
    'row ?names?|unnamed: 0|lfdn|学号|學號|编号|序号|序號',
);

/** A name that an identifier may have, and an item too. */
export const mayBeIdName = matcher(
  `${PERSON}|${NUMBER}|(?:\\S+ ){1,2}(?:${NUMBER})|index|row|obs|serial|s no|pp|[psu]id|id ?\\d|id(?:${NUMBER})|номер`,
);

export const isPersonName = matcher(`${FULL_NAME}|${PERSON}|apellidos?|e ?mail(?: address)?`);

/** Such as "Participant Private ID" or "subid". */
export const namesPerson = matcher(`(?:${PERSON})(?: \\S+)? ?id`);

/** Identifies something other than the person, or one of a person's attempts. */
export const isGroupName = matcher(
  '.*(?:class|school|section|group|team|course|site|collector|teacher|item|session).*',
);

/** In a table with a row for each answer, the column that says which item it is, and the one with the answer. */
export const isItemColumnName = matcher(`(?:${ITEM}|variable|stimulus)(?: ?(?:id|name|text|${NUMBER}))?`);
export const isAnswerColumnName = matcher('scores?|resp|responses?|answers?|values?|ratings?|correct|points|accuracy');
/** As the log of an experiment names them. */
export const isTrialResultName = matcher('resp|responses?|correct|accuracy');

/** Such as "Q7" or "Question 7", and "Pupil 7". */
export const isNumberedItem = matcher(`(?:${ITEM}) ?#?\\d+.*`);
export const isNumberedPerson = matcher(`(?:${PERSON}) ?#?\\d+`);

const KEY =
  '(?:answer |scoring |master )?keys?|answerkey|(?:correct|right)(?: (?:answers?|options?|responses?))?|answers|solutions?|' +
  'losung(?:en)?|(?:losungs)?schlussel|richtige? antwort(?:en)?|clave(?: de respuestas)?|respuestas? correctas?|gabarito|' +
  'chave|corrige|cle|bonnes? reponses?|chiave|risposta corretta|sleutel|facit|kunci(?: jawaban)?|(?:cevap )?anahtar[ıi]?|' +
  'klucz|ключ|правильныи ответ|(?:标准|正确|標準|正確|参考)?答案|正解|正答|정답|مفتاح(?: الاجابة)?|dap an|đap an';
/** Such as "KEY", "Correct answer" or "Key (form B)". */
export const isKeyLabel = matcher(
  `(?:${KEY.normalize('NFKD').replace(/[\u0300-\u036f]/g, '')})(?: \\(?(?:\\p{L}+ )?(?:[a-z]|v?\\d{1,2})\\)?)?:?`,
);
export const isVersionName = matcher(
  '(?:(?:test|exam|key) )?(?:version|form|booklet|variant|variante|versao|forma|gruppe|set|paket|вариант|卷别)',
);

export const isAttemptName = matcher(
  `(?:(?:${NUMBER}) )?(?:attempt|try|versuch|intento|tentativa|tentative|tentativo|poging|попытка)(?: ?(?:${NUMBER}))?|redcap repeat instance`,
);

export const isDateName = matcher('(?:\\S+ ){0,2}(?:date|timestamp|datum|fecha)|date of \\S+|dob');

/** Of a quantity whose values can be large and all different. */
export const isMeasureName = matcher(
  '(?:.* )?\\(?(?:time|seconds?|secs?|minutes|ms|rt|latency|elapsed|duration|dauer|zeit|income|salary)\\)?(?: .*)?',
);

export const isRemarkName = matcher(
  '(?:\\S+ ){0,2}(?:comments?|remarks?|notes|feedback|text|txt|other|sonstiges|otro|autre|kommentar|bemerkung)',
);

export const isBackgroundName = matcher(
  '(?:(?:what is )?your )?(?:age|sex|gender|education|year|class|group|condition|cohort|school|section|attempt|' +
    'consent|female|male|weight|alter|geschlecht|edad|sexo|genero|idade|sexe|eta|sesso|leeftijd|geslacht|wiek|płec|usia|umur|jenis kelamin|' +
    'yas|cinsiyet|возраст|пол|年龄|年齡|年齢|性别|性別|duration|seconds|time taken)(?: \\(.{1,12}\\)| (?:in )?years)?[?:]?',
);

/** Such as "attn_check1", or a question that says which answer to give. */
export const isCheckName = matcher(
  '(?:attention|attn|catch|bogus|check) ?\\d*|.*(?:(?:attention|attn|\\batt) ?check|\\battn\\b|you(?: a)?re (?:reading|paying attention|attentive)|kontrollfrage|' +
    'aufmerksamkeits(?:test|check)|please (?:select|choose|mark) (?:["“\\d]|strongly|somewhat|(?:dis)?agree)|[本此这]题请选).*',
);

/** Such as "anxiety_total" or "Mean (0-4)". */
const hasTotalWord = matcher(`(?:\\S+ ){0,2}\\(?(?:${TOTAL})\\d?\\)?(?: \\S+){0,3}`);

/** Such as "Total", "Final score" or "Grade/20", with no word of its own. */
export const isOnlyTotalName = matcher(
  `(?:(?:raw|final|overall|scale|test) )?(?:${TOTAL}|${SCORE})(?: (?:${TOTAL}|${SCORE}))*(?: \\(.*\\)| \\d{2,3}(?: 0+)?)?`,
);

export const isTotalName = (name: string): boolean => hasTotalWord(name) || isOnlyTotalName(name);

export const isSummaryLabel = matcher(
  '(?:(?:overall|class|group|item|column|grand|question) )?(?:totals?|means?|averages?|avg|median|sd|std|stdev|' +
    '(?:std|standard) dev(?:iation)?|variance|mittelwert|(?:gesamt)?durchschnitt|summe|moyenne|promedio|media|' +
    `gemiddelde|среднее|平均)(?: (?:${MARKS}|scores|possible|generale?|geral|per \\S+))?(?: \\(.*\\))?:?|` +
    `${MOST_MARKS}|answer key|weights?:?|(?:%|percent) correct`,
);

export const isUnitLabel = matcher(
  '(?:units?|einheit(?:en)?|unidade?s?|unidades|unites?|unita|eenheid|单位|単位|단위):?',
);

/** Max may also be a pupil, so the row's numbers must bear it out. */
export const mayLabelMostMarks = matcher(`(?:${MOST_MARKS}|${MOST}|${MARKS}|worth|bareme|valor|puntos|pontos):?`);

/** Labels a row of statistics only next to another such row: Max and Min are also people. */
export const mayBeSummaryLabel = matcher('(?:max|min|maximum|minimum|sum|count|n|m|mode|var|range|difficulty):?');

/** A name without its number: "q" for q1 and q12. Null where it has no number. */
export function stemOf(name: string): string | null {
  return /^(\D*)\d/.exec(name)?.[1].toLowerCase() ?? null;
}
