import { saveFile } from '../ui/save-file';

/** JSON with each segment and each row of criteria on one line, as in the shipped catalogue. */
export function catalogueText(catalogue: unknown): string {
  // Only the layout has line breaks: those inside a string are escaped.
  const flat = /[[{](?:\n +(?:"(?:[^"\\\n]|\\.)*": )?(?:[-\d.e+]+|null|"\w{1,8}"),?)+\n *[\]}]/g;
  return `${JSON.stringify(catalogue, null, 2).replace(flat, (block) => block.replace(/,\n */g, ', ').replace(/\n */g, ''))}\n`;
}

export const saveCatalogue = (name: string, text: string): void =>
  saveFile(`${name}.${text.trimStart().startsWith('{') ? 'json' : 'yaml'}`, new Blob([text]));
