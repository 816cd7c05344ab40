import { isIP } from 'node:net';
import { parseTarget, TargetGuard } from './target-guard';

// No test here resolves a real name or opens a connection.
const resolvingTo =
  (...addresses: string[]) =>
  async () =>
    addresses.map((address) => ({ address, family: isIP(address) }));

const check = async (host: string, allowList: string[] = [], resolve = resolvingTo()) =>
  (await new TargetGuard(allowList, resolve).addressesOf(parseTarget(`http://${host}/`))).map(
    ({ address }) => address,
  );

const EVERYTHING = ['0.0.0.0/0', '::/0', 'oss.example'];

describe('the target guard', () => {
  it.each(['93.184.216.34', '[2606:2800:220:1::1]', '[::ffff:93.184.216.34]'])(
    'accepts the public %s',
    async (host) => {
      expect(await check(host)).toHaveLength(1);
    },
  );

  it.each([
    ...[
      '127.0.0.1',
      '127.1',
      '0x7f.1',
      '2130706433',
      '0177.0.0.1',
      '127.0.0.1.',
      '①②⑦.0.0.1',
      '%31%32%37.0.0.1',
    ],
    ...['10.1.2.3', '172.16.0.1', '192.168.0.1', '100.64.0.1', '198.18.0.1', '240.0.0.1'],
    ...['[::1]', '[fd00::1]', '[fec0::1]', '[::7f00:1]', '[2001::1]', '[64:ff9b:1::808:808]'],
    ...['[::ffff:127.0.0.1]', '[::ffff:a00:1]', '[64:ff9b::10.0.0.1]', '[2002:a00:1::]'],
  ])('needs the allow-list for %s', async (host) => {
    await expect(check(host)).rejects.toThrow(/not a public address.*FTTR_WEBHOOK_ALLOW/);
    expect(await check(host, EVERYTHING)).toHaveLength(1);
  });

  it.each([
    ...[
      '169.254.1.1',
      '0xa9fe0101',
      '169.254.257',
      '[fe80::1]',
      '[::ffff:169.254.1.1]',
      '[64:ff9b::a9fe:101]',
    ],
    ...['[2002:a9fe:101::]', '0.0.0.0', '0', '[::]', '224.0.0.1', '[ff02::1]', '255.255.255.255'],
  ])('refuses %s whatever the allow-list says', async (host) => {
    await expect(check(host, EVERYTHING)).rejects.toThrow(/never a target/);
  });

  it('opens only the listed addresses, ranges and names', async () => {
    const allowList = ['10.1.0.0/16', '192.168.0.7', 'fd00::/8', 'OSS.example'];
    for (const host of ['10.1.255.255', '192.168.0.7', '[::ffff:10.1.0.1]', '[fd12::1]', 'oss.example.']) {
      expect(await check(host, allowList, resolvingTo('172.16.0.1'))).toHaveLength(1);
    }
    for (const host of ['10.2.0.0', '192.168.0.8', '[fc00::1]', 'not.oss.example']) {
      await expect(check(host, allowList, resolvingTo('172.16.0.1'))).rejects.toThrow(/not a public/);
    }
  });

  it('judges a name by its addresses, and hands back only those that may be used', async () => {
    expect(await check('oss.example', [], resolvingTo('10.0.0.1', '93.184.216.34'))).toEqual([
      '93.184.216.34',
    ]);
    for (const address of ['169.254.1.1', '::ffff:169.254.1.1', 'fe80::1%eth0']) {
      await expect(check('oss.example', EVERYTHING, resolvingTo(address))).rejects.toThrow(/link-local/);
    }
  });

  it('notices when a name that was public stops being so', async () => {
    const answers = ['93.184.216.34', '127.0.0.1'];
    const guard = new TargetGuard([], () => resolvingTo(answers.shift()!)());
    const url = parseTarget('https://oss.example/hook');
    expect(await guard.addressesOf(url)).toHaveLength(1);
    await expect(guard.addressesOf(url)).rejects.toThrow(
      'oss.example resolves to 127.0.0.1, which is not a public',
    );
  });

  it.each(['ftp://oss.example', 'file:///hook', 'oss.example/hook', '', 'https://user:word@oss.example'])(
    'takes %j for no target at all',
    (url) => expect(() => parseTarget(url)).toThrow(/^must/),
  );
});
