import type { AUDIT_MESSAGES } from '#provisioning/audits/audit.messages';
import type { Translations } from '../translations';

export default {
  'empty-exchange': ({ exchange }) => `収容局「${exchange}」には回線がありません`,
  'slice-failed': ({ reason }, say) => `設備の一部を監査できませんでした。${say(reason)}`,
  'findings-pruned': () => 'この監査の指摘は保存期間を過ぎています。監査をやり直してください',
} satisfies Translations<typeof AUDIT_MESSAGES>;
