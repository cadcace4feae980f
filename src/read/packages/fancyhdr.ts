import { PLAIN_RULE } from '../../tree/table-bars.ts';
import type { Furniture, Inline, Points, PageStyle, RunningLine } from '../../tree/types.ts';
import type { PackageEntry } from '../latex/binding.ts';
import { splitOptions } from '../latex/kernel/options.ts';
import { runningText } from '../latex/kernel/pages.ts';
import { expansionOf } from '../latex/kernel/programming.ts';
import type { Latex } from '../latex/latex.ts';
import { defineUncalled } from '../latex/left-out.ts';
import { lengthOf } from '../latex/settings.ts';
import { braced, cs, sourceText, type Tokens } from '../tex/tokens.ts';

/** A field is a macro named by three letters: head or foot, odd or even, and left, centre or right. */
const field = (letters: string): string => `f@field ${letters}`;

function setFields(latex: Latex, lines: string, places: string, text: Tokens): void {
  for (const place of splitOptions(places.toUpperCase() || 'L,C,R')) {
    const among = (letters: string): string[] => {
      const named = [...letters].filter((letter) => place.includes(letter));
      return named.length > 0 ? named : [...letters];
    };
    for (const line of among(lines))
      for (const side of among('OE'))
        for (const position of among('LCR')) latex.setMacro(field(line + side + position), text);
  }
  if (/\\the(?!page\b)[a-z]/.test(sourceText(text))) {
    // A field that shows a counter is made again after each heading.
    latex.alias('@afterheadingmarks', 'f@refresh');
  }
  if (latex.phase !== 'document' || latex.flag('f@choosing')) return;
  latex.run('\\f@refresh');
  // The field goes back to what it was when the group ends.
  if (latex.engine.scope.depth > 0) latex.run('\\aftergroup\\f@refresh');
}

/** A document's own `\headrule` is not run, but it is a plain rule if it draws any. */
function ruleOf(latex: Latex, name: string): Points | undefined {
  const width = lengthOf(latex, [cs(`${name}width`)]);
  const code = sourceText(expansionOf(latex, name));
  if (code.includes('f@rule') || code.includes(`${name}width`)) return width;
  return /rule|dotfill/.test(code) ? width || PLAIN_RULE : undefined;
}

function furniture(latex: Latex, side: 'O' | 'E'): Furniture {
  const line = (letter: string, name: string): RunningLine | undefined => {
    const part = (position: string): Inline[] =>
      runningText(latex, expansionOf(latex, field(letter + side + position)), true);
    const [left, center, right] = [part('L'), part('C'), part('R')];
    const rule = ruleOf(latex, name);
    if (!rule && left.length + center.length + right.length === 0) return undefined;
    return { left, center, right, ...(rule && { rule }) };
  };
  const [head, foot] = [line('H', 'headrule'), line('F', 'footrule')];
  return { ...(head && { head }), ...(foot && { foot }) };
}

/** Lines in a box. `place` has a letter for where its baseline is, and one for how the lines align. */
function addLinesBox(latex: Latex, place: string, width: Tokens | undefined, lines: Tokens): void {
  const side = /[lr]/.exec(place)?.[0] ?? (/^.c$/.test(place) ? 'c' : 'l');
  const baseline = /[tb]/i.exec(place)?.[0].toLowerCase() ?? 'c';
  const ragged = { l: 'raggedright', c: 'centering', r: 'raggedleft' }[side];
  if (width?.length)
    latex.push(`\\parbox[${baseline}]`, braced(width), `{\\${ragged} `, lines, '}');
  else latex.push(`\\begin{tabular}[${baseline}]{@{}${side}@{}}`, lines, '\\end{tabular}');
}

function bindFancyhdr(latex: Latex): void {
  const addStyle = (scope: string): void => {
    const style: PageStyle = {
      type: 'pageStyle',
      scope: scope as PageStyle['scope'],
      odd: furniture(latex, 'O'),
    };
    if (latex.flag('@twoside')) style.even = furniture(latex, 'E');
    latex.tree.mark(style);
  };
  latex.defineCommand('f@pagestyle', ['string'], addStyle);
  latex.defineCommand('f@refresh', [], () => {
    const { engine } = latex;
    const isInForce = engine.meaningOf('@makepagestyle') === engine.meaningOf('f@pagestyle');
    if (isInForce) addStyle('onward');
  });
  for (const [name, lines] of Object.entries({ fancyhead: 'H', fancyfoot: 'F', fancyhf: 'HF' })) {
    latex.defineCommand(name, ['optionalString', 'tokens'], (places = '', text) =>
      setFields(latex, lines, places, text),
    );
  }
  for (const position of 'lcr') {
    for (const [name, line] of Object.entries({ head: 'H', foot: 'F' })) {
      latex.defineCommand(position + name, ['optional', 'tokens'], (even, odd) => {
        setFields(latex, line, position, odd);
        if (even) setFields(latex, line, `${position}E`, even);
      });
    }
  }
  latex.defineCommand(
    'fancypagestyle',
    ['star', 'string', 'optionalString', 'tokens'],
    (_star, name, base, code) => {
      const inherited = base && base !== name ? [cs(`ps@${base}`)] : [cs('f@firstmarks')];
      const body = [
        ...inherited,
        cs('f@choosingtrue'),
        ...code,
        cs('f@choosingfalse'),
        cs('f@choose'),
      ];
      latex.run([cs('def'), cs(`ps@${name}`)], braced(body));
    },
  );
  latex.defineFlags('f@choosing');
  latex.defineCommand('fancypagestyleassign', ['string', 'string'], (name, original) =>
    latex.alias(`ps@${name}`, `ps@${original}`),
  );
  latex.defineCommand(
    'fancyhdrbox',
    ['optionalString', 'optional', 'tokens'],
    (place = '', width, lines) => addLinesBox(latex, place, width, lines),
  );
  latex.defineLeftOut('fancyfootalign', ['tokens'], 'look');
  latex.defineLengths('headwidth');
  latex.ignore('f@rule');
  latex.defineMacros({
    headrulewidth: '0.4pt',
    footrulewidth: '0pt',
    'fancyplain#1#2': '#2',
    'f@choose': '\\let\\@mkboth\\markboth\\let\\@makepagestyle\\f@pagestyle',
    'ps@fancy': '\\f@marks\\gdef\\f@marks{}\\f@choose',
    'f@firstmarks': '\\ifnum\\currentgrouplevel=\\z@\\f@marks\\gdef\\f@marks{}\\fi',
    'ps@fancydefault': '\\ps@fancy',
    'ps@fancyplain': '\\ps@fancy',
    'f@marks': String.raw`\ifx\chapter\@undefined
        \def\sectionmark##1{\markboth{\@numberedmark1{\thesection\quad}{##1}}{}}%
        \def\subsectionmark##1{\markright{\thesubsection\quad##1}}\else
        \def\chaptermark##1{\markboth{\@chaptertitle{##1}}{}}%
        \def\sectionmark##1{\markright{\@numberedmark1{\thesection.\ }{##1}}}\fi`.replace(
      /%\s+/g,
      '',
    ),
  });
  latex.defineLeftOut(
    'fancyheadoffset fancyfootoffset fancyhfoffset',
    ['optional', 'tokens'],
    'look',
  );
  latex.defineLeftOut(
    'fancyheadwidth fancyfootwidth fancyhfwidth',
    ['star', 'optional', 'optional', 'tokens'],
    'look',
  );
  latex.run(
    '\\fancyhead[LE,RO]{\\slshape\\rightmark}\\fancyhead[LO,RE]{\\slshape\\leftmark}\\cfoot{\\thepage}',
  );
  defineUncalled(latex, { headrule: '\\f@rule', footrule: '\\f@rule' }, 'look');
  latex.defineCommand('nouppercase', ['tokens'], (text) => {
    // Marks are made before any head shows them, so it is they that keep their case.
    latex.engine.define('@numberedmark', latex.engine.meaningOf('f@plainmark'), true);
    latex.push(text);
  });
  latex.defineMacros({ 'f@plainmark#1#2#3': '\\ifnum\\c@secnumdepth<#1 \\else#2\\fi#3' });
  if (!latex.flag('@twoside'))
    latex.run('\\lhead{\\slshape\\rightmark}\\rhead{\\slshape\\leftmark}');
}

export const fancyhdr: PackageEntry = {
  files: 'fancyhdr.sty fancyheadings.sty',
  state: 'bound',
  binding: bindFancyhdr,
  leavesOut: 'Heads and feet are as wide as the text, with plain rules.',
};

function bindExtramarks(latex: Latex): void {
  for (const side of ['left', 'right']) {
    latex.defineMacros({
      [`first${side}mark`]: `\\${side}mark`,
      [`last${side}mark`]: `\\${side}mark`,
    });
    latex.defineLeftOut(`first${side}xmark last${side}xmark top${side}xmark`, [], 'words');
  }
  latex.defineCommand('lastrightmark', [], () =>
    latex.tree.inline({ type: 'pageField', field: 'lastRightMark' }),
  );
  latex.defineLeftOut('firstxmark lastxmark topxmark', [], 'words');
  latex.ignore('extramarks', ['tokens', 'tokens']);
}

export const extramarks: PackageEntry = {
  files: 'extramarks.sty',
  state: 'bound',
  binding: bindExtramarks,
  leavesOut: "A page's left mark is always its last. There are no extra marks.",
};
