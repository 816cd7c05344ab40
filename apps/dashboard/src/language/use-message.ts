import { japaneseFrom } from './japanese-messages';
import { useLanguage } from './language';
import type { Say } from './translations';

const inJapanese = japaneseFrom(
  Object.values(
    import.meta.glob<Record<string, () => string>>('./japanese/*.ts', { eager: true, import: 'default' }),
  ),
);
const inEnglish: Say = ({ message }) => message;

/** Puts a message of the server's, or of a library's, in the user's language. */
export const useMessage = (): Say => (useLanguage() === 'ja' ? inJapanese : inEnglish);
