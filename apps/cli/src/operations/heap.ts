import { setFlagsFromString } from 'node:v8';

/**
 * On a machine with much memory V8 lets garbage pile up to four times the live heap. Streaming a
 * plant then takes half as much memory again, and is no quicker for it.
 */
export const keepHeapSmall = (): void => setFlagsFromString('--heap-growing-percent=50');
