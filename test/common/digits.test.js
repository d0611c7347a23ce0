import { toFifteenDigits } from "../../src/common/digits.ts";

test("rounding to 15 digits is the same as printing them, for short numbers and their neighbours", () => {
  const values = [];
  for (let digits = 1; digits < 1e17; digits = Math.ceil(digits * 1.01)) {
    for (const scale of [10, 1e4, 1e8, 1e9]) {
      const value = digits / scale;
      values.push(value, -value, value * (1 + Number.EPSILON));
    }
  }
  expect(values.filter((value) => toFifteenDigits(value) !== Number(value.toPrecision(15)))).toEqual([]);
});

test("so it is at every size, beside each power of ten, and where the sixteenth digit is a 5", () => {
  const values = [NaN, Infinity, Number.MIN_VALUE, Number.MAX_VALUE];
  for (let exponent = -12; exponent <= 18; exponent++) {
    for (let steps = -8; steps <= 8; steps++) values.push(Number(`1e${exponent}`) * (1 + (steps * Number.EPSILON) / 2));
    for (let digits = 1e14; digits < 1e15; digits = Math.ceil(digits * 1.001)) {
      values.push(Number(`0.${digits}5e${exponent}`), -Number(`0.${digits}49e${exponent}`));
    }
  }
  expect(values.filter((value) => !Object.is(toFifteenDigits(value), Number(value.toPrecision(15))))).toEqual([]);
});
