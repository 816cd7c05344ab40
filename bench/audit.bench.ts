import { dataOf } from '#client';
import { sql } from '#platform/database/sql';
import {
  FINDING_VERDICTS,
  insertFindings,
  RECORDED_STANDINGS,
} from '#provisioning/audits/finding.repository';
import { judgementSql } from '#provisioning/catalogues/verdict.sql';
import { Judge, Lineage, Rulebook } from '#rules';
import { compileCatalogue, defaultCatalogue } from '#spectrum';
import { engineRate, jsonRulesSelector, zenSelector } from './engines';
import { defaultRulebook } from './library.bench';
import { LineEntity } from './line.entity';
import { type Figure, medians, rateAgainst, timeAgainst, timeMs } from './measure';
import type { Rig } from './rig';

const ROW_BY_ROW_SAMPLE = 1000;

/** The audit beside one statement that makes the same look-up and writes the same rows, and counts nothing. */
async function auditAgainstBare(
  rig: Rig,
  version: number,
  rulebook: Rulebook,
): Promise<Record<'audit' | 'bare', number>> {
  const judgement = await judgementSql(new Judge(rulebook, new Lineage(new Map([[1, new Map()]]))));
  let findings = 0;
  const fromEmpty = async (work: () => Promise<void>): Promise<number> => {
    await rig.run('TRUNCATE findings');
    await rig.settle();
    return timeMs(work);
  };
  return medians(rig.options.runs, {
    bare: () =>
      fromEmpty(async () => {
        const lines = sql`(SELECT *, ${judgement.standing} AS standing FROM lines) lines
          WHERE standing = ANY(${RECORDED_STANDINGS}::int[])`;
        findings = await rig.database.execute(insertFindings(0, judgement, lines));
      }),
    audit: () =>
      fromEmpty(async () => {
        const { counts } = await rig.activate(version);
        const found = FINDING_VERDICTS.reduce((sum, each) => sum + counts[each], 0);
        if (found !== findings)
          throw new Error(`The audit found ${found}, and the bare statement ${findings}`);
      }),
  });
}

/** Lines a second with `findOneBy` and `save`. */
async function rowByRowRate({ database }: Rig, rulebook: Rulebook): Promise<number> {
  const repository = database.manager.getRepository(LineEntity);
  const ids = await database.rows<{ id: string }>(sql`SELECT id FROM lines LIMIT ${ROW_BY_ROW_SAMPLE}`);
  const ms = await timeMs(async () => {
    for (const { id } of ids) {
      const line = await repository.findOneByOrFail({ id });
      rulebook.verdict({
        assignedProfile: line.assignedProfile,
        equivalentLengthM: line.lengthDm && line.lengthDm / 10,
      });
      line.updatedAt = new Date();
      await repository.save(line);
    }
  });
  return (ids.length / ms) * 1000;
}

/** No line allows class C, so under this catalogue every line is a finding. */
export function foreignCatalogue(): ReturnType<typeof defaultCatalogue> {
  const catalogue = defaultCatalogue();
  for (const profile of catalogue.profiles) profile.class = 'C';
  return catalogue;
}

export async function benchAudit(rig: Rig): Promise<Figure[]> {
  const rulebook = defaultRulebook();
  const foreign = foreignCatalogue();
  const { version } = await dataOf(rig.client.POST('/v1/catalogues', { body: foreign }));

  const all = await auditAgainstBare(rig, version, new Rulebook(compileCatalogue(foreign)));
  const usual = await auditAgainstBare(rig, 1, rulebook);
  const [jsonRules, zen] = [jsonRulesSelector(rulebook), zenSelector(rulebook)];
  const rates = await medians(rig.options.runs, {
    rowByRow: () => rowByRowRate(rig, rulebook),
    jsonRules: () => engineRate(jsonRules, rulebook),
    zen: () => engineRate(zen, rulebook),
  });

  const rate = (rig.options.lines / usual.audit) * 1000;
  return [
    timeAgainst('Audit, activation to completed', usual.audit, 'one bare statement', usual.bare, 1.5),
    rateAgainst('Audit, lines', rate, 'TypeORM row by row', rates.rowByRow, 300),
    rateAgainst('Audit, lines', rate, 'json-rules-engine, in memory', rates.jsonRules, 10),
    rateAgainst('Audit, lines', rate, 'GoRules ZEN, in memory', rates.zen, 10),
    timeAgainst('Audit in which every line is a finding', all.audit, 'one bare statement', all.bare, 2),
  ];
}
