import {
  type ByDirection,
  byDirection,
  type Direction,
  DIRECTIONS,
  maskOutline,
  sampleMask,
  TONES,
} from '#spectrum';
import { type Transmission, transmissionKey } from '../device-profile';
import type { SpectrumSettings } from '../running/port-settings';
import { outlineOf, type PortSpectrum, portSpectrum } from '../running/port-spectrum';
import type { PortPlot } from './verification.schema';

/** Float error, and far below a device's finest step of 0.1 dB. */
const SAME_LEVEL_DB = 1e-6;

export interface Excess {
  profile: string;
  direction: Direction;
  excessDb: number;
  /** Null for total power. */
  frequencyHz: number | null;
}

/** A definition's masks, tone by tone. */
export interface Target extends Transmission {
  levels: ByDirection<Float64Array>;
  /** Orders targets from the quietest. */
  loudness: number;
}

function worstExcess(
  spectrum: PortSpectrum,
  target: Target,
  level: 'dbmPerHz' | 'shapedDbmPerHz',
): Excess | null {
  let worst: Excess | null = null;
  const consider = (direction: Direction, excessDb: number, frequencyHz: number | null): void => {
    if (excessDb > (worst?.excessDb ?? 0) + SAME_LEVEL_DB) {
      worst = { profile: target.profile.id, direction, excessDb, frequencyHz };
    }
  };
  for (const direction of DIRECTIONS) {
    for (const sent of spectrum[direction].tones) {
      consider(direction, sent[level] - target.levels[direction][sent.tone]!, TONES.frequencyHz(sent.tone));
    }
    consider(direction, spectrum[direction].powerDbm - target.profile.maxTotalPowerDbm, null);
  }
  const found = worst as Excess | null;
  return found && { ...found, excessDb: Math.max(0.01, Math.round(found.excessDb * 100) / 100) };
}

function remembering<Key, Value>(known: Map<Key, Value>, key: Key, compute: () => Value): Value {
  if (!known.has(key)) known.set(key, compute());
  return known.get(key)!;
}

/** One distinct spectrum, compared with each target at most once. */
export class JudgedSpectrum {
  private readonly excesses = new Map<Target, Excess | null>();
  private readonly breakpointExcesses = new Map<Target, Excess | null>();
  private readonly plots = new Map<Target | undefined, PortPlot>();

  constructor(private readonly spectrum: PortSpectrum) {}

  /** Null if it is within the target. */
  excessOver(target: Target): Excess | null {
    return remembering(this.excesses, target, () => worstExcess(this.spectrum, target, 'dbmPerHz'));
  }

  /** As it would be without the maximum nominal PSD. */
  breakpointExcessOver(target: Target): Excess | null {
    return remembering(this.breakpointExcesses, target, () =>
      worstExcess(this.spectrum, target, 'shapedDbmPerHz'),
    );
  }

  /** The quietest target that it is within. */
  within(targets: readonly Target[]): Target | undefined {
    return targets.toSorted((a, b) => a.loudness - b.loudness).find((target) => !this.excessOver(target));
  }

  plotOver(target: Target | undefined): PortPlot {
    return remembering(this.plots, target, () =>
      byDirection((direction) => ({
        port: outlineOf(this.spectrum[direction]),
        mask: target ? maskOutline(target.masks[direction]) : [],
      })),
    );
  }
}

/** A cabinet has many ports and few spectra, so each spectrum and each mask is worked out once. */
export class SpectrumJudge {
  private readonly targets = new Map<string, Target>();
  private readonly spectra = new Map<string, JudgedSpectrum>();

  target({ profile, masks }: Transmission): Target {
    return remembering(this.targets, transmissionKey({ profile, masks }), () => {
      const levels = byDirection((direction) => sampleMask(masks[direction], TONES));
      const loudness = [...levels.downstream, ...levels.upstream].reduce((sum, level) => sum + level);
      return { profile, masks, levels, loudness };
    });
  }

  spectrum(settings: SpectrumSettings): JudgedSpectrum {
    return remembering(
      this.spectra,
      JSON.stringify(settings),
      () => new JudgedSpectrum(portSpectrum(settings)),
    );
  }
}
