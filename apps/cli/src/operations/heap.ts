import { setFlagsFromString } from 'node:v8';

/** Suits V8's collector to streaming a plant. */
export function keepHeapSmall(): void {
  // With much memory it lets garbage pile up to four times the live heap, and is no quicker for it.
  setFlagsFromString('--heap-growing-percent=50');
  // Having seen one batch of rows outlive a collection, it would make all later rows in the old space.
  setFlagsFromString('--no-allocation-site-pretenuring');
}
