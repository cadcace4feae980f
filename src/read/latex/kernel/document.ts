import { plainText } from '../../../tree/plain-text.ts';
import type { Block, Root } from '../../../tree/types.ts';
import { isMark } from '../../../tree/walk.ts';
import type { BlockFrame } from '../build/builder.ts';
import { perDocument } from '../binding.ts';
import { settleFamilies } from '../faces/index.ts';
import type { Latex } from '../latex.ts';
import { settleMathReferences } from '../math/references.ts';
import { cs } from '../../tex/tokens.ts';
import { MONTHS } from '../month-names.ts';
import { beginAuxFile } from './aux-file.ts';
import { endEnvironmentsTo } from './environments.ts';
import { footnotesOf } from './footnotes.ts';
import { hookTokens } from './hooks.ts';
import { columnChoice, readLayout } from './layout.ts';
import { beginClass } from './packages.ts';
import { noteUnclosedBoxes } from '../recovery/unclosed.ts';

/** How many groups were open when the text began. */
const outerGroups = perDocument(() => ({ depth: 0 }));

const QUOTED_LENGTH = 60;

/** Text in a preamble is what commands that we lack have left behind. LaTeX allows none. */
function dropPreambleText(latex: Latex): void {
  const { tree } = latex;
  tree.closeTo(0);
  tree.endParagraph();
  const isKept = (block: Block): boolean => isMark(block) || block.type === 'titleBlock';
  const dropped = tree.blocks.filter((block) => !isKept(block));
  const text = plainText(dropped);
  if (text !== '') {
    const start = dropped[0]?.position;
    const quoted = text.length > QUOTED_LENGTH ? `${text.slice(0, QUOTED_LENGTH)}…` : text;
    latex.report(
      'text-in-preamble',
      { text: quoted },
      start && { ...start.start, file: start.file },
    );
  }
  tree.blocks.splice(0, tree.blocks.length, ...tree.blocks.filter(isKept));
}

/** Ends the preamble, if it has not ended yet. */
export function beginDocument(latex: Latex): void {
  if (latex.phase === 'document') return;
  if (latex.phase === 'start') beginClass(latex, 'article', []);
  latex.run(hookTokens(latex, 'begindocument/before'));
  beginAuxFile(latex);
  dropPreambleText(latex);
  const hook = [...hookTokens(latex, 'begindocument'), cs('@begindocumenthook')];
  latex.phase = 'document';
  settleFamilies(latex);
  latex.run('\\normalfont\\normalsize', hook);
  // Packages tell that the preamble has ended by these two being equal.
  latex.alias('@notprerr', '@onlypreamble');
  latex.run(hookTokens(latex, 'begindocument/end'));
  // The hooks may have changed the families.
  if (settleFamilies(latex)) latex.run('\\normalfont');
  latex.run('\\@settlepagestyle');
  latex.data.layout = readLayout(latex);
  columnChoice(latex).isSettled = true;
  const { textWidth, columns, columnSep } = latex.data.layout;
  const measure = (textWidth - (columns - 1) * columnSep) / columns;
  for (const name of ['columnwidth', 'linewidth', 'hsize']) latex.setLength(name, measure);
  (latex.tree.top as BlockFrame).parSkip = latex.length('parskip');
  outerGroups(latex).depth = latex.engine.scope.depth;
  latex.tree.betweenParagraphs?.();
}

function endDocument(latex: Latex): void {
  latex.run(hookTokens(latex, 'enddocument'), [cs('@enddocumenthook')]);
  for (const stage of ['afterlastpage', 'afteraux', 'info', 'end']) {
    latex.run(hookTokens(latex, `enddocument/${stage}`));
  }
  latex.tree.par();
  noteUnclosedBoxes(latex, outerGroups(latex).depth);
  endEnvironmentsTo(latex, outerGroups(latex).depth, true);
  latex.engine.finished = true;
}

/** The tree, once the input has ended in whatever way. */
export function finishDocument(latex: Latex): Root {
  const { engine, tree } = latex;
  if (!engine.finished) {
    const lastLine = { line: latex.document.text.trimEnd().split('\n').length, column: 1 };
    // If the end is there, something has taken it in, with whatever stood before it.
    const isSwallowed = /^[^%\n]*\\end *\{document\}\s*$(?![^])/m.test(
      latex.document.text.slice(-200),
    );
    const { commandPlace } = engine;
    const from = commandPlace && commandPlace.file === undefined ? commandPlace : lastLine;
    if (latex.phase !== 'start' && latex.needsEnd) {
      const count = Math.max(lastLine.line - from.line, 1);
      if (isSwallowed) latex.report('end-not-reached', { count }, from);
      else latex.report('missing-document-end', {}, lastLine);
    }
    if (latex.phase !== 'document') latex.data.layout = readLayout(latex);
    endDocument(latex);
  }
  tree.closeTo(0);
  tree.endParagraph();
  const root: Root = {
    type: 'root',
    data: latex.data,
    children: tree.blocks.concat(footnotesOf(latex)),
  };
  settleMathReferences(latex, root);
  return root;
}

export function installDocument(latex: Latex): void {
  const { today } = latex.context;
  const date = {
    year: today.getUTCFullYear(),
    month: today.getUTCMonth() + 1,
    day: today.getUTCDate(),
    time: today.getUTCHours() * 60 + today.getUTCMinutes(),
  };
  for (const [name, value] of Object.entries(date)) {
    latex.engine.registers.named('count', name).cell.value = value;
  }
  const months = MONTHS.replaceAll(' ', '\\or ');
  latex.defineMacros({
    today: `\\ifcase\\month\\or ${months}\\fi\\space\\number\\day, \\number\\year`,
  });
  latex.defineCommand('document', [], () => beginDocument(latex));
  latex.defineCommand('enddocument', [], () => endDocument(latex));
  latex.defineCommand('@@end', [], () => void (latex.engine.finished = true));
  latex.alias('stop bye', '@@end');
}
