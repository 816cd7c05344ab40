import { createStore } from '../store';

export type Language = 'en' | 'ja';

const KEY = 'fttr.language';
const current = createStore<Language>(
  (localStorage.getItem(KEY) ?? navigator.language).startsWith('ja') ? 'ja' : 'en',
);
document.documentElement.lang = current.get();

export const useLanguage = current.useValue;

export function setLanguage(language: Language): void {
  localStorage.setItem(KEY, language);
  document.documentElement.lang = language;
  current.set(language);
}

type Phrase = string | ((...values: never[]) => string);
type Phrases = Record<string, readonly [english: Phrase, japanese: Phrase]>;
type Text<Pairs extends Phrases> = {
  [Key in keyof Pairs]: Pairs[Key][0] extends string ? string : Pairs[Key][0 | 1];
};

/**
 * Makes the hook that gives a component its words. Each phrase is written beside its translation, so one
 * that is missing, or that takes other values, does not compile.
 */
export function defineText<Pairs extends Phrases>(pairs: Pairs): () => Text<Pairs> {
  const column = (index: 0 | 1) =>
    Object.fromEntries(Object.entries(pairs).map(([key, pair]) => [key, pair[index]])) as Text<Pairs>;
  const texts = { en: column(0), ja: column(1) };
  return function useText() {
    return texts[useLanguage()];
  };
}
