// A table's caption and its notes, which are as wide as the table.
import type { Panel, Table } from '../../../tree/types.ts';
import { perDocument } from '../../latex/binding.ts';
import { measurer } from '../../latex/boxes/measure.ts';
import { defineCounter, setCounter } from '../../latex/kernel/counters.ts';
import { restoreParagraphs } from '../../latex/kernel/paragraphs.ts';
import { commandMacro } from '../../latex/kernel/definitions.ts';
import type { Code, Latex } from '../../latex/latex.ts';
import type { Settings } from '../../latex/settings.ts';
import { tokenize } from '../../tex/source.ts';
import { braced, cs, sameTokens, type Tokens } from '../../tex/tokens.ts';

interface Note {
  text: Tokens;
  /** In place of its number. */
  mark: Tokens | undefined;
}

/** Those not yet printed. A note in a caption before a table belongs to that table. */
const waiting = perDocument((): Note[] => []);

const FORMS = {
  'notes/style': '\\textit{\\alph{#1}}',
  'notes/label-in-tabular': '\\textsuperscript{#1}',
  'notes/label-in-list': '\\textsuperscript{#1}',
};

function labelOf(latex: Latex, note: Note): Code[] {
  const number =
    waiting(latex)
      .filter(({ mark }) => !mark)
      .indexOf(note) + 1;
  return note.mark
    ? [note.mark]
    : [
        [latex.action(() => setCounter(latex, 'tabularnote', number))],
        [cs('NM@notes/style')],
        '{tabularnote}',
      ];
}

function defineForms(latex: Latex, keys: Settings): void {
  for (const [key, usual] of Object.entries(FORMS))
    latex.engine.define(`NM@${key}`, commandMacro(keys.tokens(key) ?? tokenize(usual), 1));
}

function printNotes(latex: Latex, keys: Settings): void {
  defineForms(latex, keys);
  const [opening = [], before = [], after = []] = [
    'tabularnote',
    'notes/code-before',
    'notes/code-after',
  ].map((key) => keys.tokens(key));
  const between = keys.isOn('notes/para') ? '\\quad' : '\\par';
  latex.run(
    '\\par\\begingroup\\raggedright\\parindent\\z@\\vskip.65ex\\relax',
    before,
    opening,
    '\\par',
  );
  for (const note of waiting(latex))
    latex.run(
      [cs('NM@notes/label-in-list')],
      '{',
      ...labelOf(latex, note),
      '}\\,',
      note.text,
      between,
    );
  latex.run(
    '\\par',
    keys.isOn('notes/bottomrule') ? '\\vskip.4ex\\hrule height.08em\\relax' : '',
    after,
    '\\endgroup',
  );
  waiting(latex).length = 0;
}

export function installNotes(latex: Latex, keysHere: () => Settings): void {
  defineCounter(latex, 'tabularnote');
  latex.defineCommand('tabularnote', ['optional', 'tokens'], (mark, text) => {
    const [keys, notes] = [keysHere(), waiting(latex)];
    const findsSame = keys.string('notes/detect-duplicates') !== 'false';
    const note = (findsSame ? notes.find((each) => sameTokens(each.text, text)) : undefined) ?? {
      text,
      mark,
    };
    if (!notes.includes(note)) notes.push(note);
    defineForms(latex, keys);
    const comma = latex.engine.peek() === cs('tabularnote') ? ',' : '';
    latex.push([cs('NM@notes/label-in-tabular')], '{', ...labelOf(latex, note), `${comma}}`);
  });
  latex.defineCommand('NiceTabularNotes', [], () => printNotes(latex, keysHere()));
}

/** Sets a caption that goes above, and returns what adds the finished table with all that belongs to it. */
export function beginAnnotated(latex: Latex, keys: Settings): (table: Table) => void {
  const [text, short, label] = ['caption', 'short-caption', 'label'].map((key) => keys.tokens(key));
  const caption = (): Panel['children'] =>
    text
      ? latex.blocks([
          cs('caption'),
          ...(short ? [...tokenize('['), ...braced(short), ...tokenize(']')] : []),
          ...braced(text),
          ...(label ? [cs('label'), ...braced(label)] : []),
        ])
      : [];
  const above = keys.isOn('caption-above') ? caption() : undefined;
  return (table) => {
    const below = above ? [] : caption();
    const hasNotes =
      (waiting(latex).length > 0 || keys.has('tabularnote')) && !keys.isOn('notes/no-print');
    if (!text && !hasNotes) return latex.tree.inline(table);
    const { width } = measurer(latex).line([table], latex.normalStyle.size);
    const print = latex.action(() => printNotes(latex, keys));
    const notes = hasNotes ? latex.blocks([print], () => restoreParagraphs(latex, width)) : [];
    latex.tree.inline({
      type: 'panel',
      width: Math.ceil(width),
      baseline: above?.length ? 'middle' : table.baseline,
      children: [...(above ?? []), table, ...notes, ...below],
    });
  };
}
