import type { Table } from './table.ts';

/**
 * Declares `\type_do_while`, `_do_until`, `_while_do` and `_until_do` around a conditional such as
 * `int_compare:nNn`.
 */
export function declareLoops(define: Table, type: string, conditional: string): void {
  const signature = conditional.slice(conditional.indexOf(':') + 1);
  const tested = [...signature].map((letter, i) => (letter === 'N' ? `#${i + 1}` : `{#${i + 1}}`));
  const body = `#${signature.length + 1}`;
  for (const [word, branch] of Object.entries({ while: 'T', until: 'F' })) {
    const test = `\\${conditional}${branch} ${tested.join('')}`;
    const again = (name: string): string => `\\${name} ${tested.join('')} {${body}}`;
    const [first, last] = [`${type}_${word}_do:${signature}n`, `${type}_do_${word}:${signature}n`];
    define.macros({
      [first]: `${test} { ${body} ${again(first)} }`,
      [last]: `${body} ${test} { ${again(last)} }`,
    });
  }
}
