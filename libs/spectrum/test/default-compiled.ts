import { compileCatalogue, cutLimits, defaultCatalogue } from '../src';

export const compiled = compileCatalogue(defaultCatalogue());

/** The default catalogue with only some of its profiles, after an edit. */
export function compileEdited(profileIds: string[], edit: (catalogue: any) => unknown = () => {}) {
  const catalogue = defaultCatalogue();
  catalogue.profiles = catalogue.profiles.filter(({ id }) => profileIds.includes(id));
  edit(catalogue);
  return compileCatalogue(catalogue);
}

/** The whole default catalogue, after an edit. */
export const compileAfter = (edit: (catalogue: any) => unknown) =>
  compileEdited(
    compiled.report.profiles.map(({ id }) => id),
    edit,
  );

export function raiseBand(mask: any[], band: string, db: number) {
  return mask.map((segment) => ({
    ...segment,
    dbmPerHz: segment.dbmPerHz + (segment.band === band ? db : 0),
  }));
}

/** Adds `loud`: m2-1100k-off without its declared limits, with DS2 raised. */
export function addLoud({ profiles, masks }: any, db: number, fields = {}) {
  const { declaredLimits, ...original } = compiled.catalogue.profiles[5];
  masks.loud = raiseBand(masks['m2-1100k-off'], 'DS2', db);
  profiles.push({ ...original, id: 'loud', downstreamMask: 'loud', maxTotalPowerDbm: 25, ...fields });
}

/** As a release without the neighbour test stored it. */
export function storedUntested({ catalogue, report }: any) {
  const profiles = report.profiles.map(({ neighbourTest, ...profile }, i) => ({
    ...profile,
    limits: cutLimits(profile.computedLimits, catalogue.profiles[i].declaredLimits),
  }));
  return JSON.parse(JSON.stringify({ catalogue, report: { ...report, profiles, warnings: [] } }));
}
