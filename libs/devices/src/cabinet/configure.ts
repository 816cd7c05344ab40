import { InvalidInputError, type Message, MessageError, parseInput } from '#messages';
import { spectrumEdit } from '../bbf-vdsl';
import { type DeviceProfile, fitDeviceProfile, transmissionKey } from '../device-profile';
import { attachmentOf } from '../running/attachment';
import { unknownNodes } from '../running/known-nodes';
import type { RunningConfig } from '../running/running-config';
import type { YangNode } from '../yang/node';
import { REPLACE, type YangData, yangDocument } from '../yang/writer';
import { type CabinetLine, linesByPort, someIdsOf } from './cabinet-line';
import { PORT_MESSAGES } from './cabinet.messages';
import {
  type CabinetConfiguration,
  type ConfigureOptions,
  configureOptionsSchema,
} from './configuration.schema';
import { deviceNameOf, nameByContent } from './device-name';

/** Why the records do not allow a line's port to be configured. */
function objectionTo(line: CabinetLine, onPort: CabinetLine[]): Message | undefined {
  const { devicePort: port, assignedProfile: profile, verdict } = line;
  if (port === null) return PORT_MESSAGES['line-without-port']();
  if (onPort.length > 1) return PORT_MESSAGES['port-shared']({ port, lineIds: someIdsOf(onPort) });
  if (/[\p{Cc}\p{Cs}\p{NChar}]/u.test(port)) return PORT_MESSAGES['port-name-unwritable']();
  if (profile === null) return PORT_MESSAGES['line-without-profile']();
  if (verdict === 'unknown-length') return PORT_MESSAGES['line-without-length']();
  if (verdict === 'violation') return PORT_MESSAGES['line-in-violation']({ profile });
  return line.definition ? undefined : PORT_MESSAGES['masks-not-at-hand']({ profile });
}

const pointersIn = ({ children }: YangNode): YangData =>
  Object.fromEntries(
    children
      .filter(({ name }) => name !== 'name')
      .toSorted((a, b) => (a.name < b.name ? -1 : 1))
      .map((child) => [child.name, child.children.length > 0 ? pointersIn(child) : child.text]),
  );

/**
 * The pointers of the port's vector, if it has one. Attaching such a port directly would drop them all, and
 * changing the vector would move other ports, so the port gets a copy. Throws `MessageError`.
 */
function vectorOf(running: RunningConfig, port: string): YangData | undefined {
  if (!running.has(port)) throw new MessageError(PORT_MESSAGES['port-not-on-device']());
  const { pointers, isVector } = attachmentOf(running, port);
  // The model makes its rate and margin profiles mandatory beside the spectrum, and we have none to give.
  if (!pointers) throw new MessageError(PORT_MESSAGES['port-without-profile']());
  if (!isVector) return undefined;
  const [unknown] = unknownNodes(pointers.node, 'line-config-vector');
  if (unknown) throw new MessageError(PORT_MESSAGES['vector-not-copyable']({ node: unknown.name }));
  return pointersIn(pointers.node);
}

/**
 * One edit that defines the profiles of a cabinet's lines and attaches each port to its own. Without `running`,
 * every port is taken to exist and to be attached directly. Throws `InvalidInputError` for bad options.
 */
export function configureCabinet(
  lines: readonly CabinetLine[],
  options: ConfigureOptions = {},
  running?: RunningConfig,
): CabinetConfiguration {
  const { format, ...settings } = parseInput(configureOptionsSchema, options);
  const profiles = new Map<string, DeviceProfile>();
  const vectors = new Map<string, YangData>();
  const interfaces: YangData[] = [];
  const unfitted = new Map<string, Message>();
  const result: Pick<CabinetConfiguration, 'attached' | 'leftOut'> = { attached: [], leftOut: [] };

  /** Returns the reason if it does not. */
  function attach({ id, devicePort, definition }: CabinetLine): Message | undefined {
    const [port, key] = [devicePort!, transmissionKey(definition!)];
    if (unfitted.has(key)) return unfitted.get(key);
    try {
      const vector = running && vectorOf(running, port);
      const fitted = fitDeviceProfile(definition!, settings);
      const deviceProfile = deviceNameOf(definition!, fitted);
      profiles.set(deviceProfile, fitted);
      let pointer: YangData = { 'line-spectrum-profile': deviceProfile };
      if (vector) {
        const name = nameByContent(definition!.profile.id, { ...vector, ...pointer });
        vectors.set(name, { [REPLACE]: true, name, ...vector, ...pointer });
        pointer = { 'line-config-vector': name };
      }
      interfaces.push({ name: port, 'bbf-fastdsl:line': { 'bbf-vdsl:line': pointer } });
      result.attached.push({ port, lineId: id, profile: definition!.profile.id, deviceProfile });
      return undefined;
    } catch (error) {
      if (!(error instanceof MessageError)) throw error;
      if (error instanceof InvalidInputError) unfitted.set(key, error.reason);
      return error.reason;
    }
  }

  for (const [port, onPort] of linesByPort(lines)) {
    for (const line of onPort) {
      const reason = objectionTo(line, onPort) ?? attach(line);
      if (reason) result.leftOut.push({ port, lineId: line.id, reason });
    }
  }
  const edit: YangData = {
    'bbf-vdsl:vdsl': {
      ...(profiles.size > 0 && spectrumEdit(profiles)),
      ...(vectors.size > 0 && { vectors: { 'line-config-vector': [...vectors.values()] } }),
    },
    'ietf-interfaces:interfaces': interfaces.length > 0 ? { interface: interfaces } : {},
  };
  return { ...yangDocument(edit, format, 'cabinet'), ...result };
}
