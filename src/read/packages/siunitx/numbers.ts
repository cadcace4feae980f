/** Each part is TeX. */
export interface NumberForm {
  /** Between groups of three digits. */
  group: string;
  /** Fewer digits than this are not grouped. */
  leastGrouped: number;
  marker: string;
  /** Before a power of ten. */
  product: string;
}

export const raised = (power: string): string => `\\textsuperscript{${power.replace('-', '−')}}`;

function grouped(digits: string, fromStart: boolean, form: NumberForm): string {
  if (digits.length < form.leastGrouped) return digits;
  const head = fromStart ? 0 : digits.length % 3;
  return [digits.slice(0, head), ...(digits.slice(head).match(/.{1,3}/g) ?? [])]
    .filter(Boolean)
    .join(form.group);
}

/** A number as TeX. What is not a plain number is left as it was typed. */
export function formatDecimal(typed: string, form: NumberForm): string {
  const parts = /^([+-]?)(\d*)(?:[.,](\d*))?(\(\d+\))?(?:[eEdD]([+-]?\d+))?$/.exec(
    typed.replaceAll(' ', ''),
  );
  if (!parts) return `\\ensuremath{${typed.replace('+-', '\\pm ')}}`;
  const [, sign, whole = '', fraction, uncertainty = '', exponent] = parts;
  const mantissa = fraction
    ? grouped(whole || '0', false, form) + form.marker + grouped(fraction, true, form)
    : grouped(whole, false, form);
  const power = exponent && `${mantissa && form.product}10${raised(String(Number(exponent)))}`;
  return (sign === '-' ? '−' : '') + mantissa + uncertainty + (power ?? '');
}
