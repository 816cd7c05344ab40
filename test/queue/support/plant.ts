import { isFinding, Rulebook, zeroCounts } from '#rules';
import { compileCatalogue, defaultCatalogue } from '#spectrum';
import { type Api, example } from '../../support/server';

export const LOUDER_CATALOGUE = JSON.parse(example('catalogue-ds1-plus-2db.json').toString());

/** Every deployment here has the default catalogue as version 1, and the louder one as version 2. */
export const RULEBOOKS = {
  1: new Rulebook(compileCatalogue(defaultCatalogue())),
  2: new Rulebook(compileCatalogue(LOUDER_CATALOGUE)),
};

const ASSIGNMENTS = [...defaultCatalogue().profiles.map(({ id }) => id), null];

export interface PlantLine {
  id: string;
  exchange: string;
  equivalentLengthM: number | null;
  assignedProfile: string | null;
}

/** Lines of every verdict, in the order of their ids. One in fifty has no length. */
export const makePlant = (prefix: string, count: number): PlantLine[] =>
  Array.from({ length: count }, (_, i) => ({
    id: prefix + String(i).padStart(5, '0'),
    exchange: `${prefix}-exchange`,
    equivalentLengthM: i % 50 === 0 ? null : (i * 37) % 3301,
    assignedProfile: ASSIGNMENTS[i % ASSIGNMENTS.length],
  }));

export const SLICE_LINES = 100;
export const PLANT = makePlant('L', 20 * SLICE_LINES);

/** It has no length, so every audit writes a finding for it, half-way through a slice in mid-plant. */
export const MIDDLE_LINE = PLANT[1050];

export const csvOf = (lines: PlantLine[]): string =>
  [
    'id,exchange,equivalent_length_m,assigned_profile',
    ...lines.map((line) => [line.id, line.exchange, line.equivalentLengthM, line.assignedProfile].join()),
    '',
  ].join('\n');

export const storedLines = async (api: Api, queryString = ''): Promise<PlantLine[]> =>
  (await api.all(`/v1/lines${queryString}`)).map(({ id, exchange, equivalentLengthM, assignedProfile }) => ({
    id,
    exchange,
    equivalentLengthM,
    assignedProfile,
  }));

/** Rows as text in a fixed order, which is quick to compare and shows a doubled one. */
const listed = (findings): string[] =>
  findings
    .map((f) => [f.lineId, f.verdict, f.equivalentLengthM, f.assignedProfile, f.selectedProfile].join())
    .sort();

/** What an audit must come to, worked out from the rules with no database. */
export function judge(lines: PlantLine[], catalogueVersion = 1) {
  const rulebook = RULEBOOKS[catalogueVersion];
  const counts = zeroCounts();
  const findings = [];
  for (const line of lines) {
    const verdict = rulebook.verdict(line);
    counts[verdict]++;
    if (isFinding(verdict))
      findings.push({ ...line, lineId: line.id, verdict, selectedProfile: rulebook.select(line) });
  }
  const progress = { done: lines.length, total: lines.length };
  return { state: 'completed', catalogueVersion, progress, counts, findings: listed(findings) };
}

/** What an audit came to, once it has ended, in the shape that `judge` gives. */
export async function resultOf(api: Api, auditId: string) {
  const { state, catalogueVersion, progress, counts } = await api.finished(`/v1/audits/${auditId}`);
  const findings = listed(await api.all(`/v1/audits/${auditId}/findings`));
  return { state, catalogueVersion, progress, counts, findings };
}
