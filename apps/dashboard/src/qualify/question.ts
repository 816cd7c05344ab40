import { MAX_LENGTH_M } from '#spectrum';

export type Measurement = { equivalentLengthM: number } | { lossDb: number };

const QUANTITY = /^(-?(?:[1-9]\d{0,2}(?:,\d{3})+(?:\.\d*)?|\d+\.?\d*|\.\d+)) ?(m|km|db)?$/;

/** The length or loss in what was typed, or null if it reads as a line id. */
export function measurementIn(typed: string): Measurement | null {
  const [, written, unit] = QUANTITY.exec(typed.normalize('NFKC').trim().toLowerCase()) ?? [];
  if (written === undefined) return null;
  // In these units a comma is as likely to be a decimal mark.
  if (written.includes(',') && (unit === 'km' || unit === 'db')) return null;
  const digits = written.replaceAll(',', '');
  if (unit === 'db') return { lossDb: Number(digits) };
  // Many carriers' line ids are telephone numbers.
  if (!unit && (/^0\d/.test(digits) || Number(digits) > MAX_LENGTH_M)) return null;
  return { equivalentLengthM: Number(unit === 'km' ? `${digits}e3` : digits) };
}
