// A theorem is a macro that calls `\@thm`, and a style is a macro `\th@NAME` that fills the registers
// `\thm@…`. Packages such as thmtools and keytheorems build on both.
import { words, type PackageEntry } from '../latex/binding.ts';
import { defineCounter, stepForReference } from '../latex/kernel/counters.ts';
import { commandMacro } from '../latex/kernel/definitions.ts';
import { openDisplay } from '../latex/kernel/paragraphs.ts';
import type { Latex } from '../latex/latex.ts';
import { tokenize } from '../tex/source.ts';
import { braced, cs, END, nameOf, type Tokens } from '../tex/tokens.ts';

const MACROS = {
  'th@plain': '\\itshape',
  'th@definition': '\\normalfont',
  'th@remark': '\\normalfont\\thm@headfont{\\itshape}',
  'thmname#1': '#1',
  'thmnumber#1': '#1',
  'thmnote#1': '#1',
  'thm@note#1': '\\thmnote{ {\\the\\thm@notefont(#1)}}',
  'thmhead@plain#1#2#3': '\\thmname{#1}\\thmnumber{\\thmname{ }\\@upn{#2}}\\thm@note{#3}',
  'swappedhead#1#2#3': '\\thmnumber{#2}\\thmname{\\thmnumber{~}#1}\\thm@note{#3}',
  '@upn': '\\textup',
  '@thmcounter#1': '\\noexpand\\arabic{#1}',
  '@thmcountersep': '.',
  thmheadnl: '',
  'thm@indent': '',
  'thm@space@setup': '',
  'thm@swap': 'N',
  swapnumbers: '\\edef\\thm@swap{\\if N\\thm@swap S\\else N\\fi}',
  nopunct: '',
  '@addpunct#1': '#1',
  proofname: 'Proof',
  qedsymbol: '\\openbox',
  openbox: '□',
  mathqed: '\\quad\\hbox{\\qedsymbol}',
  popQED: '',
  'pushQED#1': '\\let\\outer@popQED\\popQED\\def\\popQED{#1\\let\\popQED\\outer@popQED}',
};

function declareTheorem(latex: Latex, name: string, counter: string, title: Tokens): void {
  const swap = latex.string('\\thm@swap') === 'S' ? '\\let\\thmhead\\swappedhead' : '';
  const style = [...tokenize(swap), cs(`th@${latex.string('\\the\\thm@style')}`)];
  latex.setMacro(name, [cs('@thm'), ...[style, tokenize(counter), title].flatMap(braced)], true);
  latex.setMacro(`end${name}`, [cs('@endtheorem')], true);
}

function installTheorems(latex: Latex): void {
  const kinds = ['star', 'string', 'optionalString', 'tokens', 'optionalString'] as const;
  latex.defineCommand('newtheorem', kinds, (star, name, shared, title, within) => {
    latex.setMacro(`@theoremtitle@${name}`, title, true);
    if (shared) latex.setMacro(`the${name}`, [cs(`the${shared}`)], true);
    else if (!star) {
      const prefix = within && `\\the${within}\\@thmcountersep\\arabic{${name}}`;
      defineCounter(latex, name, within, prefix);
    }
    declareTheorem(latex, name, star ? '' : shared || name, title);
  });
  latex.defineEnvironment('@theorem', [], () => openDisplay(latex, 'theorem'));
  latex.defineMacros({ '@endtheorem': '\\end@theorem' });
  latex.defineCommand(
    '@thm',
    ['tokens', 'string', 'tokens', 'optional'],
    (style, counter, title, note = []) => {
      const step = (): void => {
        if (!counter) return;
        stepForReference(latex, counter);
        // A theorem that shares a counter is still referred to by its own name.
        const name = latex.string('\\@currenvir');
        if (latex.isDefined(`the${name}`)) latex.setMacro('@currentcounter', name);
      };
      latex.push(
        '\\@theorem\\normalfont\\thm@space@setup',
        style,
        [
          latex.action(step),
          cs('thm@begin'),
          ...braced(title),
          ...braced(counter ? [cs(`the${counter}`)] : []),
        ],
        '[',
        braced(note),
        ']',
      );
    },
  );
  latex.defineCommand('thm@begin', ['tokens', 'tokens', 'optional'], (title, number, note = []) => {
    const parts = [title, number, note];
    const absent = words('name number note').filter((_, i) => parts[i]?.length === 0);
    latex.push(
      '\\deferred@thm@head{{\\normalfont\\the\\thm@headfont\\thm@indent',
      ...absent.map((part) => `\\let\\thm${part}\\@gobble`),
      [cs('thmhead'), ...parts.flatMap(braced)],
      '\\the\\thm@headpunct}\\ifx\\thmheadnl\\@empty\\space\\else\\thmheadnl\\fi}\\ignorespaces',
    );
  });
}

function installStyles(latex: Latex): void {
  for (const part of words('style headfont notefont bodyfont headpunct'))
    latex.register(`thm@${part}`, 'toks');
  latex.defineLengths('thm@preskip thm@postskip thm@headsep');
  latex.run(
    '\\thm@style{plain}\\thm@headfont{\\bfseries}\\thm@notefont{\\mdseries\\upshape}\\thm@headpunct{.}',
  );
  latex.alias('thmhead', 'thmhead@plain');
  latex.defineCommand('theoremstyle', ['string'], (name) => {
    const isKnown = latex.isDefined(`th@${name}`);
    if (!isKnown) latex.leaveOut(`the theorem style "${name}"`, 'look');
    latex.run(`\\thm@style{${isKnown ? name : 'plain'}}`);
  });
  latex.defineCommand(
    'newtheoremstyle',
    ['string', 'tokens', 'tokens', 'tokens', 'tokens'],
    (name, _above, _below, body) => {
      const [head, punctuation, space, form] = latex.read(['tokens', 'tokens', 'tokens', 'tokens']);
      const own = cs(`thmhead@${name}`);
      latex.engine.define(own, commandMacro(form, 3), true);
      const parts = [
        body,
        [cs('thm@headfont'), ...braced(head), cs('thm@headpunct'), ...braced(punctuation)],
        form.length > 0 ? [cs('let'), cs('thmhead'), own] : [],
        space.includes(cs('newline')) ? tokenize('\\def\\thmheadnl{\\newline}') : [],
      ];
      latex.setMacro(`th@${name}`, parts.flat(), true);
    },
  );
}

function bindAmsthm(latex: Latex): void {
  latex.defineMacros(MACROS);
  latex.defineMacros(
    { qed: '\\ifmmode\\mathqed\\else\\leavevmode\\unskip\\nobreak\\hfill\\quad\\qedsymbol\\fi' },
    { protected: true },
  );
  installTheorems(latex);
  installStyles(latex);
  latex.defineLeftOut('qedhere', [], 'look');
  latex.defineEnvironment('proof', ['optional'], (title: Tokens = [cs('proofname')]) => {
    const close = openDisplay(latex, 'proof');
    const point = /^(?:[.?!:;,]|nopunct)$/.test(nameOf(title.at(-1) ?? END)) ? '' : '.';
    latex.push('\\pushQED{\\qed}\\normalfont{\\itshape', title, point, '}\\space\\ignorespaces');
    return () => {
      latex.run('\\popQED');
      close();
    };
  });
}

export const amsthm: PackageEntry = {
  files: 'amsthm.sty',
  state: 'bound',
  binding: bindAmsthm,
  leavesOut: 'The mark of a proof stands at its end, and the space around a theorem is fixed.',
};
