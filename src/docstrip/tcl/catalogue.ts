import type { VFile } from 'vfile';
import { refuse, Refusal, report } from '../../messages/report.ts';
import { joinLines, selectLines } from '../extract.ts';
import { reportFaults, scan, type ScannedLine } from '../scan.ts';
import { parseList, parseScript, type TclCommand } from './words.ts';

const CATALOGUE_GUARD = 'docstrip.tcl::catalogue';
const VERSION = /^\d+(?:[.ab]\d+)*$/;
const PROVIDE = /(?:^|[;{])[ \t]*(?:::)?package[ \t]+provide[ \t]+([^\s;]+)[ \t]+([^\s;]+)/g;

export interface TclPackage {
  name: string;
  version: string;
}

/** One body of code, and the packages that it provides. */
export interface CatalogueEntry {
  packages: [TclPackage, ...TclPackage[]];
  guards: string[];
  /** The `fconfigure` options with which the source is read. */
  fileOptions: string[];
  code: string;
}

/** Gives the source's text in a Tcl encoding, or by default; nothing for an unknown encoding. */
export type SourceDecoder = (encoding?: string) => string | undefined;

function isPackage({ name, version }: TclPackage): boolean {
  return VERSION.test(version) && name !== '' && !/[$[\n]/.test(name);
}

/** `skip` is told of each package whose name or version only Tcl could work out. */
function providedPackages(code: string, skip: (name: string) => void): TclPackage[] {
  const packages = new Map<string, TclPackage>();
  for (const line of code.replaceAll('\\\n', ' ').split('\n')) {
    if (!line.includes('provide') || line.trimStart().startsWith('#')) continue;
    for (const [, ...words] of line.matchAll(PROVIDE)) {
      const [name = '', version = ''] = words.map((word) => word.replace(/["{}]/g, ''));
      if (/[$[]/.test(name + version)) skip(name);
      else if (isPackage({ name, version }) && !packages.has(name))
        packages.set(name, { name, version });
    }
  }
  return [...packages.values()];
}

class CatalogueReader {
  readonly entries: CatalogueEntry[] = [];
  private fileOptions: string[] = [];
  private lines: ScannedLine[];
  private readonly decode: SourceDecoder;
  private readonly file: VFile;
  private place = { line: 1, column: 1 };

  constructor(lines: ScannedLine[], decode: SourceDecoder, file: VFile) {
    this.lines = lines;
    this.decode = decode;
    this.file = file;
  }

  read({ words, substitutes, unclosed }: TclCommand, line: number): void {
    this.place = { line, column: 1 };
    const [command = '', ...operands] = words;
    if (unclosed) this.malformed(`a ${unclosed} is never closed`);
    else if (command === 'pkgProvide' && !substitutes) this.provide(operands);
    else if (command === 'pkgIndex' && !substitutes) this.add(operands);
    else if (command === 'fileoptions' && !substitutes) this.configure(operands);
    else report(this.file, 'catalogue-needs-tcl', { command }, this.place);
  }

  private malformed(cause: string): void {
    report(this.file, 'catalogue-malformed', { cause }, this.place);
  }

  private provide(operands: string[]): void {
    const [name = '', version = '', guards = ''] = operands;
    if (operands.length !== 3) this.malformed('pkgProvide takes three arguments');
    else if (isPackage({ name, version })) this.add(parseList(guards), { name, version });
    else this.malformed(`"${name} ${version}" is not a package and its version`);
  }

  private add(guards: string[], named?: TclPackage): void {
    const code = joinLines(selectLines(this.lines, { guards, metaprefix: '#' }));
    const computed = new Set<string>();
    const [first, ...rest] = named ? [named] : providedPackages(code, (name) => computed.add(name));
    for (const name of computed) report(this.file, 'catalogue-computed', { name }, this.place);
    const { fileOptions } = this;
    if (first) this.entries.push({ packages: [first, ...rest], guards, fileOptions, code });
    else if (computed.size === 0)
      report(this.file, 'catalogue-no-package', { guards: guards.join(',') }, this.place);
  }

  private configure(options: string[]): void {
    if (options.length % 2 === 1) return this.malformed('an option of fileoptions has no value');
    const at = options.lastIndexOf('-encoding');
    const encoding = at < 0 ? undefined : options[at + 1];
    const source = this.decode(encoding);
    if (source === undefined) return this.malformed(`the encoding "${encoding}" is unknown`);
    this.fileOptions = options;
    this.lines = scan(source).lines;
  }
}

/** Reads a source's catalogue as data. `guards` select its variant sections. */
export function readCatalogue(
  decode: SourceDecoder,
  guards: readonly string[],
  file: VFile,
): CatalogueEntry[] {
  const { lines, faults } = scan(decode() ?? '');
  if (!reportFaults(faults, file)) throw new Refusal('broken guards');
  const options = { guards: [CATALOGUE_GUARD, ...guards], metaprefix: '#' };
  // Unguarded code is extracted with every module. It is no part of the catalogue.
  const always = new Set(selectLines(lines, { guards }).map(({ origin }) => origin));
  const script = selectLines(lines, options).filter(({ origin }) => !always.has(origin));
  if (script.length === 0) refuse(file, 'catalogue-empty', {});
  const reader = new CatalogueReader(lines, decode, file);
  for (const command of parseScript(joinLines(script))) {
    reader.read(command, script[command.line]!.origin.line);
  }
  return reader.entries;
}
