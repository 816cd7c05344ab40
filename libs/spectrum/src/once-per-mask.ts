import type { Mask } from './catalogue.schema';

/** Profiles share masks, the upstream ones above all. */
export function oncePerMask<T>(compute: (mask: Mask) => T): (mask: Mask) => T {
  const known = new Map<Mask, T>();
  return (mask) => {
    if (!known.has(mask)) known.set(mask, compute(mask));
    return known.get(mask)!;
  };
}
