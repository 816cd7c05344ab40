import { asAsked, hasFindings, profileOf, withoutProfile } from './characteristics';
import type { Item } from './service-qualification.schema';

/** An item without an id gets its position or, if another item has that as its id, a number past the last. */
export function idsOf(items: Item[]): string[] {
  const given = new Set(items.map(({ id }) => id));
  let spare = items.length;
  return items.map(({ id }, i) => {
    if (id !== undefined) return id;
    let free = String(i + 1);
    while (given.has(free)) free = String(++spare);
    return free;
  });
}

/**
 * What the items of a patch ask. A caller that edits a task it has read sends our answer back, and the
 * profile that we found is no more asked for than it was. `asked` and `answered` are the stored items.
 */
export function withoutFoundProfiles(patched: Item[], asked: Item[], answered: Item[]): Item[] {
  const ids = idsOf(patched);
  return patched.map((item, i) => {
    const { service } = item;
    const was = answered[i]?.id === ids[i] ? i : answered.findIndex(({ id }) => id === ids[i]);
    const isSentBack =
      service &&
      hasFindings(service) &&
      profileOf(asked[was]?.service) === undefined &&
      profileOf(answered[was]?.service) === profileOf(service);
    return isSentBack ? { ...item, service: withoutProfile(asAsked(service)) } : item;
  });
}
