const MONTHS = 'jan feb mar apr may jun jul aug sep oct nov dec'.split(' ');
const FORMS = [
  /^(?<year>\d{4})[-/.](?<month>\d\d?)[-/.](?<day>\d\d?)$/,
  /^(?<day>\d\d?)(?:\.|st|nd|rd|th)? (?<month>[a-z]{3})[a-z]*[.,]? (?<year>\d{4})$/,
  /^(?<month>[a-z]{3})[a-z]*\.? (?<day>\d\d?)(?:st|nd|rd|th)?,? (?<year>\d{4})$/,
  /^(?<year>\d{4})[-/](?<month>\d\d?)$/,
  /^(?<month>[a-z]{3})[a-z]*\.?,? (?<year>\d{4})$/,
];
/** The one form beside ISO's that man's formatters read. */
const LONG_FORM = /^[A-Z][a-z]+ \d\d?, \d{4}$/;

/**
 * A date in a form that man's formatters read, or else as it was written. They know no month without
 * a day, so that stands for its first.
 */
export function manDate(written: string): string {
  if (LONG_FORM.test(written)) return written;
  const groups = FORMS.map((form) => form.exec(written.toLowerCase())?.groups).find(Boolean);
  const { year, month = '', day = '1' } = groups ?? {};
  const number = Number(month) || MONTHS.indexOf(month) + 1;
  if (!year || number === 0 || number > MONTHS.length) return written;
  return `${year}-${String(number).padStart(2, '0')}-${day.padStart(2, '0')}`;
}
