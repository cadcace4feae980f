import { gatherConsequences } from '../../messages/consequences.ts';
import { refuse, withdrawMessages, withoutRecounting } from '../../messages/report.ts';
import type { Root } from '../../tree/types.ts';
import type { ReadContext, SourceFile } from '../context.ts';
import * as packages from '../packages/registry.ts';
import { LimitReached } from '../tex/engine.ts';
import type { Source } from '../tex/source.ts';
import { chooseEngine } from './engine-choice.ts';
import { headStarts, type HeadStart } from './head-start.ts';
import { auxForNextRun, useEarlierAux } from './kernel/aux-file.ts';
import { finishDocument } from './kernel/document.ts';
import { filesForNextRun, filtered, keepFilesOf } from './kernel/files.ts';
import { reportUnread } from './recovery/early-end.ts';
import { reportRunaways, runDocument } from './recovery/runaways.ts';
import { supplyDriver } from './recovery/driver.ts';
import { supplyPreamble } from './recovery/fragment.ts';
import { installInterfaces, installKernel } from './kernel/index.ts';
import { unclosedBoxes } from './recovery/unclosed.ts';
import { Latex } from './latex.ts';
import { places } from './places/marks.ts';
import { settlePlaces } from './places/ties.ts';
import { untilRead } from './read-again.ts';
import { Registry } from './registry.ts';
import { watchedText } from './watched-text.ts';

const registry = new Registry(Object.values(packages).flat());

/** A LaTeX with nothing read yet. */
export function startLatex(document: SourceFile, context: ReadContext): Latex {
  const latex = new Latex(document, context, registry);
  installKernel(latex);
  return latex;
}

/** Runs `work`, and refuses the document if it passes one of the engine's limits. */
export function withinLimits<Result>(context: ReadContext, work: () => Result): Result {
  try {
    return work();
  } catch (error) {
    if (!(error instanceof LimitReached)) throw error;
    const fields = { what: error.message, macro: error.macro, cost: '' };
    return refuse(context.file, 'limit-reached', fields, error.place);
  }
}

/** Values that depend on each other settle within as many runs as LaTeX's users make. */
const MOST_RUNS = 3;

function beginReading(document: SourceFile, context: ReadContext, earlier?: Latex): Latex {
  // Like TeX's, the log is that of the last run.
  if (context.log) context.log.text = '';
  const latex = startLatex(document, context);
  if (earlier) {
    const { known, found } = unclosedBoxes(earlier);
    unclosedBoxes(latex).known = new Set([...known, ...found]);
    keepFilesOf(latex, earlier);
    places(latex).earlier = places(earlier).found;
    useEarlierAux(latex, auxForNextRun(earlier));
  } else headStarts.get(context.file)?.giveValuesTo(latex);
  reportRunaways(latex);
  chooseEngine(latex);
  installInterfaces(latex);
  for (const start of registry.stage('start')) start(latex);
  supplyDriver(latex);
  supplyPreamble(latex);
  return latex;
}

function finishReading(latex: Latex, source: Source): [Root, Latex] {
  const { engine } = latex;
  const hasDriverEnded = engine.finished;
  runDocument(latex, source);
  if (!hasDriverEnded) reportUnread(latex, source);
  if (latex.phase === 'start' && !engine.finished) {
    latex.report('fragment', { assumed: 'article' }, { line: 1, column: 1 });
  }
  const root = finishDocument(latex);
  if (places(latex).isAnyMarked) settlePlaces(latex, root);
  for (const finish of registry.stage('finish')) finish(latex, root);
  for (const finish of registry.stage('finishText')) finish(latex, root);
  return [root, latex];
}

const pathOf = ({ file }: ReadContext): string => file.path ?? 'document.tex';

function readOnce(text: string, context: ReadContext, earlier?: Latex): [Root, Latex] {
  const resumed = headStarts.get(context.file)?.resume(text, context);
  if (resumed) return finishReading(...resumed);
  const latex = beginReading({ path: pathOf(context), text }, context, earlier);
  const { engine, document } = latex;
  return finishReading(latex, engine.sourceOf(filtered(latex, document), document.path, true));
}

/** Reads a document's preamble, for `readLatex` to go on from when it is given the same file. */
export function readAhead(text: string, context: ReadContext, headStart: HeadStart): void {
  untilRead(() =>
    headStart.readPreamble(beginReading(watchedText(pathOf(context), text), context), text),
  );
}

/** Reads a LaTeX document, of any class, into a tree that `resolve` has still to complete. */
export function readLatex(text: string, context: ReadContext): Root {
  return withinLimits(context, () => {
    const headStart = context.shellEscape ? undefined : headStarts.get(context.file);
    let aux = headStart?.aux ?? '';
    headStart?.drawings.turnTo(text);
    let [root, latex] = untilRead(() => readOnce(text, context));
    // A command that the document runs must not run twice.
    for (let runs = 1; runs < MOST_RUNS && !context.shellEscape; runs++) {
      const hasUnclosed = runs === 1 && unclosedBoxes(latex).found.size > 0;
      const earlierAux = aux;
      aux = auxForNextRun(latex);
      const isSettled = aux === earlierAux && !places(latex).isStale;
      if (!hasUnclosed && isSettled && filesForNextRun(latex).length === 0) break;
      // A drawing may use a value that has changed.
      headStart?.drawings.earlier.clear();
      // What a package says while its values are missing is no longer true once it has them.
      if (!hasUnclosed) withdrawMessages(context.file, latex.reported);
      [root, latex] = withoutRecounting(context.file, () =>
        untilRead(() => readOnce(text, context, latex)),
      );
    }
    headStart?.keepValuesOf(latex);
    gatherConsequences(context.file);
    return root;
  });
}
