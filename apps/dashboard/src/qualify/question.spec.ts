import { measurementIn } from './question';

describe('what is typed into Qualify', () => {
  it.each([
    ['800', { equivalentLengthM: 800 }],
    ['0', { equivalentLengthM: 0 }],
    ['1,250 m', { equivalentLengthM: 1250 }],
    ['1.005km', { equivalentLengthM: 1005 }],
    ['１７ｄＢ', { lossDb: 17 }],
  ])('reads %s as a measurement', (typed, measurement) => expect(measurementIn(typed)).toEqual(measurement));

  it.each(['L00000001', '0312345678', '0042', '312345678', '1,2km', '1,200km', '9,125dB', ''])(
    'does not read "%s" as one',
    (typed) => expect(measurementIn(typed)).toBeNull(),
  );
});
