// A binding has a package's usual commands. A rare one is taken from the real file, if that is at hand.
import { basename } from 'node:path';
import type { Meaning } from '../../tex/meanings.ts';
import { standardCatcode } from '../../tex/source.ts';
import { Catcode, nameOf, type Token } from '../../tex/tokens.ts';
import type { Latex } from '../latex.ts';
import { findFile } from '../kernel/find-file.ts';
import { checkpoint } from './checkpoint.ts';
import { reportIdleSettings } from './idle-settings.ts';
import { runCode } from './run-file.ts';
import { watchDefinitions } from './supervision.ts';
import { isInternalName, missingInternal } from './missing-internals.ts';
import { splitOptions, withPackage, type PackageRequest } from '../kernel/options.ts';
import { expansionOf } from '../kernel/programming.ts';
import type { SourceFile } from '../../context.ts';
import type { Cell } from '../../tex/scope.ts';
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

/** Gives what puts the counters and lengths back, which a file may set globally. */
function rememberRegisters({ engine }: Latex): () => void {
  const values = new Map<Cell<unknown>, unknown>();
  engine.forEachDefinition((_, meaning) => {
    if (meaning.kind === 'register') values.set(meaning.cell, meaning.cell.value);
  });
  return () => {
    for (const [cell, value] of values)
      if (cell.value !== value) engine.scope.set(cell, value, true);
  };
}

/** Runs a file in a group, for its definitions alone. Gives the meanings of the names that are new. */
function newDefinitions(
  latex: Latex,
  request: PackageRequest,
  file: SourceFile,
  hasParts = false,
): Map<Token, Meaning> {
  const { engine } = latex;
  const [goBack, restoreRegisters] = [checkpoint(latex), rememberRegisters(latex)];
  engine.beginGroup('inner');
  // The text of a .dtx is read with other categories than a package is.
  for (let code = 0; code < 128; code++)
    engine.setCatcode(String.fromCharCode(code), standardCatcode(code));
  engine.setCatcode('@', Catcode.letter);
  latex.defineCommand('RequirePackage', ['optional', 'string', 'optional'], (_options, name) => {
    const isOwn = hasParts && name.startsWith(`${request.name}-`);
    const part = isOwn && findFile(latex, `${name}.sty`);
    if (part) runCode(latex, part);
  });
  latex.alias('RequirePackageWithOptions usepackage', 'RequirePackage');
  latex.ignore('AtBeginDocument AtEndDocument AtEndPreamble AfterEndPreamble AfterPreamble', [
    'tokens',
  ]);
  latex.ignore('AddToHook', ['tokens', 'optional', 'tokens']);
  latex.tree.openBlocks([]);
  const earlier = watchDefinitions(latex, basename(file.path), () =>
    latex.filters.divert(
      () => undefined,
      () => withPackage(latex, request, () => runCode(latex, file)),
    ),
  );
  const added = new Map<Token, Meaning>();
  for (const [token, old] of earlier) {
    const meaning = engine.meaningOf(token);
    if (!old && meaning) added.set(token, meaning);
  }
  goBack();
  restoreRegisters();
  engine.finished = false;
  for (const [token, old] of earlier)
    if (engine.meaningOf(token) !== old) engine.define(token, old, true);
  return added;
}

/** Runs the package itself, keeps its working commands of new names, and gives its other macros. */
function addMissingCommands(
  latex: Latex,
  request: PackageRequest,
  file: SourceFile,
): Map<Token, Meaning> {
  const { engine } = latex;
  const added = newDefinitions(latex, request, file);
  for (const [token, meaning] of added) engine.define(token, meaning, true);
  const wanted = workingCommands(latex, new Set(added.keys()));
  reportIdleSettings(latex, wanted, added);
  const spare = new Map(
    [...added].filter(([token, { kind }]) => kind === 'macro' && !wanted.has(token)),
  );
  for (const token of spare.keys()) engine.define(token, undefined, true);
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
  /** All that it defines, with the files that are named for it. */
  all?: Map<Token, Meaning>;
}

const offers = perDocument((): Offer[] => []);
const search = perDocument(() => ({ isUnderWay: false, inVain: new Set<Token>() }));

/** Notes that the real file of a bound package may fill the binding's gaps. */
export function offerSource(latex: Latex, request: PackageRequest): void {
  offers(latex).push({ request });
  search(latex).inVain.clear();
}

function seemsToDefine({ text }: SourceFile, name: string): boolean {
  const spelt = name.replace(/\W/g, '\\$&');
  const definer = String.raw`\\(?:[egx]?def|let|new\w+|(?:Declare|New|provide)\w+)\*?\s*`;
  return (
    text.includes(name) &&
    new RegExp(`${definer}(?:\\{?\\\\${spelt}(?![a-zA-Z@])|\\{${spelt}\\})`).test(text)
  );
}

/** The packages that a file loads. */
function requiredBy({ text }: SourceFile): string[] {
  const lists = text.matchAll(/^[^%\n]*?\\RequirePackage\s*(?:\[[^\]]*\])?\{([\w, -]+)\}/gm);
  return [...lists].flatMap(([, list = '']) => splitOptions(list));
}

function takeFrom(latex: Latex, offer: Offer, command: Token, load: (name: string) => void): void {
  const { request } = offer;
  const name = nameOf(command);
  const file = findFile(latex, `${request.name}.${request.extension}`);
  if (!file) return;
  if (!offer.spare && seemsToDefine(file, name))
    offer.spare = addMissingCommands(latex, request, file);
  if (offer.spare?.has(command) && isInternalName(name)) return addInternals(latex, offer.spare);
  for (const required of requiredBy(file)) {
    if (latex.engine.meaningOf(command) || latex.isDefined(`ver@${required}.sty`)) continue;
    const other = findFile(latex, `${required}.sty`);
    if (other && seemsToDefine(other, name)) load(required);
  }
}

/**
 * Looks for an unknown command in the real files of the bound packages, and in the packages that
 * those would have loaded. True if it now has a meaning.
 */
export function takeFromSource(
  latex: Latex,
  command: Token,
  load: (name: string) => void,
): boolean {
  const state = search(latex);
  if (state.isUnderWay || state.inVain.has(command)) return false;
  state.isUnderWay = true;
  try {
    for (const offer of offers(latex)) {
      takeFrom(latex, offer, command, load);
      if (latex.engine.meaningOf(command)) return true;
    }
  } finally {
    state.isUnderWay = false;
  }
  state.inVain.add(command);
  return false;
}

/** A bound package has no expl3 variables of its own, so one that is asked for is the real file's. */
export function takeVariable(latex: Latex, variable: Token): boolean {
  const module = /^[cgl]__?([a-z]+)_/.exec(nameOf(variable))?.[1];
  const offer = offers(latex).find(({ request }) => request.name === module);
  const file = offer && findFile(latex, `${module}.${offer.request.extension}`);
  if (!file) return false;
  if (!offer.all) {
    // The file itself must not come back here.
    offer.all = new Map();
    offer.all = newDefinitions(latex, offer.request, file, true);
  }
  const meaning = offer.all.get(variable);
  if (meaning) latex.engine.define(variable, meaning, true);
  return meaning !== undefined;
}
