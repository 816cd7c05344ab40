import { InvalidInputError, parseInput } from '#messages';
import {
  type Catalogue,
  type LengthRange,
  MAX_LENGTH_M,
  MAX_MASKS,
  MAX_PROFILES,
  type Profile,
} from '../catalogue.schema';
import { compileCatalogue, type CompiledCatalogue } from '../compiler';
import { cutLimits, formatLimits, formatRange, rangeCovers, uncoveredRanges } from '../limits';
import { bandTones, PUBLISHED_MAX_TOTAL_POWER_DBM, totalPowerDbm } from '../mask';
import {
  type DesignRequest,
  designRequestSchema,
  type DesignResult,
  type Proposal,
  type Shape,
} from './design.schema';
import { fastestShape, passTestFor, type RatedShape } from './shape-search';
import { shapedMask, UNSHAPED_M2_MASK } from './shaped-mask';

/** The class of the published shaped profiles. */
const PROPOSAL_CLASS = 'D';
const MAX_UPSTREAM_MASKS_TRIED = 3;
/** A rarer upstream mask is one that fewer modems meet, so it has to earn its place. */
const RARER_UPSTREAM_MIN_GAIN = 1.01;
const SILENCE = [{ fromMHz: 0, toMHz: null, dbmPerHz: -300 }];

interface UpstreamChoice {
  upstreamMask: string;
  maxTotalPowerDbm: number;
}
type Design = RatedShape & UpstreamChoice;

interface Rival {
  id: string;
  priority: number;
  kbps: number;
  limits: LengthRange[];
}

/** The profiles that every line which may run the proposal may run too. */
const rivalsIn = ({ catalogue, report }: CompiledCatalogue): Rival[] =>
  report.profiles.flatMap(({ id, ownKbps, limits }, i) => {
    const { class: profileClass, accommodationRestricted, priority = 0 } = catalogue.profiles[i]!;
    const competes = profileClass === PROPOSAL_CLASS && !accommodationRestricted;
    return competes ? [{ id, priority, kbps: ownKbps.downstream, limits }] : [];
  });

/** The parts of a range where no rival reaches a rate. */
function slowerThan(kbps: number, rivals: Rival[], range: LengthRange): LengthRange[] {
  const served = rivals.flatMap((rival) => (rival.kbps >= kbps ? rival.limits : []));
  return cutLimits(uncoveredRanges(served, MAX_LENGTH_M), range);
}

/** The catalogue's upstream masks that can go with M2 downstream, the one in most profiles first. */
function upstreamChoices(catalogue: Catalogue): UpstreamChoice[] {
  const downstreamTones = new Set(bandTones(UNSHAPED_M2_MASK));
  const ids = new Set(catalogue.profiles.map(({ upstreamMask }) => upstreamMask));
  const usersOf = (id: string): Profile[] =>
    catalogue.profiles.filter(({ upstreamMask }) => upstreamMask === id);
  return [...ids]
    .sort((a, b) => usersOf(b).length - usersOf(a).length)
    .flatMap((upstreamMask) => {
      const users = usersOf(upstreamMask);
      const maxTotalPowerDbm = Math.min(
        PUBLISHED_MAX_TOTAL_POWER_DBM,
        ...users.map((user) => user.maxTotalPowerDbm),
      );
      const mask = catalogue.masks[upstreamMask]!;
      const fits =
        totalPowerDbm(mask) <= maxTotalPowerDbm && !bandTones(mask).some((tone) => downstreamTones.has(tone));
      return fits ? [{ upstreamMask, maxTotalPowerDbm }] : [];
    });
}

function fastestDesign(
  catalogue: Catalogue,
  choices: UpstreamChoice[],
  range: LengthRange,
  toBeatKbps: number,
): Design | null {
  const passes = passTestFor(catalogue.criteria, range);
  const viable = choices.filter(({ upstreamMask }) =>
    passes({ downstream: SILENCE, upstream: catalogue.masks[upstreamMask]! }),
  );
  let best: Design | null = null;
  for (const choice of viable.slice(0, MAX_UPSTREAM_MASKS_TRIED)) {
    const floorKbps: number = best ? best.kbps * (best.kbps > toBeatKbps ? RARER_UPSTREAM_MIN_GAIN : 1) : 0;
    const found = fastestShape(
      passes,
      catalogue.masks[choice.upstreamMask]!,
      choice.maxTotalPowerDbm,
      floorKbps,
    );
    if (found) best = { ...found, ...choice };
  }
  return best;
}

function unusedId({ profiles, masks }: Catalogue, wanted: string): string {
  const taken = new Set(
    [...profiles.map(({ id }) => id), ...Object.keys(masks)].map((id) => id.toLowerCase()),
  );
  let id = wanted;
  for (let n = 2; taken.has(id); n++) id = `${wanted}-${n}`;
  return id;
}

const describeShape = ({ shapingM, shapingEndMHz, cutoffMHz }: Shape): string =>
  `M2 from ${cutoffMHz} MHz, ${shapingM === 0 ? 'unshaped' : `shaped for ${shapingM} m up to ${shapingEndMHz} MHz`}`;

function draftWith(catalogue: Catalogue, design: Design, range: LengthRange): CompiledCatalogue {
  const id = unusedId(catalogue, `designed-${range.minM}-${range.maxM!}`);
  const profile: Profile = {
    id,
    name: `Proposal for ${formatRange(range)} (not approved by any regulator)`,
    description: `A proposal that no regulator has approved: ${describeShape(design.shape)}.`,
    class: PROPOSAL_CLASS,
    accommodationRestricted: false,
    maxTotalPowerDbm: design.maxTotalPowerDbm,
    downstreamMask: id,
    upstreamMask: design.upstreamMask,
  };
  return compileCatalogue({
    ...catalogue,
    profiles: [...catalogue.profiles, profile],
    masks: { ...catalogue.masks, [id]: shapedMask(design.shape) },
  });
}

function* notesOn(
  design: Design,
  usualUpstreamMask: string,
  rivals: Rival[],
  limits: LengthRange[],
): Generator<string> {
  yield 'This is a proposal that no regulator has approved.';
  if (design.upstreamMask !== usualUpstreamMask) {
    yield `It relies on the upstream mask ${design.upstreamMask}; a modem that only meets ${usualUpstreamMask} may exceed it.`;
  }
  for (const rival of rivals.filter(({ priority }) => priority > 0)) {
    const shared = limits.flatMap((range) => cutLimits(rival.limits, range));
    if (shared.length > 0)
      yield `${rival.id} has a higher priority, and is still selected at ${formatLimits(shared)}.`;
  }
}

/**
 * Searches the shaped family for the fastest profile that is permissible over a whole range of lengths.
 * The result is a draft: nothing is stored or activated. Throws `InvalidInputError`.
 */
export function designProfile(compiled: CompiledCatalogue, request: DesignRequest): DesignResult {
  const { fromM, toM } = parseInput(designRequestSchema, request);
  const { catalogue } = compiled;
  if (catalogue.profiles.length >= MAX_PROFILES || Object.keys(catalogue.masks).length >= MAX_MASKS) {
    throw InvalidInputError.at(
      'profiles',
      `the catalogue is full: it holds at most ${MAX_PROFILES} profiles and ${MAX_MASKS} masks`,
    );
  }
  const range = { minM: fromM, maxM: toM };
  const rivals = rivalsIn(compiled);
  const catalogueKbps = Math.max(
    0,
    ...rivals.map(({ kbps }) => kbps).filter((kbps) => slowerThan(kbps, rivals, range).length === 0),
  );
  const asked = { fromM, toM, catalogueKbps };

  const choices = upstreamChoices(catalogue);
  const design = fastestDesign(catalogue, choices, range, catalogueKbps);
  if (!design) {
    const message = `No shaped mask passes over the whole of ${formatRange(range)} with this catalogue's criteria and upstream masks.`;
    return { outcome: 'nothing-passes', message, ...asked, proposal: null };
  }
  if (design.kbps <= catalogueKbps) {
    const message =
      `Nothing beats the catalogue on ${formatRange(range)}: it offers ${catalogueKbps} kbit/s or more, ` +
      `and the best shaped mask gives ${design.kbps} kbit/s.`;
    return { outcome: 'no-gain', message, ...asked, proposal: null };
  }

  const draft = draftWith(catalogue, design, range);
  const { id, limits, ownKbps } = draft.report.profiles.at(-1)!;
  if (!limits.some((limit) => rangeCovers(limit, range))) {
    throw new Error(`The design passes at ${formatLimits(limits)}, not over ${formatRange(range)}`);
  }
  const proposal: Proposal = {
    profileId: id,
    parameters: { ...design.shape, upstreamMask: design.upstreamMask },
    limits,
    ownKbps,
    gainKbps: ownKbps.downstream - catalogueKbps,
    improvedRanges: limits.flatMap((limit) => slowerThan(ownKbps.downstream, rivals, limit)),
    notes: [...notesOn(design, choices[0]!.upstreamMask, rivals, limits)],
    catalogue: draft.catalogue,
  };
  const today =
    catalogueKbps > 0
      ? `${proposal.gainKbps} kbit/s more than the catalogue's ${catalogueKbps}`
      : 'where the catalogue leaves lines unserved';
  const message =
    `${id} (${describeShape(design.shape)}) is permissible at ${formatLimits(limits)}. ` +
    `On ${formatRange(range)} it gives ${ownKbps.downstream} kbit/s, ${today}.`;
  return { outcome: 'proposed', message, ...asked, proposal };
}
