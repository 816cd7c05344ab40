import { MessageError } from '#messages';
import { childrenOf, type YangNode } from '../yang/node';
import { RUNNING_MESSAGES } from './running.messages';

const MAX_VALUE_LENGTH = 64;

/** The configuration breaks its own model, so nothing can be said of the ports that depend on this part. */
export class BrokenSetting extends MessageError {}

export function orBroken<T>(read: () => T): T | BrokenSetting {
  try {
    return read();
  } catch (error) {
    if (error instanceof BrokenSetting) return error;
    throw error;
  }
}

/** The one node of several that say the same, as when two replies overlap. */
export function soleNode(nodes: YangNode[], node: string, within: string): YangNode | undefined {
  const [first, ...others] = nodes;
  if (others.some((other) => JSON.stringify(other) !== JSON.stringify(first))) {
    throw new BrokenSetting(RUNNING_MESSAGES['setting-repeated']({ node, within }));
  }
  return first;
}

/** A container or list entry of `bbf-vdsl`, read strictly. Its methods throw `BrokenSetting`. */
export class Entry {
  constructor(
    readonly node: YangNode,
    /** What to call it in a message. */
    readonly within: string,
  ) {}

  all(name: string): Entry[] {
    return childrenOf(this.node, `bbf-vdsl:${name}`).map((child) => new Entry(child, this.within));
  }

  one(name: string, module = 'bbf-vdsl'): Entry | undefined {
    const child = soleNode(childrenOf(this.node, `${module}:${name}`), name, this.within);
    return child && new Entry(child, this.within);
  }

  text(name: string, module?: string): string | undefined {
    return this.one(name, module)?.node.text;
  }

  required(name: string): string {
    const text = this.text(name);
    if (text !== undefined) return text;
    throw new BrokenSetting(RUNNING_MESSAGES['setting-missing']({ node: name, within: this.within }));
  }

  /** Mandatory, unless it has a default. */
  integer(name: string, [min, max]: readonly [number, number], byDefault?: number): number {
    const text = byDefault === undefined ? this.required(name) : (this.text(name) ?? String(byDefault));
    const value = /^[+-]?\d+(?:\.0+)?$/.test(text) ? Number(text) : NaN;
    if (value >= min && value <= max) return value;
    throw this.invalid(name, text);
  }

  bits(name: string, isBit: (bit: string) => boolean): string[] {
    const bits = this.text(name)?.match(/\S+/g) ?? [];
    if (bits.every(isBit)) return bits;
    throw this.invalid(name, bits.join(' '));
  }

  invalid(node: string, value: string): BrokenSetting {
    return new BrokenSetting(
      RUNNING_MESSAGES['setting-invalid']({
        node,
        value: value.slice(0, MAX_VALUE_LENGTH),
        within: this.within,
      }),
    );
  }
}
