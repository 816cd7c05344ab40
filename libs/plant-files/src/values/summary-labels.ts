const TOTAL =
  'totals?|sum|summary|summe|gesamt(?:summe|ergebnis)?|zwischensumme|ergebnis|insgesamt|somme|totale?s|totale|totaal|suma';
const STATISTIC =
  'average|avg|mean|median|max(?:imum)?|min(?:imum)?|count|std ?dev|mittelwert|durchschnitt|anzahl|moyenne|promedio';
const JAPANESE =
  '合計|総計|小計|中計|累計|集計|総数|平均|最大|最小|最長|最短|中央値|標準偏差|個数|件数|回線数';

const LABELS = [
  `^(?:(?:grand|sub|sous|overall|running)[ -]?)?(?:${TOTAL}|${STATISTIC})$`,
  // "East Total" and "Total for East", as spreadsheets and reports label a group.
  ` (?:sub-?)?(?:${TOTAL}|${STATISTIC})$`,
  `^(?:(?:grand |sub-?|sous-)?totals?|summe|gesamt) \\D|^(?:${TOTAL}|${STATISTIC}) (?:of|for|length|loss)\\b`,
  `(?:${JAPANESE})値?$|^(?:${JAPANESE})値?(?: |線路長|距離)|(?:^| )計$|^(?:以上|全体)$`,
];
const SUMMARY = new RegExp(LABELS.join('|'));

/** Without brackets and stars around it, a count after it, or the spaces that spread 合 計 over its cell. */
const bareLabel = (folded: string): string =>
  folded
    .replace(/(?<=\S) ?\([^()]*\)$|(?: ?[:=] ?[\d.,]+ ?\p{L}*| [\d,]+ ?(?:件|回線|行|lines|rows))$/u, '')
    .replace(/^[^\p{L}\p{N}']+|[^\p{L}\p{N}]+$/gu, '')
    .replace(/^(\p{Script=Han}) +(?=\p{Script=Han}$)/u, '$1');

const MAX_LABEL_LENGTH = 160;

/** Takes folded text: the label of a row of totals, averages or the like. */
export const meansSummary = (folded: string): boolean =>
  folded.length <= MAX_LABEL_LENGTH && SUMMARY.test(bareLabel(folded));
