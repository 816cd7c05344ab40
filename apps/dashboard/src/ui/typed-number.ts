/** The number in a field, full-width digits included; undefined for anything else, such as `1,5` or `0x10`. */
export function typedNumber(text: string): number | undefined {
  const plain = text.normalize('NFKC').replace('−', '-').trim();
  return /^[+-]?(\d+\.?\d*|\.\d+)$/.test(plain) ? Number(plain) : undefined;
}

/** For a field that may be left empty. What is no number is passed on as typed, to be refused by name. */
export const numberOrNull = (text: string): number | null =>
  text.trim() === '' ? null : (typedNumber(text) ?? (text as never));
