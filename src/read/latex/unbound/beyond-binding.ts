// A binding has a package's usual commands. A rare one is taken from the real file, if that is at hand.
import type { Meaning } from '../../tex/meanings.ts';
import { standardCatcode } from '../../tex/source.ts';
import { nameOf, type Token } from '../../tex/tokens.ts';
import type { Latex } from '../latex.ts';
import { findFile } from '../kernel/find-file.ts';
import { runForeignFile } from './run-file.ts';
import { isInternalName, missingInternal } from './missing-internals.ts';
import { withPackage, type PackageRequest } from '../kernel/options.ts';
import { expansionOf } from '../kernel/programming.ts';
import type { SourceFile } from '../../context.ts';
import { perDocument } from '../binding.ts';
import { partnerOf } from './replaced-commands.ts';

/** The commands for authors that need nothing we lack, and the macros that they call. */
function workingCommands(latex: Latex, added: ReadonlySet<Token>): Set<Token> {
  const works = (token: Token): boolean => {
    const name = nameOf(token);
    return !isInternalName(name) && missingInternal(latex, [token, partnerOf(token)]) === undefined;
  };
  const wanted = new Set([...added].filter(works));
  for (const token of wanted) {
    for (const called of expansionOf(latex, token)) if (added.has(called)) wanted.add(called);
  }
  return wanted;
}

/** Runs the package itself, keeps its working commands of new names, and gives its other macros. */
function addMissingCommands(
  latex: Latex,
  request: PackageRequest,
  file: SourceFile,
): Map<Token, Meaning> {
  const spare = new Map<Token, Meaning>();
  const { engine } = latex;
  const before = engine.definitions();
  const after = engine.grouped((): Map<Token, Meaning> => {
    // The text of a .dtx is read with other categories than a package is.
    for (let code = 0; code < 128; code++)
      engine.setCatcode(String.fromCharCode(code), standardCatcode(code));
    latex.filters.divert(
      () => undefined,
      () => withPackage(latex, request, () => runForeignFile(latex, file)),
    );
    return engine.definitions();
  });
  for (const [token, meaning] of after) {
    const kept = before.get(token) ?? meaning;
    if (engine.meaningOf(token) !== kept) engine.define(token, kept, true);
  }
  const added = new Set([...after.keys()].filter((token) => !before.has(token)));
  const wanted = workingCommands(latex, added);
  for (const token of added) {
    const meaning = after.get(token);
    if (meaning?.kind !== 'macro' || wanted.has(token)) continue;
    engine.define(token, undefined, true);
    spare.set(token, meaning);
  }
  return spare;
}

/** Internal macros also call each other by names that they build, so they come all together. */
function addInternals(latex: Latex, spare: Map<Token, Meaning>): void {
  for (const [token, meaning] of spare) {
    const isFree = isInternalName(nameOf(token)) && !latex.isDefined(token);
    if (isFree) latex.engine.define(token, meaning, true);
  }
  spare.clear();
}

interface Offer {
  request: PackageRequest;
  /** Its macros that were not taken, once it has been run. */
  spare?: Map<Token, Meaning>;
}

const offers = perDocument((): Offer[] => []);

/** Notes that the real file of a bound package may fill the binding's gaps. */
export function offerSource(latex: Latex, request: PackageRequest): void {
  offers(latex).push({ request });
}

function seemsToDefine({ text }: SourceFile, name: string): boolean {
  const spelt = name.replace(/\W/g, '\\$&');
  const definer = String.raw`\\(?:[egx]?def|let|new\w+|(?:Declare|New|provide)\w+)\*?\s*`;
  return (
    text.includes(name) &&
    new RegExp(`${definer}(?:\\{?\\\\${spelt}(?![a-zA-Z@])|\\{${spelt}\\})`).test(text)
  );
}

/** Looks for an unknown command in the real files of the bound packages. True if it now has a meaning. */
export function takeFromSource(latex: Latex, command: Token): boolean {
  if (latex.phase !== 'document' || latex.filters.isDiverted) return false;
  const name = nameOf(command);
  for (const offer of offers(latex)) {
    const { request } = offer;
    const file = offer.spare ? undefined : findFile(latex, `${request.name}.${request.extension}`);
    if (file && seemsToDefine(file, name)) offer.spare = addMissingCommands(latex, request, file);
    if (offer.spare?.has(command) && isInternalName(name)) addInternals(latex, offer.spare);
    if (latex.engine.meaningOf(command)) return true;
  }
  return false;
}
