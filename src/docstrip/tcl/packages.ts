import { headingLines, type GeneratedFile } from '../generated.ts';
import { splitLines } from '../scan.ts';
import type { CatalogueEntry, TclPackage } from './catalogue.ts';
import { quoteList, quoteWord } from './words.ts';

export interface CataloguedSource {
  /** The parts of its path, from the output folder. */
  path: string[];
  entries: CatalogueEntry[];
}

/** Text for the comments at the start and at the end of a generated file. */
export interface Ambles {
  preamble?: string;
  postamble?: string;
}

/** A backslash at its end would take the next line into the comment. */
function comment(lines: readonly string[]): string {
  return lines.map((line) => `##${line.replace(/[\r\n]/g, ' ').replace(/\\$/, '\\ ')}\n`).join('');
}

function withHeading(name: string, origins: string[], body: string, ambles: Ambles): GeneratedFile {
  const linesOf = (text = ''): string[] => splitLines(text).map((line) => line && ` ${line}`);
  const sources = origins.map((origin) => ` From ${origin}.`);
  const opening = [...headingLines(name), '', ...sources, '', ...linesOf(ambles.preamble)];
  const closing = ambles.postamble
    ? [...linesOf(ambles.postamble), '', ` End of file \`${name}'.`]
    : [];
  return { name, text: comment(opening) + body + comment(closing) };
}

function modulePath({ name, version }: TclPackage): string[] {
  return `${name}-${version}.tm`.split('::').filter((part) => part !== '');
}

/** A module for each package. Further packages of the same code load the first one's module. */
export function tclModules(
  { path, entries }: CataloguedSource,
  ambles: Ambles = {},
): GeneratedFile[] {
  return entries.flatMap(({ packages: [first, ...others], guards, code }) => {
    const origin = [`${path.at(-1)}, with the guards \`${guards.join(',')}'`];
    const main = modulePath(first);
    const redirects = others.map(modulePath).map((other) => {
      const route = quoteList([...other.slice(1).map(() => '..'), ...main]);
      const target = `[::file join [::file dirname [::info script]] ${route}]`;
      return withHeading(other.join('/'), origin, `::source -encoding utf-8 ${target}\n`, ambles);
    });
    return [withHeading(main.join('/'), origin, code, ambles), ...redirects];
  });
}

/** An index that has Tcl load each package straight from its source, through tcllib's docstrip. */
export function packageIndex(sources: CataloguedSource[], ambles: Ambles = {}): GeneratedFile {
  const commands = sources.flatMap(({ path, entries }) =>
    entries.flatMap(({ packages, guards, fileOptions, code }) => {
      const operands = quoteList([quoteList(guards), ...fileOptions]);
      const load = `[list docstrip::sourcefrom [file join $dir ${quoteList(path)}] ${operands}]`;
      return packages.map(({ name, version }) => {
        const which = `${quoteWord(name)} ${version}`;
        // The loader cannot load itself.
        if (name === 'docstrip') return `package ifneeded ${which} ${quoteWord(code)}\n`;
        const steps = `{package require docstrip} [list package provide ${which}] ${load}`;
        return `package ifneeded ${which} [join [list ${steps}] \\n]\n`;
      });
    }),
  );
  const origins = sources.map(({ path }) => path.join('/'));
  return withHeading('pkgIndex.tcl', origins, commands.join(''), ambles);
}
