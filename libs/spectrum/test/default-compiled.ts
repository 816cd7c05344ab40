import { compileCatalogue, defaultCatalogue } from '../src';

export const compiled = compileCatalogue(defaultCatalogue());

/** The default catalogue with only some of its profiles, after an edit. */
export function compileEdited(profileIds: string[], edit: (catalogue: any) => unknown = () => {}) {
  const catalogue = defaultCatalogue();
  catalogue.profiles = catalogue.profiles.filter(({ id }) => profileIds.includes(id));
  edit(catalogue);
  return compileCatalogue(catalogue);
}
