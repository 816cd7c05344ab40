import {
  type CableSegment,
  lengthFromLossM,
  lengthFromSegmentsM,
  REFERENCE_LOSS_DB_PER_KM,
  Rulebook,
  segmentText,
} from '#rules';
import { compileCatalogue, defaultCatalogue } from '#spectrum';

export interface SamplePlantOptions {
  lines: number;
  seed?: number;
  /** The share of lines that are findings under the default catalogue. */
  findingShare?: number;
  /** Ids in no order; otherwise they ascend. */
  shuffled?: boolean;
}

const HEADER =
  'id,exchange,cabinet,equivalent_length_m,loss_db,segments,cabinet_distance_m,assigned_profile,device_port\n';
const ROWS_PER_PIECE = 1000;

const LINES_PER_EXCHANGE = 2000;
const MIN_EXCHANGES = 12;
const LINES_PER_CABINET = 96;
const PORTS_PER_CARD = 48;
const MEDIAN_FEEDER_M = 1500;
const LONGEST_FEEDER_M = 4800;
const LONGEST_DROP_M = 950;
const DROP_GAUGES_MM = [0.32, 0.4, 0.4, 0.4, 0.5, 0.5, 0.65] as const;
/** One line in so many has a wrong length on record, starting with the 42nd. */
const PLANTED_ERRORS = { every: 499, first: 41 };
const LIMITS_M = [500, 750, 1000, 1250, 1750, 2000, 2750];
const UNASSIGNED_SHARE = 0.08;

const PLACE_STARTS =
  'Aka Ao Fuji Haru Hoshi Kawa Kiri Matsu Mizu Naka Sakura Shira Taka Tsuki Ume Yama'.split(' ');
const PLACE_ENDS = 'bashi dai gaoka hama hara mine mori no saki sato tani ura zawa'.split(' ');

/** Uniform numbers that depend only on the seed and a position, so a line is the same in any order. */
class Dice {
  private state = 0;

  constructor(private readonly seed: number) {}

  at(position: number): this {
    this.state = scramble(scramble(this.seed) ^ position);
    return this;
  }

  uniform(): number {
    this.state = (this.state + 0x9e3779b9) | 0;
    return ((scramble(this.state) >>> 0) + 0.5) / 2 ** 32;
  }

  logNormal(median: number, sigma: number): number {
    const normal = Math.sqrt(-2 * Math.log(this.uniform())) * Math.cos(2 * Math.PI * this.uniform());
    return median * Math.exp(sigma * normal);
  }

  pick<T>(items: readonly T[]): T {
    return items[Math.floor(this.uniform() * items.length)]!;
  }
}

function scramble(value: number): number {
  const once = Math.imul(value ^ (value >>> 16), 0x85ebca6b);
  const twice = Math.imul(once ^ (once >>> 13), 0xc2b2ae35);
  return twice ^ (twice >>> 16);
}

interface Exchange {
  name: string;
  firstLine: number;
  firstCabinet: number;
  medianM: number;
  findingShare: number;
}

function planExchanges(lines: number, findingShare: number, dice: Dice): Exchange[] {
  const count = Math.max(MIN_EXCHANGES, Math.round(lines / LINES_PER_EXCHANGE));
  const drawn = Array.from({ length: count }, (_, i) => ({
    size: dice.at(-1 - i).logNormal(1, 0.5),
    neglect: dice.logNormal(1, 0.7),
    medianM: dice.logNormal(MEDIAN_FEEDER_M, 0.12),
  }));
  const totalSize = drawn.reduce((sum, { size }) => sum + size, 0);
  const meanNeglect = drawn.reduce((sum, { size, neglect }) => sum + size * neglect, 0) / totalSize;
  // Exchanges differ less as the share nears 1, so that the mean holds and none goes past it.
  const spread = Math.max(0, 1 - 4 * findingShare);
  const placeCount = PLACE_STARTS.length * PLACE_ENDS.length;
  const lineAt = (size: number): number => Math.round((size / totalSize) * lines);
  let [sizeBefore, cabinetsBefore] = [0, 0];
  return drawn.map(({ size, neglect, medianM }, i) => {
    const place = PLACE_STARTS[i % PLACE_STARTS.length]! + PLACE_ENDS[i % PLACE_ENDS.length]!;
    const [firstLine, firstCabinet] = [lineAt(sizeBefore), cabinetsBefore];
    sizeBefore += size;
    cabinetsBefore += Math.ceil((lineAt(sizeBefore) - firstLine) / LINES_PER_CABINET);
    return {
      name: i < placeCount ? place : `${place}-${Math.floor(i / placeCount) + 1}`,
      firstLine,
      firstCabinet,
      medianM,
      findingShare: findingShare * (1 + spread * (neglect / meanNeglect - 1)),
    };
  });
}

function exchangeOf(exchanges: Exchange[], line: number): Exchange {
  let [low, high] = [0, exchanges.length - 1];
  while (low < high) {
    const middle = (low + high + 1) >> 1;
    if (exchanges[middle]!.firstLine <= line) low = middle;
    else high = middle - 1;
  }
  return exchanges[low]!;
}

/** Log-logistic, at quantiles a golden ratio apart, so that even a few cabinets cover every profile. */
function feederOfCabinet({ medianM, firstCabinet }: Exchange, cabinet: number): number {
  const quantile = (0.5 + (firstCabinet + cabinet) * 0.618034) % 1;
  return Math.round(Math.min(medianM * (quantile / (1 - quantile)) ** 0.42, LONGEST_FEEDER_M));
}

/** A length, and the three cells of which one holds it. */
interface RecordedLength {
  lengthM: number;
  cells: string;
}

const inMetres = (lengthM: number): RecordedLength => ({ lengthM, cells: `${lengthM},,` });

function drawLength(feederM: number, dropM: number, dice: Dice): RecordedLength {
  const segments: CableSegment[] = [
    { gaugeMm: 0.4, lengthM: feederM },
    { gaugeMm: dice.pick(DROP_GAUGES_MM), lengthM: dropM },
  ];
  const lengthM = lengthFromSegmentsM(segments);
  const form = dice.uniform();
  if (form < 0.08) {
    // Exactly on a limit, where a drop of mixed gauges could put it.
    return inMetres(LIMITS_M.find((limitM) => Math.abs(limitM - feederM - dropM) < dropM / 2) ?? lengthM);
  }
  if (form < 0.8) return inMetres(lengthM);
  if (form < 0.97) {
    const lossDb = Math.round((lengthM * REFERENCE_LOSS_DB_PER_KM) / 100) / 10;
    return { lengthM: lengthFromLossM(lossDb), cells: `,${lossDb},` };
  }
  return { lengthM, cells: `,,${segments.map(segmentText).join(' ')}` };
}

/** The length from the cabinet in place of that from the exchange or, near the exchange, a wrong first digit. */
const mistakenLength = (feederM: number, dropM: number): RecordedLength =>
  inMetres(feederM > 800 ? dropM : feederM + dropM + 2000);

/** Visits each of `count` positions once, in no order and in constant memory. */
function shuffledPosition(position: number, count: number, seed: number): number {
  const bits = Math.max(2, 32 - Math.clz32(count - 1));
  const mask = 2 ** bits - 1;
  let value = position;
  do {
    // Each step permutes the numbers of that many bits; those past the end are stepped over.
    for (let round = 0; round < 3; round++) {
      value = (Math.imul(value, 0x2c1b3c6d) + scramble(seed + round)) & mask;
      value ^= value >>> (bits >> 1);
    }
  } while (value >= count);
  return value;
}

/** An invented plant as CSV, in pieces. A cabinet's lines share a feeder. The same options always give the same text. */
export function* samplePlantCsv(options: SamplePlantOptions): Iterable<string> {
  const { lines, seed = 1, findingShare = 0.05, shuffled = false } = options;
  const rulebook = new Rulebook(compileCatalogue(defaultCatalogue()));
  const profiles = rulebook.compiled.catalogue.profiles.map(({ id }) => id);
  const dice = new Dice(seed);
  const exchanges = planExchanges(lines, findingShare, dice);
  const idDigits = Math.max(8, String(lines).length);

  const rowOf = (line: number): string => {
    const exchange = exchangeOf(exchanges, line);
    const cabinet = Math.floor((line - exchange.firstLine) / LINES_PER_CABINET);
    const slot = (line - exchange.firstLine) % LINES_PER_CABINET;
    const feederM = feederOfCabinet(exchange, cabinet);
    const dropM = Math.round(Math.min(dice.at(line).logNormal(260, 0.5), LONGEST_DROP_M));
    // An error is planted only where there are lines enough to outvote it.
    const isMistaken = line % PLANTED_ERRORS.every === PLANTED_ERRORS.first && slot >= 4;
    const length = isMistaken ? mistakenLength(feederM, dropM) : drawLength(feederM, dropM, dice);
    const permissible = rulebook.permissible({ equivalentLengthM: length.lengthM })!;
    let profile = permissible[0]!;
    if (dice.uniform() < exchange.findingShare) {
      const kind = dice.uniform();
      if (kind < 0.15) length.cells = ',,';
      else if (kind < 0.7 && permissible.length > 1) profile = permissible[1]!;
      else profile = dice.pick(profiles.filter((id) => !permissible.includes(id)));
    } else if (dice.uniform() < UNASSIGNED_SHARE) profile = '';

    const id = `L${String(line + 1).padStart(idDigits, '0')}`;
    const place = `${exchange.name},${exchange.name}-C${String(cabinet + 1).padStart(2, '0')}`;
    const port = `dsl${Math.floor(slot / PORTS_PER_CARD) + 1}/${(slot % PORTS_PER_CARD) + 1}`;
    return `${id},${place},${length.cells},${dropM},${profile},${port}\n`;
  };

  yield HEADER;
  for (let start = 0; start < lines; start += ROWS_PER_PIECE) {
    let piece = '';
    for (let i = start; i < Math.min(start + ROWS_PER_PIECE, lines); i++) {
      piece += rowOf(shuffled ? shuffledPosition(i, lines, seed) : i);
    }
    yield piece;
  }
}
