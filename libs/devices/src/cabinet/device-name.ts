import { DIRECTIONS, sampleMask, TONES } from '#spectrum';
import { spectrumEdit } from '../bbf-vdsl';
import type { DeviceProfile, Transmission } from '../device-profile';

const MAX_NAME_LENGTH = 64;
const DIGEST_LENGTH = 12;

/** FNV-1a in 64 bits. It need only tell honest contents apart, and a browser has no synchronous SHA. */
function digestOf(text: string): string {
  let hash = 0xcbf29ce484222325n;
  for (const byte of new TextEncoder().encode(text)) {
    hash = BigInt.asUintN(64, (hash ^ BigInt(byte)) * 0x100000001b3n);
  }
  return hash.toString(16).padStart(16, '0').slice(0, DIGEST_LENGTH);
}

/** A name that changes with the content, so that writing it never changes a port that has it already. */
export const nameByContent = (stem: string, content: unknown): string =>
  `${stem.slice(0, MAX_NAME_LENGTH - DIGEST_LENGTH - 1)}-${digestOf(JSON.stringify(content))}`;

const names = new WeakMap<DeviceProfile, string>();

/** The masks count too, so that generations differ even where configuration cannot reach the change. */
export function deviceNameOf({ profile, masks }: Transmission, fitted: DeviceProfile): string {
  const name =
    names.get(fitted) ??
    nameByContent(profile.id, [
      spectrumEdit(new Map([[profile.id, fitted]])),
      DIRECTIONS.map((direction) =>
        Array.from(sampleMask(masks[direction], TONES), (db) => Math.round(db * 100)),
      ),
    ]);
  names.set(fitted, name);
  return name;
}
