// Extracting a package from a source that has no installer.
import { parse } from 'node:path';
import { countGuards } from '../../docstrip/census.ts';
import { joinLines, selectLines } from '../../docstrip/extract.ts';
import { namesIn, parseExpression } from '../../docstrip/guards.ts';
import { freshTexReading, scan, type ScannedLine } from '../../docstrip/scan.ts';
import type { SourceFile } from '../context.ts';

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
export function extractByGuards(source: SourceFile, fileName: string): string | undefined {
  const { name, ext } = parse(fileName);
  const hasSameName = parse(source.path).name === name;
  const mayHold =
    hasSameName ||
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
  if (!hasSameName && declaring.length === 0) return undefined;
  const attempts = [[...general, ...own], own, general, declaring].filter(
    ({ length }) => length > 0,
  );
  const codes = [...attempts, []].map((guards) => joinLines(selectLines(lines, { guards })));
  const declared = codes.map((code) => [...new Set(declaredNames(code))].join());
  const exact = declared.indexOf(fileName);
  if (exact >= 0) return codes[exact];
  return hasSameName && attempts.length > 0 && declared[0] === '' ? codes[0] : undefined;
}
