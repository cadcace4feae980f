export interface Name {
  first: string[];
  /** Such as "van der". */
  particle: string[];
  last: string[];
  junior: string[];
}

function splitOutsideBraces(text: string, separators: string): string[] {
  const parts = [''];
  let depth = 0;
  let previous = '';
  for (const character of text) {
    depth += character === '{' ? 1 : character === '}' ? -1 : 0;
    if (depth === 0 && previous !== '\\' && separators.includes(character)) parts.push('');
    else parts[parts.length - 1] += character;
    previous = character;
  }
  return parts;
}

const wordsOf = (text: string): string[] => splitOutsideBraces(text, ' ~').filter(Boolean);

/** TeX reduced to its letters and digits, for sorting and for labels. */
export function purified(text: string): string {
  return text
    .replace(/\\(ss|ae|oe|aa|[oOlLij]|AE|OE|AA|TeX|LaTeX)(?![a-zA-Z])/g, '$1')
    .replace(/\\[a-zA-Z]+ ?|\\./g, '')
    .replace(/[-~]/g, ' ')
    .normalize('NFD')
    .replace(/[^\p{L}\p{N} ]/gu, '');
}

const isLowerCase = (word: string): boolean =>
  !/^\{[^\\]/.test(word) && /^\p{Ll}/u.test(purified(word));

function parseName(text: string): Name {
  const [family = [], ...rest] = splitOutsideBraces(text, ',').map(wordsOf);
  const leading = family.slice(0, -1);
  const end = leading.findLastIndex(isLowerCase) + 1;
  if (rest.length > 0) {
    const junior = rest.length > 1 ? (rest[0] ?? []) : [];
    return {
      first: rest.at(-1) ?? [],
      particle: family.slice(0, end),
      last: family.slice(end),
      junior,
    };
  }
  const start = end > 0 ? leading.findIndex(isLowerCase) : leading.length;
  return {
    first: family.slice(0, start),
    particle: family.slice(start, end),
    last: family.slice(end || start),
    junior: [],
  };
}

export function parseNames(field: string): Name[] {
  const names: string[][] = [[]];
  for (const word of splitOutsideBraces(field, ' ')) {
    if (word.toLowerCase() === 'and') names.push([]);
    else names.at(-1)?.push(word);
  }
  return names.map((name) => parseName(name.join(' '))).filter((name) => name.last.length > 0);
}

export const surname = (name: Name): string => [...name.particle, ...name.last].join(' ');

function initials(word: string): string {
  const initial = (part: string): string =>
    /^\{[^{}]*(?:\{[^{}]*\})?\}|^\\[^a-z]\{?.\}?|^./iu.exec(part)?.[0] ?? '';
  return splitOutsideBraces(word, '-')
    .map((part) => `${initial(part)}.`)
    .join('-');
}

/** "Ann Lee", "Ann Lee and Bo Chen", "Ann Lee, Bo Chen, and Cy Young". */
export function formatNames(names: readonly Name[], abbreviates: boolean): string {
  const shown = names.map((name) => {
    const whole = [...(abbreviates ? name.first.map(initials) : name.first), surname(name)].join(
      ' ',
    );
    return name.junior.length > 0 ? `${whole}, ${name.junior.join(' ')}` : whole;
  });
  const last = shown.pop() ?? '';
  if (shown.length === 0) return last;
  return `${shown.join(', ')}${shown.length > 1 ? ',' : ''} ${last === 'others' ? 'et~al.' : `and ${last}`}`;
}

/** How a citation names the authors. */
export function citedNames(names: readonly Name[]): string {
  const [first = '', second] = names.map(surname);
  if (second === undefined) return first;
  return names.length > 2 || second === 'others' ? `${first} et~al.` : `${first} and ${second}`;
}
