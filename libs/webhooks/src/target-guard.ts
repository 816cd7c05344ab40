import ipaddr from 'ipaddr.js';
import type { LookupAddress } from 'node:dns';
import { lookup } from 'node:dns/promises';
import { isIP } from 'node:net';
import { type Message, MessageError } from '#messages';
import { WEBHOOK_MESSAGES } from './webhook.messages';

type Address = ipaddr.IPv4 | ipaddr.IPv6;

export type Resolver = (host: string) => Promise<LookupAddress[]>;

export class TargetRefusedError extends MessageError {}

/** No allow-list opens these. Link-local is where clouds serve a machine's credentials. */
const NEVER: Record<string, string | undefined> = {
  linkLocal: 'link-local',
  unspecified: 'unspecified',
  multicast: 'multicast',
  broadcast: 'broadcast',
};

const GLOBAL_IPV6 = ipaddr.IPv6.parseCIDR('2000::/3');

/** IPv6 ranges that reach an IPv4 address, and the byte at which each carries it. */
const IPV4_CARRIERS = (
  [
    ['::ffff:0:0/96', 12],
    ['::ffff:0:0:0/96', 12],
    ['64:ff9b::/96', 12],
    ['2002::/16', 2],
  ] as const
).map(([range, offset]) => ({ range: ipaddr.IPv6.parseCIDR(range), offset }));

function destinationOf(text: string): Address {
  const address = ipaddr.parse(text);
  if (!(address instanceof ipaddr.IPv6)) return address;
  const carrier = IPV4_CARRIERS.find(({ range }) => address.match(range));
  return carrier
    ? ipaddr.fromByteArray(address.toByteArray().slice(carrier.offset, carrier.offset + 4))
    : address;
}

const isPublic = (address: Address): boolean =>
  address.range() === 'unicast' && (address instanceof ipaddr.IPv4 || address.match(GLOBAL_IPV6));

const bareHost = (host: string): string => host.toLowerCase().replace(/^\[|\]$|\.$/g, '');

/** Parsing also reduces every spelling of an address, such as 0x7f.1 or 2130706433, to the usual one. */
export function parseTarget(text: string): URL {
  const url = URL.canParse(text) ? new URL(text) : undefined;
  if (!url || !/^https?:$/.test(url.protocol))
    throw new TargetRefusedError(WEBHOOK_MESSAGES['target-not-http']());
  if (url.username || url.password) {
    throw new TargetRefusedError(WEBHOOK_MESSAGES['target-has-password']());
  }
  return url;
}

/** Decides where the server may be made to send requests. */
export class TargetGuard {
  private readonly ranges: [Address, number][] = [];
  private readonly hosts = new Set<string>();
  private readonly lookups = new Map<string, Promise<LookupAddress[]>>();

  /** `allowList` holds addresses, CIDR ranges and host names. */
  constructor(
    allowList: readonly string[],
    private readonly resolve: Resolver = (host) => lookup(host, { all: true }),
  ) {
    for (const entry of allowList) {
      if (entry.includes('/')) this.ranges.push(ipaddr.parseCIDR(entry));
      else if (isIP(entry)) this.ranges.push([ipaddr.parse(entry), isIP(entry) === 4 ? 32 : 128]);
      else this.hosts.add(bareHost(entry));
    }
  }

  /**
   * The addresses of a target that may be connected to now. Connect to these and never to the name,
   * which could resolve differently a moment later. Throws `TargetRefusedError` if there is none.
   */
  async addressesOf({ hostname }: URL): Promise<LookupAddress[]> {
    const host = bareHost(hostname);
    const found = isIP(host) ? [{ address: host, family: isIP(host) }] : await this.lookUp(hostname);
    const refusals = found.map(({ address }) => this.refusalOf(host, address));
    const allowed = found.filter((_, i) => refusals[i] === undefined);
    if (allowed.length === 0)
      throw new TargetRefusedError(refusals[0] ?? WEBHOOK_MESSAGES['target-without-address']({ host }));
    return allowed;
  }

  /** The system resolves names on a few shared threads, and one slow name must not take them all. */
  private lookUp(host: string): Promise<LookupAddress[]> {
    if (!this.lookups.has(host)) {
      this.lookups.set(
        host,
        this.resolve(host).finally(() => this.lookups.delete(host)),
      );
    }
    return this.lookups.get(host)!;
  }

  private refusalOf(host: string, text: string): Message | undefined {
    const address = destinationOf(text);
    const target = { host: isIP(host) ? null : host, address: address.toString() };
    const never = NEVER[address.range()];
    if (never) return WEBHOOK_MESSAGES['target-never']({ ...target, range: never });
    const isListed =
      this.hosts.has(host) ||
      this.ranges.some(([start, bits]) => start.kind() === address.kind() && address.match(start, bits));
    return isListed || isPublic(address) ? undefined : WEBHOOK_MESSAGES['target-not-public'](target);
  }
}
