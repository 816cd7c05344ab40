import Complex from 'complex.js';

/** Insulation thickness of each polyethylene quad gauge, both in mm. Only 0.4 mm is confirmed. */
const INSULATION_MM = { 0.32: 0.05, 0.4: 0.13, 0.5: 0.15, 0.65: 0.2, 0.9: 0.27 } as const;

export type GaugeMm = keyof typeof INSULATION_MM;
export const GAUGES_MM = [0.32, 0.4, 0.5, 0.65, 0.9] as const satisfies readonly GaugeMm[];
export const REFERENCE_GAUGE_MM = 0.4;
/** Equivalent length compares losses at this frequency. */
export const REFERENCE_FREQUENCY_HZ = 160e3;

const CAPACITANCE_F_PER_M = 50e-12;
const LOSS_TANGENT = 5e-4;
const CONDUCTANCE_EXPONENT = 1.16;
const CONDUCTIVITY_S_PER_M = 5.8e7;
const PERMEABILITY_H_PER_M = 4e-7 * Math.PI;
/** The pair's other wire and its two quad mates, weighted by distance, in the proximity effect. */
const PROXIMITY_WEIGHT = 5;
const DB_PER_NEPER = 20 / Math.LN10;

/**
 * Jn(λ) for λ = (1 + j)x by its power series. Each term is the last one times −λ²/4 = −jx²/2, a
 * quarter turn, so the loop needs no complex arithmetic.
 */
function besselJ(order: 0 | 1 | 2, x: number): Complex {
  let [re, im] = order === 0 ? [1, 0] : order === 1 ? [x / 2, x / 2] : [0, (x * x) / 4];
  let sumRe = re;
  let sumIm = im;
  for (let k = 1; Math.abs(re) + Math.abs(im) > 1e-17 * (Math.abs(sumRe) + Math.abs(sumIm)); k++) {
    const scale = (x * x) / (2 * k * (k + order));
    const turned = im * scale;
    im = -re * scale;
    re = turned;
    sumRe += re;
    sumIm += im;
  }
  return new Complex(sumRe, sumIm);
}

/** a(f): the cable's loss, from its primary constants with skin and proximity effects. */
export function attenuationDbPerM(frequencyHz: number, gaugeMm: GaugeMm = REFERENCE_GAUGE_MM): number {
  if (frequencyHz === 0) return 0;
  const omega = 2 * Math.PI * frequencyHz;
  const r = gaugeMm / 2000;
  const d = 2 * Math.SQRT2 * (r + INSULATION_MM[gaugeMm] / 1000);
  const x = r / Math.sqrt(2 / (omega * CONDUCTIVITY_S_PER_M * PERMEABILITY_H_PER_M));
  const lambda = new Complex(x, x);
  const [j0, j1, j2] = [besselJ(0, x), besselJ(1, x), besselJ(2, x)];

  const skin = lambda.mul(j0).div(j1).re / 2 / (r * r);
  const proximity = (PROXIMITY_WEIGHT * -lambda.mul(j1).div(j0).re) / (d * d);
  const resistance = (2 * (skin + proximity)) / (Math.PI * CONDUCTIVITY_S_PER_M);
  const inductance =
    (PERMEABILITY_H_PER_M / Math.PI) *
    (Math.log(d / r) - j0.div(lambda.mul(j1)).re + PROXIMITY_WEIGHT * (r / d) ** 2 * j2.div(j0).re);
  const conductance = 2 * Math.PI * frequencyHz ** CONDUCTANCE_EXPONENT * CAPACITANCE_F_PER_M * LOSS_TANGENT;

  const gamma = new Complex(resistance, omega * inductance)
    .mul(new Complex(conductance, omega * CAPACITANCE_F_PER_M))
    .sqrt();
  return DB_PER_NEPER * gamma.re;
}
