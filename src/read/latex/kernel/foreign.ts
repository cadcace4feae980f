// Running a class or package that has no binding.
import { basename } from 'node:path';
import { catalogue, type MessageId } from '../../../messages/catalogue.ts';
import { rememberSource } from '../../../messages/report.ts';
import type { SourceFile } from '../../context.ts';
import { LimitReached } from '../../tex/engine.ts';
import { textOf, type Meaning } from '../../tex/meanings.ts';
import { Catcode, categoryOf, nameOf, type Token } from '../../tex/tokens.ts';
import { words } from '../binding.ts';
import type { Latex } from '../latex.ts';
import { optionState } from './options.ts';

/** What only code that builds pages or alignments for itself needs. */
const TYPESETTING_INTERNALS = new Set(
  words(`halign valign ialign output shipout vsplit lastbox unvbox unvcopy insert parshape noalign
    omit span cr crcr prevgraf prevdepth everypar lastskip unpenalty lastpenalty mathchoice`),
);

/** Whether a meaning, or a macro that it calls, needs something that the engine does not have. */
function needsInternals(
  latex: Latex,
  meaning: Meaning | undefined,
  seen = new Set<Token>(),
): boolean {
  if (meaning?.kind !== 'macro') return false;
  return textOf(meaning).body.some((token) => {
    if (categoryOf(token) !== Catcode.escape || seen.has(token)) return false;
    seen.add(token);
    const inner = latex.engine.meaningOf(token);
    if (TYPESETTING_INTERNALS.has(nameOf(token))) return true;
    return inner
      ? seen.size < 500 && needsInternals(latex, inner, seen)
      : nameOf(token).includes('@');
  });
}

/** Gives back the bound commands that a package replaced with code that cannot work here. */
function restoreBoundCommands(latex: Latex, before: Map<Token, Meaning>): void {
  const { engine } = latex;
  const restore = (token: Token, meaning: Meaning | undefined): void =>
    meaning && engine.define(token, meaning, true);
  const names = new Map([...before.keys()].map((token) => [nameOf(token), token]));
  for (const [token, old] of before) {
    const now = engine.meaningOf(token);
    if (now === old || old.kind !== 'command' || !old.bound || !needsInternals(latex, now))
      continue;
    restore(token, old);
    // The two ends of an environment only work as a pair.
    const name = nameOf(token);
    const partner = names.get(name.startsWith('end') ? name.slice(3) : `end${name}`);
    if (partner !== undefined) restore(partner, before.get(partner));
  }
}

/** Runs a file for its definitions. Whatever goes wrong in it costs one message. */
export function runForeignFile(latex: Latex, file: SourceFile): void {
  const { engine, tree, divertReport } = latex;
  const before = engine.definitions();
  const [groups, frames, conditionals] = [
    engine.scope.depth,
    tree.depth,
    engine.conditionals.length,
  ];
  const atSign = engine.catcode('@');
  const problems: string[] = [];
  latex.divertReport = (id: MessageId, fields: object): void => {
    const values = new Map(Object.entries(fields));
    problems.push(
      catalogue[id].text.replace(/\{(\w+)\}/g, (_, key: string) => String(values.get(key))),
    );
  };
  rememberSource(latex.context.file, file.text, file.path);
  engine.setCatcode('@', Catcode.letter);
  tree.openBlocks([]);
  try {
    engine.withSeparateAllowance(() => {
      engine.run(engine.sourceOf(file.text, file.path));
      engine.run(optionState(latex).current?.atEnd ?? []);
    });
  } catch (error) {
    if (!(error instanceof LimitReached)) throw error;
    problems.unshift(`${error.message}, in ${error.macro}`);
    for (const token of engine.definitions().keys()) engine.define(token, before.get(token), true);
  }
  tree.closeTo(frames);
  engine.endGroupsTo(groups);
  engine.conditionals.length = Math.min(conditionals, engine.conditionals.length);
  engine.setCatcode('@', atSign);
  latex.divertReport = divertReport;
  restoreBoundCommands(latex, before);
  if (problems[0])
    latex.report('package-failed', { name: basename(file.path), cause: problems[0] });
}
