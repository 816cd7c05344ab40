import type { REMEDIATION_MESSAGES } from '#provisioning/remediations/remediation.messages';
import { word } from '../japanese-words';
import type { Translations } from '../translations';

export default {
  'audit-not-completed': ({ state }) =>
    `是正できるのは完了した監査だけです。この監査は「${word(state)}」です`,
} satisfies Translations<typeof REMEDIATION_MESSAGES>;
