const VALUES = [1000, 900, 500, 400, 100, 90, 50, 40, 10, 9, 5, 4, 1];
const LETTERS = ['m', 'cm', 'd', 'cd', 'c', 'xc', 'l', 'xl', 'x', 'ix', 'v', 'iv', 'i'];

/** In small letters, and empty for a number below one. */
export function romanNumeral(value: number): string {
  let rest = Math.max(value, 0);
  return VALUES.map((unit, i) => {
    const times = Math.floor(rest / unit);
    rest %= unit;
    return (LETTERS[i] as string).repeat(times);
  }).join('');
}
