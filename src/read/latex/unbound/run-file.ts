// Running a class or package that has no binding.
import { basename } from 'node:path';
import { rememberSource } from '../../../messages/report.ts';
import type { SourceFile } from '../../context.ts';
import { LimitReached } from '../../tex/engine.ts';
import { Catcode } from '../../tex/tokens.ts';
import { perDocument } from '../binding.ts';
import { optionState } from '../kernel/options.ts';
import type { Latex } from '../latex.ts';
import { causeOf, entryOf, type Report } from '../message-filters.ts';
import { checkpoint } from './checkpoint.ts';
import { noteBoundCommands, restoreBoundCommands } from './replaced-commands.ts';
import { watchDefinitions, watchedCode } from './supervision.ts';

const loading = perDocument(() => ({ depth: 0 }));

/** Whether a class or package without a binding is being loaded. */
export function isRunningFile(latex: Latex): boolean {
  return loading(latex).depth > 0;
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

/** Runs a file's code. Gives why it had to be stopped, if it had. */
export function runCode(latex: Latex, file: SourceFile): string | undefined {
  const { engine } = latex;
  try {
    engine.withSeparateAllowance(() => {
      engine.run(engine.sourceOf(file.text, file.path));
      // That code may add more of its own.
      const atEnd = optionState(latex).current?.atEnd ?? [];
      while (atEnd.length > 0) engine.run(atEnd.splice(0));
    });
  } catch (error) {
    if (!(error instanceof LimitReached)) throw error;
    return `${error.message}, in ${error.macro}`;
  }
  return undefined;
}

/** Runs a file, and gives the message about the first thing that went wrong in it. */
function runWatched(latex: Latex, file: SourceFile, passedOn: Report[]): Report | undefined {
  const { engine, tree, filters } = latex;
  const name = basename(file.path);
  let failure: Report | undefined;
  const failing = (cause: string): Report => ({
    id: 'package-failed',
    fields: { name, cause },
    place: undefined,
  });
  const take = (report: Report): undefined => {
    const { kind, severity } = entryOf(report);
    if (report.id === 'package-failed') failure ??= report;
    else if (severity === 'note' || kind === 'missing-package' || kind === 'left-out')
      passedOn.push(report);
    // What follows from a missing package has its message already.
    else if (!passedOn.some((each) => entryOf(each).kind === 'missing-package'))
      failure ??= failing(causeOf(report));
  };
  const [goBack, restoreSyntax] = [checkpoint(latex), rememberSyntax(latex)];
  const { cell: output } = engine.registers.named('toks', 'output');
  const [routine, atSign] = [output.value, engine.catcode('@')];
  // Only a class or package is read with @ as a letter.
  const isInput = name.endsWith('.tex');
  let stopped: string | undefined;
  const earlier = watchDefinitions(latex, name, () =>
    filters.divert(take, () => {
      if (!isInput) engine.setCatcode('@', Catcode.letter);
      tree.openBlocks([]);
      stopped = runCode(latex, file);
      goBack();
    }),
  );
  if (stopped !== undefined) {
    failure = failing(stopped);
    // What a runaway did to the commands of others is not to be trusted.
    for (const [token, meaning] of earlier) if (meaning) engine.define(token, meaning, true);
  }
  if (output.value !== routine) failure ??= failing('it changes the output routine');
  if (engine.finished) failure ??= failing('it ends the run');
  engine.finished = false;
  if (failure) restoreSyntax(stopped === undefined);
  if (!isInput || failure) engine.setCatcode('@', atSign);
  return failure;
}

/** Runs a file for its definitions. Whatever goes wrong in it costs one message, and gives false. */
export function runForeignFile(latex: Latex, file: SourceFile, hasStandIn = false): boolean {
  const state = loading(latex);
  const { place } = latex.engine.input;
  const passedOn: Report[] = [];
  if (state.depth++ === 0) noteBoundCommands(latex);
  rememberSource(latex.context.file, file.text, file.path);
  const failure = runWatched(latex, file, passedOn);
  state.depth--;
  // The user can act on the line that loads the file, and seldom on one inside it.
  // What a file left undone does not matter if the substitute takes its place.
  for (const { id, fields } of failure && hasStandIn ? [] : passedOn)
    latex.report(id, fields as never, place);
  if (failure && hasStandIn) {
    latex.report(
      'stand-in-used',
      { name: basename(file.path), cause: String(failure.fields.cause) },
      place,
    );
  } else if (failure) latex.report(failure.id, failure.fields as never, place);
  if (state.depth === 0) restoreBoundCommands(latex);
  return !failure;
}

/** Runs text that packages have written for themselves. `origin` takes the blame for its faults. */
export function runAsOwnCode(latex: Latex, origin: string, text: string): void {
  const run = latex.action(() => latex.engine.run(latex.engine.sourceOf(text)));
  latex.run([watchedCode(latex, [run], origin)]);
}
