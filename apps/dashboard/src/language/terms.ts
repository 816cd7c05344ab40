import { defineText } from './language';

/** Words that several pages share. */
export const useTerms = defineText({
  overview: ['Overview', '概要'],
  qualify: ['Qualify', '適合判定'],
  lines: ['Lines', '回線'],
  imports: ['Import', 'インポート'],
  catalogues: ['Catalogues', 'カタログ'],
  audits: ['Audits', '監査'],
  settings: ['Settings', '設定'],
  profile: ['Profile', 'プロファイル'],
  mask: ['Mask', 'マスク'],
  class: ['Class', 'クラス'],
  limits: ['Limits', '適用範囲'],
  verdict: ['Verdict', '判定'],
  catalogue: ['Catalogue', 'カタログ'],
  version: [(n: number) => `Version ${n}`, (n: number) => `バージョン ${n}`],
  direction: ['Direction', '方向'],
  downstream: ['Downstream', '下り'],
  upstream: ['Upstream', '上り'],
  name: ['Name', '名前'],
  state: ['State', '状態'],
  started: ['Started', '開始日時'],
  by: ['By', '実行者'],
  actions: ['Actions', '操作'],
  all: ['All', 'すべて'],
  automatic: ['Automatic', '自動'],
  cancel: ['Cancel', 'キャンセル'],
  close: ['Close', '閉じる'],
  save: ['Save', '保存'],
  remove: ['Remove', '削除'],
  yes: ['Yes', 'はい'],
  no: ['No', 'いいえ'],
  withUnit: [
    (name: string, unit: string) => `${name}, ${unit}`,
    (name: string, unit: string) => `${name}（${unit}）`,
  ],
  exportCsv: ['Export CSV', 'CSV 出力'],
});

export const useFieldNames = defineText({
  id: ['Line ID', '回線 ID'],
  exchange: ['Exchange', '収容局'],
  cabinet: ['Cabinet', 'キャビネット'],
  equivalentLengthM: ['Equivalent length', '換算線路長'],
  lossDb: ['Loss at 160 kHz', '160 kHz 損失'],
  segments: ['Cable segments', 'ケーブル区間'],
  routeLengthM: ['Route length', '実線路長'],
  cabinetDistanceM: ['Distance from cabinet', 'キャビネットからの距離'],
  allowedClasses: ['Allowed classes', '許可クラス'],
  isolatedQuad: ['Isolated quad', 'カッド内単独収容'],
  assignedProfile: ['Assigned profile', '割当プロファイル'],
  selectedProfile: ['Selected profile', '選定プロファイル'],
  attributes: ['Attributes', '属性'],
});

export const useRoleNames = defineText({
  viewer: ['Viewer', '閲覧者'],
  operator: ['Operator', 'オペレーター'],
  admin: ['Admin', '管理者'],
});
