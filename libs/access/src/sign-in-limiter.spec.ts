import { SignInLimiter } from './sign-in-limiter';

describe('the sign-in limiter', () => {
  it('makes an address wait out the minute in which it failed too often, and then starts afresh', () => {
    let nowMs = 0;
    const limiter = new SignInLimiter(2, () => nowMs);
    limiter.countFailure('192.0.2.1');
    expect(limiter.waitS('192.0.2.1')).toBe(0);
    nowMs = 20_000;
    limiter.countFailure('192.0.2.1');
    expect(limiter.waitS('192.0.2.1')).toBe(40);
    expect(limiter.waitS('192.0.2.2')).toBe(0);
    nowMs = 60_000;
    limiter.countFailure('192.0.2.1');
    expect(limiter.waitS('192.0.2.1')).toBe(0);
  });

  it('takes an IPv6 /64 for one caller, and an IPv4-mapped address for its IPv4 address', () => {
    const limiter = new SignInLimiter(1, () => 0);
    limiter.countFailure('2001:db8::1');
    limiter.countFailure('::ffff:192.0.2.1');
    const addresses = ['2001:db8::2', '192.0.2.1', '2001:db8:0:1::1', '::ffff:192.0.2.2', 'unknown'];
    expect(addresses.map((address) => limiter.waitS(address))).toEqual([60, 60, 0, 0, 0]);
  });
});
