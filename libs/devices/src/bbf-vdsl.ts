import { LEVEL_STEP_DB } from './breakpoints';
import type { DeviceProfile, DeviceSpectrum } from './device-profile';

const MODULE = 'bbf-vdsl';
const NAMESPACE = 'urn:bbf:yang:bbf-vdsl';
/** G.993.2 Annex C, Japan. */
const TRANSMISSION_SYSTEM = 'xts59';
/** The first limit mask of profile classes 17 and 30, the two that reach DS3. */
const LIMIT_MASKS = 'o5b1 o7b1';
const MAX_POWER_TENTHS_DBM = 255;

/** A list's key comes first in its entries, as XML requires. */
interface YangNode {
  [name: string]: string | number | YangNode | YangNode[];
}

const psdMask = (name: string, { breakpoints }: DeviceSpectrum): YangNode =>
  breakpoints.length === 0
    ? {}
    : {
        [name]: {
          psdmask: breakpoints.map(({ tone, dbmPerHz }) => ({
            'sub-carrier': tone,
            'psd-level': -dbmPerHz / LEVEL_STEP_DB,
          })),
        },
      };

function spectrumOf({ id, maxTotalPowerDbm, carrierBands, downstream, upstream }: DeviceProfile): YangNode {
  const powerTenthsDbm = Math.max(0, Math.min(MAX_POWER_TENTHS_DBM, Math.floor(maxTotalPowerDbm * 10)));
  return {
    'line-spectrum-profile': [
      {
        name: id,
        xtse: [{ ts: TRANSMISSION_SYSTEM, 'mode-specific-psd-profile': id }],
        'vdsl2-carmask': carrierBands.map(({ firstTone, lastTone }) => ({
          'start-index': firstTone,
          'stop-index': lastTone,
        })),
      },
    ],
    'mode-specific-psd-profile': [
      {
        name: id,
        ts: TRANSMISSION_SYSTEM,
        'maximum-nominal-psd-ds': Math.round(downstream.maxNominalDbmPerHz * 10),
        'maximum-nominal-psd-us': Math.round(upstream.maxNominalDbmPerHz * 10),
        'maximum-aggregate-transmit-power-ds': powerTenthsDbm,
        'maximum-aggregate-transmit-power-us': powerTenthsDbm,
        ...psdMask('psd-mask-ds', downstream),
        ...psdMask('psd-mask-us', upstream),
        limitmask: LIMIT_MASKS,
        classmask: 'class1',
      },
    ],
  };
}

/** The only free text is the profile's id, whose alphabet needs no escaping. */
const xmlLines = (node: YangNode, indent: string): string[] =>
  Object.entries(node).flatMap(([name, content]) =>
    [content]
      .flat()
      .flatMap((value) =>
        typeof value === 'object'
          ? [`${indent}<${name}>`, ...xmlLines(value, `${indent}  `), `${indent}</${name}>`]
          : [`${indent}<${name}>${value}</${name}>`],
      ),
  );

/** RFC 7951 JSON. */
export const bbfJson = (profile: DeviceProfile): string =>
  `${JSON.stringify({ [`${MODULE}:vdsl`]: { spectrum: spectrumOf(profile) } }, null, 2)}\n`;

/** What goes inside the `<config>` of a NETCONF `<edit-config>`. */
export const bbfXml = (profile: DeviceProfile): string =>
  [`<vdsl xmlns="${NAMESPACE}">`, ...xmlLines({ spectrum: spectrumOf(profile) }, '  '), '</vdsl>', ''].join(
    '\n',
  );
