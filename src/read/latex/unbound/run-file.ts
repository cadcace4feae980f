// Running a class or package that has no binding.
import { basename } from 'node:path';
import { rememberSource } from '../../../messages/report.ts';
import type { SourceFile } from '../../context.ts';
import { LimitReached } from '../../tex/engine.ts';
import { textOf, type Meaning } from '../../tex/meanings.ts';
import { Catcode, cs, nameOf, sourceText, type Token } from '../../tex/tokens.ts';
import { perDocument } from '../binding.ts';
import type { Latex } from '../latex.ts';
import { checkpoint } from './checkpoint.ts';
import { missingInternal } from './missing-internals.ts';
import { optionState } from '../kernel/options.ts';
import { causeOf, entryOf, type Report } from '../message-filters.ts';
import { noteLack } from '../recovery/gaps.ts';
import { blameFile, watch } from './supervision.ts';

/** The latest bound meaning of each name that has had one. */
const boundCommands = perDocument(() => new Map<Token, Meaning>());

/** Notes the bound commands, so that they can be given back. */
export function noteBoundCommands(latex: Latex): void {
  const bound = boundCommands(latex);
  latex.engine.forEachDefinition((token, meaning) => {
    if (meaning.kind === 'command' && meaning.bound) bound.set(token, meaning);
  });
}

/** Gives back the bound commands that were replaced with code that cannot work here. */
export function restoreBoundCommands(
  latex: Latex,
  tell = false,
  among: Iterable<Token> = boundCommands(latex).keys(),
): void {
  const { engine } = latex;
  const bound = boundCommands(latex);
  for (const token of among) {
    const old = bound.get(token);
    const now = engine.meaningOf(token);
    if (!old || now === old) continue;
    const missing = now?.kind === 'macro' ? missingInternal(latex, textOf(now).body) : undefined;
    // One that has no meaning left was made a copy of an internal.
    if (now && missing === undefined) continue;
    // The two ends of an environment only work as a pair.
    const name = nameOf(token);
    const partner = cs(name.startsWith('end') ? name.slice(3) : `end${name}`);
    const pair = name === 'end' || !bound.has(partner) ? [token] : [token, partner];
    for (const each of pair) engine.define(each, bound.get(each), true);
    if (tell && missing !== undefined) {
      latex.report('redefinition-ignored', {
        command: sourceText([token]),
        internal: sourceText([missing]),
      });
    }
  }
}

const checkedMeanings = new WeakSet<Meaning>();

/** The same for an environment that the text itself has redefined, as the text of a .dtx may. */
export function restoreBoundEnvironment(latex: Latex, name: string): void {
  const meaning = latex.engine.meaningOf(name);
  if (meaning?.kind !== 'macro' || checkedMeanings.has(meaning)) return;
  checkedMeanings.add(meaning);
  restoreBoundCommands(latex, true, [cs(name)]);
}

const ASCII = Array.from({ length: 128 }, (_, code) => String.fromCharCode(code));

/** Gives what puts back the syntax that a file which failed may have left changed. */
function rememberSyntax({ engine }: Latex): (keepsActive: boolean) => void {
  const categories = ASCII.map((character) => engine.catcode(character));
  const { endLineChar } = engine.syntax;
  const lineEnd = endLineChar.value;
  return (keepsActive) => {
    engine.scope.set(endLineChar, lineEnd);
    ASCII.forEach((character, code) => {
      const isKept = keepsActive && engine.catcode(character) === Catcode.active && character > ' ';
      if (!isKept) engine.setCatcode(character, categories[code] as number);
    });
  };
}

/** Runs a file's code. False if it had to be stopped. */
function runCode(latex: Latex, file: SourceFile, problems: string[]): boolean {
  const { engine } = latex;
  const { cell: output } = engine.registers.named('toks', 'output');
  const routine = output.value;
  try {
    engine.withSeparateAllowance(() => {
      engine.run(engine.sourceOf(file.text, file.path));
      engine.run(optionState(latex).current?.atEnd ?? []);
    });
  } catch (error) {
    if (!(error instanceof LimitReached)) throw error;
    problems.unshift(`${error.message}, in ${error.macro}`);
    return false;
  }
  if (output.value !== routine) problems.unshift('it changes the output routine');
  if (engine.finished) problems.push('it ends the run');
  engine.finished = false;
  return true;
}

/** Runs a file for its definitions. Whatever goes wrong in it costs one message. */
export function runForeignFile(latex: Latex, file: SourceFile): void {
  const { engine, tree, filters } = latex;
  const name = basename(file.path);
  const before = engine.definitions();
  noteBoundCommands(latex);
  const [goBack, restoreSyntax] = [checkpoint(latex), rememberSyntax(latex)];
  const atSign = engine.catcode('@');
  const problems: string[] = [];
  const take = (report: Report): undefined => {
    if (entryOf(report).kind === 'missing-package') noteLack(latex);
    if (problems.length === 0) problems.push(causeOf(report));
  };
  rememberSource(latex.context.file, file.text, file.path);
  engine.setCatcode('@', Catcode.letter);
  tree.openBlocks([]);
  const isComplete = filters.divert(take, () => {
    const hasEnded = runCode(latex, file, problems);
    goBack();
    return hasEnded;
  });
  engine.forEachDefinition((token, meaning) => {
    if (meaning.kind !== 'macro' || meaning === before.get(token)) return;
    // What a runaway did to the commands of others is not to be trusted.
    if (!isComplete && before.has(token)) engine.define(token, before.get(token), true);
    else watch(latex, meaning, name);
  });
  if (problems.length > 0) restoreSyntax(isComplete);
  engine.setCatcode('@', atSign);
  restoreBoundCommands(latex);
  if (problems[0] && filters.isDiverted)
    latex.report('package-failed', { name, cause: problems[0] });
  else if (problems[0]) blameFile(latex, name, problems[0]);
}
