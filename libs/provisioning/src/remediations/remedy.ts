import type { Message } from '#messages';
import { type Judge, type LineState, VERDICTS } from '#rules';
import type { FindingKind } from '../audits/finding.repository';
import { estimateKbps } from './rate-change';
import { REMEDIATION_MESSAGES } from './remediation.messages';
import type { RemediatedLine, RemediationRequest } from './remediation.schema';

/** A line that a remediation has to look at. */
export interface Candidate {
  lineId: string;
  fromProfile: string | null;
  /** What a plan or an undo gives it. Otherwise the catalogue selects. */
  toProfile: string | null;
  /** Null stands for the active catalogue. */
  toVersion: number | null;
  /** Null if the line has changed, or gone, since it was judged. */
  line: LineState | null;
}

export function targetsOf({
  includeUpgradable,
  includeOutdated,
}: Pick<RemediationRequest, 'includeUpgradable' | 'includeOutdated'>): FindingKind[] {
  return VERDICTS.flatMap((verdict): FindingKind[] => {
    if (verdict === 'violation' || (verdict === 'upgradable' && includeUpgradable)) return [{ verdict }];
    return includeOutdated ? [{ verdict, outdated: true }] : [];
  });
}

/** Why a line may not have a profile with one version's masks; nothing if it may. */
function objection(judge: Judge, line: LineState, profile: string, version: number): Message | undefined {
  const given = { ...line, assignedProfile: profile, assignedCatalogueVersion: version };
  const { verdict, violationCause } = judge.standing(given);
  if (verdict === 'compliant' || verdict === 'upgradable') return undefined;
  if (violationCause === 'masks') return REMEDIATION_MESSAGES['former-masks-fail']({ profile, version });
  const rejection = judge.rulebook.decide(line).rejected.find((each) => each.profile === profile);
  if (!rejection) return REMEDIATION_MESSAGES['former-profile-gone']({ profile });
  const { code, message, figures } = rejection;
  return { code, message, figures };
}

/** What becomes of a candidate. The judge must know the versions that it has and is to get. */
export function remedy(candidate: Candidate, judge: Judge, targets: FindingKind[]): RemediatedLine {
  const { lineId, fromProfile, line } = candidate;
  if (!line) return { lineId, outcome: 'changed-since', fromProfile, toProfile: null };

  const toVersion = candidate.toVersion ?? judge.rulebook.version!;
  let { toProfile } = candidate;
  if (toProfile === null) {
    const { verdict, outdated } = judge.standing(line);
    const target = targets.find((kind) => kind.verdict === verdict && (outdated || !kind.outdated));
    if (!target) return { lineId, outcome: 'no-longer-needed', fromProfile, toProfile };
    // A line that is taken only for being outdated keeps its profile, which is permissible.
    toProfile = target.outdated && verdict === 'upgradable' ? fromProfile : judge.rulebook.select(line);
    if (toProfile === null) return { lineId, outcome: 'no-profile', fromProfile, toProfile };
  } else {
    const reason = objection(judge, line, toProfile, toVersion);
    if (reason) return { lineId, outcome: 'not-permissible', fromProfile, toProfile, reason };
  }

  const { assignedCatalogueVersion: fromVersion, cabinetDistanceM } = line;
  return {
    lineId,
    outcome: 'moved',
    fromProfile,
    toProfile,
    fromCatalogueVersion: fromVersion ?? undefined,
    toCatalogueVersion: toVersion,
    fromKbps:
      fromProfile === null ? undefined : estimateKbps(judge, fromProfile, fromVersion, cabinetDistanceM),
    toKbps: estimateKbps(judge, toProfile, toVersion, cabinetDistanceM),
  };
}
