import { setLanguage, useLanguage } from './language';

/** The other language, in its own words. */
export function useLanguageSwitch(): { lang: string; name: string; onClick: () => void } {
  const lang = useLanguage() === 'en' ? 'ja' : 'en';
  return { lang, name: lang === 'ja' ? '日本語' : 'English', onClick: () => setLanguage(lang) };
}
