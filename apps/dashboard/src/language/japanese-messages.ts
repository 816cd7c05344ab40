/**
 * The server's sentences in Japanese. `{}` is a value that is kept as it is, `{*}` a part that is itself
 * translated, and `$1` the first of either. Reading the sentence, and not working the reason out again, means
 * that the two languages cannot disagree about a limit.
 */
const SENTENCES: [english: string, japanese: string][] = [
  // Why a profile is out.
  ['The line has no equivalent length', '回線の換算線路長が不明です'],
  ['Class {} is not allowed on this line', 'この回線ではクラス $1 は許可されていません'],
  ['Permissible only on an isolated quad', 'カッド内単独収容の回線でのみ使用できます'],
  ['Permissible only up to {} m, its declared limit', '使用できるのは $1 m 以下です（宣言された上限）'],
  ['Permissible only from {} m, its declared limit', '使用できるのは $1 m 以上です（宣言された下限）'],
  ['Permissible only up to {} m: {*}', '使用できるのは $1 m 以下です。$2'],
  ['Permissible only from {} m: {*}', '使用できるのは $1 m 以上です。$2'],
  ['Permissible at no length: {*}', 'どの線路長でも使用できません。$1'],
  [
    'at {} m it leaves {} ({}) {} kbit/s {*}, below the required {} kbit/s',
    '$1 m では $2 の$5速度が $4 kbit/s となり、基準の $6 kbit/s を下回ります',
  ],
  ['its masks pass at {*}, outside its declared limits', 'マスクが適合する $1 は宣言範囲の外です'],
  // Catalogues.
  [
    '{} is declared for {*}, but its masks pass at {*}',
    '$1 の宣言範囲は $2 ですが、マスクが適合する範囲は $3 です',
  ],
  ['{} is permissible at no length', '$1 はどの線路長でも使用できません'],
  ['No profile serves lines of {*}', '$1 の回線に使用できるプロファイルがありません'],
  ['gap in the mask from {} to {} MHz', 'マスクの $1～$2 MHz が抜けています'],
  [
    'gap above {} MHz: the last segment ends in null',
    '$1 MHz より上が抜けています。最後の区間の終了は空にします',
  ],
  [
    'overlap: the segment before ends at {} MHz, after {} MHz',
    '前の区間（$1 MHz まで）と $2 MHz から重なっています',
  ],
  ['overlap: only the last segment may be open-ended', '終了を空にできるのは最後の区間だけです'],
  ['must be above fromMHz, {}', '開始周波数 $1 MHz より大きくしてください'],
  ['must not be below {}', '$1 以上にしてください'],
  ['unknown mask "{}"', 'マスク「$1」がありません'],
  ['has {} rates for {} lengths', '線路長 $2 点に対して速度が $1 点あります'],
  [
    'the {*} total power of "{}" is {} dBm; it must be a finite power within maxTotalPowerDbm, {} dBm',
    '「$2」の$1総送信電力は $3 dBm です。上限の $4 dBm 以下にしてください',
  ],
  ['A proposal that no regulator has approved: {}.', '規制当局の承認を受けていない提案です（$1）。'],
  [
    'It relies on the upstream mask {}; a modem that only meets {} may exceed it.',
    '上りマスク $1 が前提です。$2 にしか適合しないモデムは超過するおそれがあります。',
  ],
  [
    '{} has a higher priority, and is still selected at {*}.',
    '$1 のほうが優先度が高いため、$2 では引き続きそちらが選定されます。',
  ],
  // Files.
  [
    'Column "{}" has no unit, and was read as metres.',
    '列「$1」には単位がないため、メートルとして読み込みました。',
  ],
  [
    'Where a row has no other length, "{}" was taken as {} mm cable.',
    '他に線路長のない行では、「$1」を $2 mm ケーブルとして換算しました。',
  ],
  [
    'The file gives no lengths: a known line keeps its own, and a new one has none.',
    'ファイルに線路長がありません。既存の回線は現在の値を保ち、新しい回線は線路長不明になります。',
  ],
  ['The file has a header, but no lines.', 'ファイルには見出し行しかありません。'],
  ['Kept as attributes: {}.', '属性として保持する列: $1'],
  [
    'Is "{}" meant to be {}? If so, use {}.',
    '「$1」は $2 のことですか。その場合は列の割り当てを変更してください。',
  ],
  ['Row {}, "{}", is not a line and was skipped.', '$1 行目の「$2」は回線ではないため読み飛ばしました。'],
  ['Column {} has no header, and was ignored.', '$1 列目には見出しがないため無視しました。'],
  [
    'Only one sheet was read, as if by {}; not {}.',
    '読み込んだシートは 1 枚だけです。$2 は読み込んでいません。',
  ],
  [
    'No column of line ids was found among {}. The file needs {}',
    '$1 の中に回線 ID の列がありません。見出しを「id」か「回線ID」にするか、列を割り当ててください。',
  ],
  [
    'Column "{}" has no unit, and its values look like kilometres. {}',
    '列「$1」には単位がなく、値は km のように見えます。長さの単位を指定してください。',
  ],
  [
    'Column "{}" does not say which length it is. {}',
    '列「$1」がどの線路長か分かりません。換算線路長に割り当てるか、心線径を指定してください。',
  ],
  [
    '"{}" is a route length, which is not an equivalent length: {}',
    '「$1」は実線路長であり、換算線路長ではありません。換算線路長か損失の列を加えるか、心線径を指定してください。',
  ],
  [
    "The file's resolution bandwidth is {} Hz; {} Hz was used.",
    'ファイルの分解能帯域幅は $1 Hz ですが、$2 Hz を使用しました。',
  ],
  [
    'Some frequencies occur more than once; the highest level was kept.',
    '重複する周波数では最も高いレベルを採用しました。',
  ],
  ['{} rows repeat an earlier row, and count once.', '$1 行は前の行と同じ内容のため、1 件として数えました。'],
  [
    'The file has {} {}, so nothing is imported. {}',
    'ファイルに $1 件のエラーがあるため、何もインポートしていません。',
  ],
  ['repeats the id of row {} with other values', '$1 行目と同じ ID で、内容が異なります'],
  [
    'the row ends after {} of {} cells; it may be cut short',
    '$2 列のうち $1 列しかありません。行が途中で切れている可能性があります',
  ],
  [
    'is beyond the last header; {}',
    '見出しのない列に値があります。区切り文字を含む値は引用符で囲んでください',
  ],
  // What is missing or has moved on.
  ['There is no line "{}"', '回線「$1」はありません'],
  ['There is no catalogue version {}', 'カタログのバージョン $1 はありません'],
  ['There is no {*} "{}"', '$1「$2」はありません'],
  ['Line "{}" is at version {}; read it again', '回線「$1」は更新されています。開き直してください'],
  ['The sample loads only into an empty plant', 'サンプルは回線が 1 件もない場合にのみ読み込めます'],
  [
    'The database is not available. Try again shortly.',
    'データベースに接続できません。しばらくしてから再試行してください。',
  ],
  // Values.
  ['is not a number', '数値ではありません'],
  ['is not a number with a known unit ({})', '数値と単位（$1）として読めません'],
  ['is neither yes nor no', '「はい」「いいえ」のどちらでもありません'],
  ["is a spreadsheet's error, not a value", '表計算ソフトのエラー値です'],
  ['is a loss, where a distance is expected', '距離の列に損失が入っています'],
  ['is a distance, where a loss in dB is expected', '損失（dB）の列に距離が入っています'],
  ['is not a list of segments; {}', 'ケーブル区間として読めません。0.4:300 0.65:1200 のように書きます'],
  [
    'could be profile {} or {}; give its exact id',
    '$1 と $2 のどちらか分かりません。正確な ID を指定してください',
  ],
  ['could be {} or {}; say which with {}', '$1 と $2 のどちらか分かりません。小数点を指定してください'],
  [
    'gives {} m, but {} gives {} m; they must agree {}',
    '$1 m になりますが、$2 では $3 m です。差は 1 % 以内にしてください',
  ],
  ['is required', '必須です'],
  ['unknown field', '不明な項目です'],
  ['must not be empty', '入力してください'],
  ['must not be negative', '負の値は指定できません'],
  ['must be in the future', '未来の日時を指定してください'],
  ['must be at most {} characters', '$1 文字以内にしてください'],
  ['is longer than the limit of {} m', '上限の $1 m を超えています'],
  ['as a length, {*}', '線路長に換算すると$1'],
  ['a gauge is one of {} mm', '心線径は $1 mm のいずれかです'],
  ['Invalid input: expected number, received {}', '数値を入力してください'],
  ['Too big: expected number to be <={}', '$1 以下にしてください'],
  ['Too small: expected number to be >={}', '$1 以上にしてください'],
  // Parts of the above.
  ['downstream', '下り'],
  ['upstream', '上り'],
  ['no length', 'なし'],
  ['audit', '監査'],
  ['import', 'インポート'],
  ['remediation', '是正'],
  ['{} m and longer', '$1 m 以上'],
];

const GAP = /\{\*?\}/g;

const PATTERNS = SENTENCES.map(([english, japanese]) => ({
  pattern: new RegExp(
    `^${english
      .split(GAP)
      .map((words) => words.replace(/[.?()*+[\]]/g, '\\$&'))
      .join('(.+?)')}$`,
    's',
  ),
  gaps: english.match(GAP) ?? [],
  japanese,
}));

/** Far longer than any of the sentences; it bounds the matching. */
const MAX_MESSAGE_LENGTH = 4000;

/** A sentence that is not known stays in English. */
export function inJapanese(message: string): string {
  if (message.length > MAX_MESSAGE_LENGTH) return message;
  for (const { pattern, gaps, japanese } of PATTERNS) {
    const values = pattern.exec(message);
    if (!values) continue;
    return japanese.replace(/\$(\d)/g, (_, position: string) => {
      const value = values[Number(position)]!;
      return gaps[Number(position) - 1] === '{*}' ? inJapanese(value) : value;
    });
  }
  return message;
}
