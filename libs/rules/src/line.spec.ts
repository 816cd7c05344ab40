import {
  applyPatch,
  BLANK_LINE,
  changedFields,
  lengthFromLossM,
  lengthFromSegmentsM,
  LINE_FIELDS,
  replaceLine,
} from '.';
import fc from 'fast-check';
import { InvalidInputError } from '#messages';
import { GAUGES_MM } from '#spectrum';

const SETTINGS = { seed: 3, numRuns: 1000 };
const cable = (lengthM) => [{ gaugeMm: 0.4 as const, lengthM }];
const read = ({ lengthEntry, ...fields }) => fields as any;

// Mostly near 1,000 m, so that the three ways of giving a length agree about as often as not.
const metres = fc
  .oneof({ weight: 4, arbitrary: fc.integer({ min: 98_500, max: 101_500 }) }, fc.constant(0), fc.nat(400_000))
  .map((cm) => cm / 100);
const VALUES = {
  exchange: fc.constantFrom('A', 'B'),
  cabinet: fc.constantFrom('1', '2'),
  equivalentLengthM: metres.map((m) => Math.round(m * 10) / 10),
  lossDb: metres.map((m) => Math.round(m * 1.1325) / 100),
  segments: fc.oneof(
    { weight: 4, arbitrary: metres.map(cable) },
    metres.map((m) => [{ dbPerKm: 22.65, lengthM: m / 2 }]),
    fc.array(
      fc.record({ gaugeMm: fc.constantFrom(...GAUGES_MM), lengthM: metres }, { noNullPrototype: true }),
      { minLength: 1, maxLength: 3 },
    ),
  ),
  routeLengthM: fc.nat(5000),
  cabinetDistanceM: fc.nat(500),
  allowedClasses: fc.subarray(['A', 'B', 'C', 'D']),
  isolatedQuad: fc.boolean(),
  assignedProfile: fc.constantFrom('p', 'q'),
  assignedCatalogueVersion: fc.integer({ min: 1, max: 3 }),
  devicePort: fc.constantFrom('dsl1', 'dsl2'),
  attributes: fc.constantFrom({ pair: '7' }, { pair: '8' }),
};
const patches: fc.Arbitrary<any> = fc.record(
  {
    equivalentLengthM: fc.option(metres),
    lossDb: fc.option(VALUES.lossDb),
    segments: fc.option(VALUES.segments),
    exchange: fc.option(VALUES.exchange),
    assignedProfile: fc.option(VALUES.assignedProfile),
  },
  { requiredKeys: [] },
);

function unlessRefused(write) {
  try {
    return write();
  } catch (error) {
    if (error instanceof InvalidInputError) return null;
    throw error;
  }
}

/** A line after any history of edits. */
const lines = fc
  .array(patches, { maxLength: 4 })
  .map((history) =>
    history.reduce((line, patch) => unlessRefused(() => applyPatch(patch, line)) ?? line, BLANK_LINE),
  );

describe('entering a length', () => {
  it('keeps what was entered beside the derived length', () => {
    expect(applyPatch({ lossDb: 17 })).toMatchObject({ lossDb: 17, equivalentLengthM: 1501.1 });
    expect(applyPatch({ equivalentLengthM: 800.05 })).toMatchObject({
      lossDb: null,
      equivalentLengthM: 800.1,
    });
  });

  it('takes zero as a length, and none as unknown', () => {
    expect(
      [{ lossDb: 0 }, { equivalentLengthM: 0 }, {}].map((patch) => applyPatch(patch).equivalentLengthM),
    ).toEqual([0, 0, null]);
  });

  it('counts segments before loss before metres', () => {
    expect(
      applyPatch({ segments: cable(1005), lossDb: 11.325, equivalentLengthM: 1010 }).equivalentLengthM,
    ).toBe(1005);
    expect(applyPatch({ lossDb: 11.325, equivalentLengthM: 1010 }).equivalentLengthM).toBe(1000);
  });

  it('refuses sources that differ by more than 1 %, naming both', () => {
    expect(() => applyPatch({ lossDb: 11.325, equivalentLengthM: 1010.1 })).toThrow(
      'equivalentLengthM: gives 1010.1 m, but lossDb gives 1000 m',
    );
    expect(() => applyPatch({ segments: cable(900), lossDb: 11.325 })).toThrow('lossDb: gives 1000 m');
  });

  it('lets a new source replace a stored one that it contradicts', () => {
    const stored = applyPatch({ segments: cable(900) });
    expect(applyPatch({ lossDb: 17 }, stored)).toMatchObject({ segments: null, equivalentLengthM: 1501.1 });
    expect(applyPatch({ equivalentLengthM: 5 }, stored)).toMatchObject({
      segments: null,
      equivalentLengthM: 5,
    });
  });

  it('leaves the length unknown when its source is cleared', () => {
    expect(applyPatch({ lossDb: null }, applyPatch({ lossDb: 17 })).equivalentLengthM).toBeNull();
  });
});

describe.each([
  ['applyPatch', applyPatch],
  ['replaceLine', replaceLine],
])('%s', (_, write) => {
  it('changes nothing when a line is read and written back', () => {
    fc.assert(
      fc.property(lines, (line) => void expect(changedFields(line, write(read(line), line))).toEqual([])),
      SETTINGS,
    );
  });

  it('takes an edit of any one field of a line that was read', () => {
    const edits = fc
      .constantFrom(...LINE_FIELDS)
      .chain((field) => fc.tuple(fc.constant(field), VALUES[field] as fc.Arbitrary<any>));
    fc.assert(
      fc.property(lines, edits, (line, [field, value]) => {
        fc.pre(field !== 'assignedCatalogueVersion' || line.assignedProfile !== null);
        const after = write({ ...read(line), [field]: value }, line);
        expect(after[field]).toEqual(value);
        const isLength = ['segments', 'lossDb', 'equivalentLengthM'].includes(field);
        const others = changedFields(line, after).filter((each) => each !== field);
        expect(
          others.filter((each) => !isLength || !['segments', 'lossDb', 'equivalentLengthM'].includes(each)),
        ).toEqual([]);
      }),
      SETTINGS,
    );
  });

  it('changes nothing when an edit is repeated', () => {
    fc.assert(
      fc.property(lines, patches, fc.boolean(), (line, patch, isEcho) => {
        const edit = isEcho ? { ...read(line), ...patch } : patch;
        const once = unlessRefused(() => write(edit, line));
        fc.pre(once !== null);
        expect(changedFields(once, write(edit, once))).toEqual([]);
      }),
      SETTINGS,
    );
  });

  it('always leaves the length that its first source gives, and no source that contradicts it', () => {
    fc.assert(
      fc.property(lines, patches, (line, patch) => {
        const { segments, lossDb, equivalentLengthM } = unlessRefused(() => write(patch, line)) ?? line;
        const sourcesM = [
          segments && lengthFromSegmentsM(segments),
          lossDb === null ? null : lengthFromLossM(lossDb),
        ].filter((m) => m !== null);
        expect(equivalentLengthM).toBe(sourcesM[0] ?? equivalentLengthM);
        for (const m of sourcesM)
          expect(Math.abs(m - equivalentLengthM)).toBeLessThanOrEqual(0.01 * equivalentLengthM + 1e-6);
      }),
      SETTINGS,
    );
  });
});

describe('a stored line', () => {
  const stored = applyPatch({
    exchange: 'A',
    lossDb: 17,
    allowedClasses: ['D', 'A', 'D'],
    isolatedQuad: true,
    assignedProfile: 'p',
    attributes: { a: '1', b: '2' },
  });

  it('keeps under a patch what is absent, and clears what is null', () => {
    expect(stored.allowedClasses).toEqual(['A', 'D']);
    expect(
      applyPatch({ allowedClasses: null, isolatedQuad: null, attributes: { a: null, c: '3' } }, stored),
    ).toEqual({
      ...stored,
      allowedClasses: ['D'],
      isolatedQuad: false,
      attributes: { b: '2', c: '3' },
    });
  });

  it('keeps only its assignment when replaced, and loses that to an explicit null', () => {
    expect(replaceLine({}, stored)).toEqual({ ...BLANK_LINE, assignedProfile: 'p' });
    expect(replaceLine({ assignedProfile: null }, stored)).toEqual(BLANK_LINE);
  });

  it('cannot gather more than 200 attributes', () => {
    const attributes = Object.fromEntries(Array.from({ length: 199 }, (_, i) => [`k${i}`, 'v']));
    expect(() => applyPatch({ attributes }, stored)).toThrow('at most 200 attributes');
  });
});

it('drops the spaces around a port, as a device does, so that the port is found there', () => {
  expect(applyPatch({ devicePort: ' dsl 1/1\u3000' }).devicePort).toBe('dsl 1/1');
  expect(replaceLine({ devicePort: ' ' }).devicePort).toBeNull();
});
