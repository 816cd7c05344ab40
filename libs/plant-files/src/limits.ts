/** Holds for a file as sent, and again for what it unpacks to. */
export const MAX_PLANT_FILE_BYTES = 2 * 1024 ** 3;

/** Counted after decoding, so that a row's fate does not depend on the file's encoding. */
export const MAX_ROW_CHARACTERS = 64 * 1024;

/** How far down a header is looked for. An analyser's preamble can run to a few hundred rows. */
export const MAX_HEADER_ROW = 500;

export const MAX_CATALOGUE_FILE_BYTES = 128 * 1024 ** 2;
