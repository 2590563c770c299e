const RAISED = '⁰¹²³⁴⁵⁶⁷⁸⁹';

export const isLongCount = (count: bigint | number): boolean => count >= 1e12;

/** A long count is given by its first two digits and its size. */
export function shortCount(count: bigint | number): string {
  // The first use of `Intl` is slow.
  if (count < 1000) return String(count);
  if (!isLongCount(count)) return count.toLocaleString('en');
  const digits = String(count);
  const power = String(digits.length - 1).replaceAll(/\d/g, (digit) => RAISED[Number(digit)]!);
  return `${digits[0]}.${digits[1]} × 10${power}`;
}

/** A long parse number is given by its last digits, which tell it from its neighbours. */
export const shortNumber = (number: bigint): string =>
  number < 100_000n ? String(number) : `…${String(number).slice(-4)}`;

/** Null unless the text is a number from 1 to `count`. Its digits may be grouped. */
export function readParseNumber(text: string, count: bigint): bigint | null {
  const digits = text.replaceAll(/[\s,_]/g, '');
  const number = /^\d+$/.test(digits) ? BigInt(digits) : 0n;
  return number >= 1n && number <= count ? number : null;
}
