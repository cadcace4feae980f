// A package's own manual shows all its commands, and a binding has only the usual ones.
import type { Meaning } from '../../tex/meanings.ts';
import { standardCatcode } from '../../tex/source.ts';
import { cs, nameOf, type Token } from '../../tex/tokens.ts';
import type { Latex } from '../latex.ts';
import { findFile } from '../kernel/find-file.ts';
import { runForeignFile } from './run-file.ts';
import { isInternalName, missingInternal } from './missing-internals.ts';
import { withPackage, type PackageRequest } from '../kernel/options.ts';
import { expansionOf } from '../kernel/programming.ts';
import { onUnknownCommand } from './supervision.ts';

/** The commands for authors that need nothing we lack, and the macros that they call. */
function workingCommands(latex: Latex, added: ReadonlySet<Token>): Set<Token> {
  const works = (token: Token): boolean => {
    const name = nameOf(token);
    // The two ends of an environment only work as a pair.
    const partner = cs(name.startsWith('end') ? name.slice(3) : `end${name}`);
    return !isInternalName(name) && missingInternal(latex, [token, partner]) === undefined;
  };
  const wanted = new Set([...added].filter(works));
  for (const token of wanted) {
    for (const called of expansionOf(latex, token)) if (added.has(called)) wanted.add(called);
  }
  return wanted;
}

/** Runs the package itself, keeps its working commands of new names, and gives its other macros. */
function addMissingCommands(latex: Latex, request: PackageRequest): Map<Token, Meaning> {
  const spare = new Map<Token, Meaning>();
  const { engine } = latex;
  const file = findFile(latex, `${request.name}.${request.extension}`);
  if (!file) return spare;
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

/** Has the source of a bound package fill the binding's gaps, if the document finds one. */
export function backWithSource(latex: Latex, request: PackageRequest): void {
  let spare: Map<Token, Meaning> | undefined;
  onUnknownCommand(latex, (command) => {
    spare ??= addMissingCommands(latex, request);
    if (isInternalName(nameOf(command)) && spare.has(command)) addInternals(latex, spare);
    return latex.engine.meaningOf(command) !== undefined;
  });
}
