import { spawnSync } from 'node:child_process';
import fc from 'fast-check';
import { test } from 'vitest';
import { findProgram } from '../support/programs.ts';

export const lines = (...texts) => texts.map((text) => `${text}\n`).join('');

export const names = ['a', 'b', 'pkg', 'x.y'];
export const guardChoice = fc.subarray(names);

const { expression } = fc.letrec((tie) => ({
  expression: fc.oneof(
    { maxDepth: 3 },
    fc.constantFrom(...names),
    tie('expression').map((inner) => `!${inner}`),
    tie('expression').map((inner) => `(${inner})`),
    fc
      .tuple(tie('expression'), fc.constantFrom('|', ',', '&'), tie('expression'))
      .map((parts) => parts.join('')),
  ),
}));

/** Text made of the pieces that mean something to docstrip. */
export const text = fc
  .array(fc.constantFrom('x', 'y', 'é', ' ', '\t', '%', '#', '>', '[', '@@', '_', '__m_', '\\'), {
    maxLength: 5,
  })
  .map((pieces) => pieces.join(''));

/** A source with sound guards. `extras` are further kinds of line. */
export function randomSource(...extras) {
  const { body } = fc.letrec((tie) => ({
    body: fc.array(tie('part'), { maxLength: 8 }).map((parts) => parts.flat()),
    part: fc.oneof(
      { maxDepth: 3 },
      { arbitrary: text.map((line) => [line]), weight: 3 },
      fc.tuple(fc.constantFrom('% ', '%%', ...extras), text).map((parts) => [parts.join('')]),
      fc
        .tuple(fc.constantFrom('', '+', '-'), expression, text)
        .map(([sign, guard, code]) => [`%<${sign}${guard}>${code}`]),
      fc
        .array(fc.oneof(text, fc.constantFrom('%</a>', '\\endinput')), { maxLength: 3 })
        .map((inside) => ['%<<END', ...inside, '%END']),
      fc
        .tuple(expression, tie('body'))
        .map(([guard, inside]) => [`%<*${guard}>`, ...inside, `%</${guard}>`]),
    ),
  }));
  return body.map((parts) => lines(...parts));
}

export function runTcl(script) {
  const input = `fconfigure stdout -encoding utf-8\nif {[catch {${script}} e]} {puts $e; exit 1}\n`;
  return spawnSync('tclsh', { input, encoding: 'utf8', maxBuffer: 1 << 26 });
}

/** A Tcl word for any text. */
export const tclText = (value) =>
  `[encoding convertfrom utf-8 [binary format H* {${Buffer.from(value).toString('hex')}}]]`;

export function testWithTcllib(title, body) {
  test(title, (context) => {
    const present = findProgram('tclsh') && runTcl('package require docstrip::util').status === 0;
    if (!present && process.env.SIDEHEAD_REQUIRE_PROGRAMS) throw new Error('tcllib is absent');
    context.skip(!present, 'needs tclsh and tcllib');
    return body();
  });
}
