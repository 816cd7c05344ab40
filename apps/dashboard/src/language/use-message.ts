import { inJapanese } from './japanese-messages';
import { useLanguage } from './language';

/** Puts a sentence of the server's in the user's language. */
export const useMessage = (): ((message: string) => string) => (useLanguage() === 'ja' ? inJapanese : String);
