import { countGuards, type GuardCensus } from '../docstrip/census.ts';
import { reportFaults, scan } from '../docstrip/scan.ts';
import { readExactly } from '../read/installer/exact-text.ts';
import { parseArguments, UsageError } from './arguments.ts';
import { namedFile, reporting, VERBOSITY_FLAGS } from './docstrip/source.ts';
import { DOCUMENT_FLAGS, documentOptions } from './flags.ts';
import { harmless } from './print.ts';
import { writeOutputs } from './write.ts';

export const HELP = `Usage: sidehead guards FILE.dtx...

Lists the names and the expressions of a source's docstrip guards, with counts,
and reports the broken ones.

  --encoding NAME   the source's encoding
  --strict          a warning makes the exit status 1
  -q, --quiet       prints no warnings
`;

export const FLAGS = { ...VERBOSITY_FLAGS, encoding: DOCUMENT_FLAGS.encoding } as const;

/** A longer guard pushes its own counts aside, not every row's. */
const WIDEST_COLUMN = 40;

function table(heads: string[], rows: [string, ...number[]][]): string {
  const widest = rows.reduce((width, [name]) => Math.max(width, name.length), heads[0]!.length);
  const width = Math.min(widest, WIDEST_COLUMN);
  return [heads, ...rows]
    .map(([name, ...counts]) => {
      const cells = counts.map(
        (count, index) => `  ${String(count).padStart(heads[index + 1]!.length)}`,
      );
      return `${harmless(String(name)).padEnd(width)}${cells.join('')}\n`;
    })
    .join('');
}

function describe({ names, expressions }: GuardCensus): string {
  if (expressions.size === 0) return 'no guards\n';
  const counts = Array.from(expressions, ([text, { blocks, lines }]): [string, number, number] => {
    return [text, blocks, lines];
  });
  return `${table(['name', 'uses'], [...names])}\n${table(['expression', 'blocks', 'lines'], counts)}`;
}

export async function run(args: string[]): Promise<number> {
  const { values, positionals } = parseArguments(args, FLAGS);
  const { encoding } = documentOptions(values);
  if (positionals.length === 0) throw new UsageError('name a .dtx file');
  let status = 0;
  for (const [index, name] of positionals.entries()) {
    const file = await namedFile(name);
    status |= await reporting(file, values, () => {
      const { lines, faults } = scan(readExactly(file, encoding));
      reportFaults(faults, file);
      const title = positionals.length > 1 ? `${index > 0 ? '\n' : ''}${harmless(name)}:\n` : '';
      return writeOutputs([{ path: '-', value: title + describe(countGuards(lines)) }], [], file);
    });
  }
  return status;
}
