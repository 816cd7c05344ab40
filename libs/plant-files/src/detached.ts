/** A copy to keep. A slice of a text, or a join of slices, keeps alive the whole piece of the file that it came from. */
export const detached = (text: string): string => Buffer.from(text, 'utf16le').toString('utf16le');
