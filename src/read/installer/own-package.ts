import { parse } from 'node:path';
import { VFile } from 'vfile';
import { countGuards } from '../../docstrip/census.ts';
import { joinLines, selectLines } from '../../docstrip/extract.ts';
import { namesIn, parseExpression } from '../../docstrip/guards.ts';
import { freshTexReading, scan, type ScannedLine } from '../../docstrip/scan.ts';
import type { FileAccess, ReadContext, SourceFile } from '../context.ts';
import { decode } from '../input/decode.ts';
import { LimitReached } from '../tex/engine.ts';
import { installerIn, isInstallerName } from './detect.ts';
import { Installer } from './run.ts';

const USUAL_GUARDS = new Map([
  ['.sty', ['package', 'pkg', 'sty', 'style']],
  ['.cls', ['class', 'cls']],
]);
const EXTENSIONS = new Map([
  ['Package', '.sty'],
  ['Class', '.cls'],
]);
const PROVIDES =
  /^[^%\n]{0,200}?\\Provides(?:Expl)?(Package|Class|File)\s{0,80}\{([^{}]{1,80})\}/gm;

/** The files that the code says it is. A name made by a macro says nothing. */
function declaredNames(code: string): string[] {
  return Array.from(code.matchAll(PROVIDES))
    .map(([, kind, name]) => name!.trim() + (EXTENSIONS.get(kind!) ?? ''))
    .filter((name) => !/[\\#]/.test(name) && USUAL_GUARDS.has(parse(name).ext));
}

/** The names in the guards around the line that declares the file. */
function guardsOfDeclaration(lines: ScannedLine[], fileName: string): string[] {
  const line = lines.find(
    ({ text, guard }) =>
      text.includes('\\Provides') && declaredNames(text.slice(guard?.length)).includes(fileName),
  );
  if (!line) return [];
  const expressions = [...line.within, line.guard?.expression ?? ''];
  return expressions.flatMap((text) => namesIn(parseExpression(text)).slice(0, 1));
}

/** Tries the guards that authors use, until the code declares itself to be the file. */
function extractByGuards(source: SourceFile, fileName: string): string | undefined {
  const { name, ext } = parse(fileName);
  const isNamesake = parse(source.path).name === name;
  const mayHold =
    isNamesake ||
    ['Package', 'Class'].some(
      (kind) =>
        source.text.includes(`${kind}{${name}}`) || source.text.includes(`${kind} {${name}}`),
    );
  const usual = USUAL_GUARDS.get(ext);
  if (!usual || !mayHold) return undefined;
  const { lines } = scan(source.text, freshTexReading());
  const { names } = countGuards(lines);
  const own = [name, fileName].filter((guard) => names.has(guard));
  const general = usual.filter((guard) => names.has(guard));
  const declaring = guardsOfDeclaration(lines, fileName);
  if (!isNamesake && declaring.length === 0) return undefined;
  const attempts = [[...general, ...own], own, general, declaring].filter(
    ({ length }) => length > 0,
  );
  const codes = [...attempts, []].map((guards) => joinLines(selectLines(lines, { guards })));
  const declared = codes.map((code) => [...new Set(declaredNames(code))].join());
  const exact = declared.indexOf(fileName);
  if (exact >= 0) return codes[exact];
  return isNamesake && attempts.length > 0 && declared[0] === '' ? codes[0] : undefined;
}

/** The same files, read without a word: they are searched, not typeset. */
function quietFiles(files: FileAccess, known: Map<string, SourceFile | undefined>): FileAccess {
  const readBytes = (name: string): Uint8Array | undefined =>
    files.exists(name) ? files.readBytes(name) : undefined;
  return {
    readBytes,
    exists: (name) => known.get(name) !== undefined || files.exists(name),
    siblings: () => files.siblings(),
    readText(name): SourceFile | undefined {
      if (!known.has(name)) {
        const bytes = readBytes(name);
        known.set(name, bytes && { path: name, text: decode(bytes, { file: new VFile() }).text });
      }
      return known.get(name);
    },
  };
}

/** The packages, classes and other files that a document's own sources would generate. */
export class OwnPackages {
  private readonly document: SourceFile;
  private readonly files: FileAccess;
  private readonly today: Date;
  private readonly installers = new Map<string, Installer | undefined>();
  private siblings: string[] | undefined;

  /** Reads nothing yet. */
  constructor(text: string, { file, files, today }: ReadContext) {
    this.document = { path: file.basename ?? 'texput.dtx', text };
    this.files = quietFiles(files, new Map([[this.document.path, this.document]]));
    this.today = today;
  }

  /** `fileName` has its extension, as in `NAME.sty`. Nothing is ever reported. */
  find(fileName: string): SourceFile | undefined {
    const text = this.installed(fileName) ?? this.guessed(fileName);
    return text === undefined ? undefined : { path: fileName, text };
  }

  private installed(fileName: string): string | undefined {
    this.siblings ??= this.files.siblings().filter(isInstallerName);
    const stem = parse(fileName).name;
    for (const path of [this.document.path, ...this.siblings]) {
      const text = this.files.readText(path)?.text ?? '';
      // An installer may spell the name with \jobname.
      const isRelated = text.includes(stem) || stem.startsWith(parse(path).name);
      const found = isRelated
        ? withinLimits(() => this.installer(path, text)?.textOf(fileName))
        : undefined;
      if (found !== undefined) return found;
    }
    return undefined;
  }

  private installer(path: string, text: string): Installer | undefined {
    if (this.installers.has(path)) return this.installers.get(path);
    const script = installerIn(text, path);
    const { files, today } = this;
    const installer = script
      ? new Installer({ file: new VFile({ path }), files, today }, true)
      : undefined;
    this.installers.set(path, installer);
    if (script) installer?.run(script);
    return installer;
  }

  /** A driver in a file of its own has the package's source beside it. */
  private guessed(fileName: string): string | undefined {
    const { document } = this;
    const own = document.text.includes('%<') ? extractByGuards(document, fileName) : undefined;
    if (own !== undefined) return own;
    const namesake = this.files.readText(`${parse(fileName).name}.dtx`);
    return namesake && extractByGuards(namesake, fileName);
  }
}

function withinLimits(attempt: () => string | undefined): string | undefined {
  try {
    return attempt();
  } catch (error) {
    if (error instanceof LimitReached) return undefined;
    throw error;
  }
}
