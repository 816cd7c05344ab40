const NEPERS_PER_DB = Math.LN10 / 10;

/** A power ratio from dB, or milliwatts from dBm. */
export const fromDb = (db: number): number => Math.exp(db * NEPERS_PER_DB);

export const toDb = (ratio: number): number => 10 * Math.log10(ratio);
