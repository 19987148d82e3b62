// JavaScript converts decimals only to and from doubles. Going through one to a 32-bit float rounds twice, which gives
// the wrong float for a few texts that Java writes, such as 7.038531E-26.

/** Where a float one step above the largest would be. */
const FLOAT_OVERFLOW = 2 ** 128;

function nearestFloat(magnitude: number): number {
  return Math.min(Math.fround(magnitude), FLOAT_OVERFLOW);
}

/** Tells whether a double that is not negative lies exactly halfway between two floats. */
export function isFloatTie(magnitude: number): boolean {
  const nearest = nearestFloat(magnitude);
  const opposite = 2 * magnitude - nearest;
  return magnitude < 2 ** 128 && nearest !== magnitude && Math.fround(opposite) === opposite;
}

/** Rounds `digits` × 10^`exponent` to a float, given `magnitude`, the double nearest to it. */
export function roundToFloat(magnitude: number, digits: string, exponent: number): number {
  if (!isFloatTie(magnitude)) return Math.fround(magnitude);
  // Every tie is a multiple of 2^-150, so both sides can be compared as integers.
  const decimal = (BigInt(digits) << 150n) * 10n ** BigInt(Math.max(exponent, 0));
  const tie = BigInt(magnitude * 2 ** 150) * 10n ** BigInt(Math.max(-exponent, 0));
  const halfStep = Math.abs(magnitude - nearestFloat(magnitude));
  return Math.fround(decimal === tie ? magnitude : decimal > tie ? magnitude + halfStep : magnitude - halfStep);
}

/** Writes a double so that it reads back exactly. */
export function formatDouble(value: number): string {
  return Object.is(value, -0) ? "-0.0" : String(value);
}

/** Writes a float with few digits, so that it reads back exactly whether or not the reader goes through a double. */
export function formatFloat(value: number): string {
  // A shorter form, if there is one, is what six digits give once their trailing zeros are dropped.
  for (let precision = 6; precision <= 9 && value !== 0; precision++) {
    const rounded = Number(value.toPrecision(precision));
    if (Math.fround(rounded) === value && !isFloatTie(Math.abs(rounded))) return String(rounded);
  }
  return formatDouble(value);
}
