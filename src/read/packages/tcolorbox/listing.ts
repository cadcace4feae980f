// The libraries `listings` and `minted`: boxes with code, its result, a comment, or two of those.
import { loadPackage } from '../../latex/kernel/packages.ts';
import { addVerbatim } from '../../latex/kernel/verbatim.ts';
import type { Latex } from '../../latex/latex.ts';
import { Settings } from '../../latex/settings.ts';
import { tokenize } from '../../tex/source.ts';
import { braced, cs, sourceText, type Tokens } from '../../tex/tokens.ts';
import { addExample, readAsLatex, type ResultPlace } from '../listings/examples.ts';
import { defineVerbatimBody } from '../listings/index.ts';
import { settingsWith } from '../listings/keys.ts';
import { highlightedAs } from '../listings/painting.ts';
import { showListing } from '../listings/show.ts';
import { fileLines, keepLines, readLines, withoutCommonIndent } from '../listings/sources.ts';
import { beginBox, counterKey } from './box.ts';
import { type BoxKeys, LAYOUT } from './keys.ts';

export function loadListings(latex: Latex): void {
  loadPackage(latex, 'listings');
  for (const style of ['tcblatex', 'tcbdocumentation'])
    latex.run(
      `\\lstdefinestyle{${style}}{language={[LaTeX]TeX},basicstyle=\\small\\ttfamily,breaklines}`,
    );
}

function showCode(latex: Latex, lines: readonly string[], settings: Settings): void {
  const language = settings.string('minted language') ?? 'tex';
  if (settings.has('minted options') && latex.isDefined('inputminted')) {
    keepLines(latex, 'tcb@minted.tmp', lines);
    const keys = braced(settings.tokens('minted options') ?? []);
    latex.run('\\inputminted[', keys, `]{${language}}{tcb@minted.tmp}`);
  } else if (settings.has('listing options')) {
    if (!latex.isDefined('lstset')) loadListings(latex);
    settingsWith(latex, settings.tokens('listing options'));
    showListing(latex, lines, { language });
  } else addVerbatim(latex, lines, { lang: highlightedAs(language) }, '\\small');
}

function addBox(latex: Latex, lines: readonly string[], settings: Settings): void {
  const layout = [...settings.values.keys()].findLast((key) => LAYOUT.test(key));
  const [, first, joint, second] = LAYOUT.exec(layout ?? 'listing and text') ?? [];
  const isBeside = /side/.test(joint ?? '') || settings.isOn('sidebyside');
  const [before, after]: [ResultPlace, ResultPlace] = isBeside
    ? ['left', 'right']
    : ['above', 'below'];
  const other = first === 'listing' ? second : first;
  const text = other === 'comment' ? [sourceText(settings.tokens('comment') ?? [])] : lines;
  const show = (): void => showCode(latex, lines, settings);
  // The code around a part goes with the text, wherever that stands.
  const part = first === 'listing' ? 'lower' : 'upper';
  const own = second ? [`font${part}`, `before ${part}`, `after ${part}`] : [];
  const [font = [], opening = [], closing = []] = own.map((key) => settings.tokens(key));
  const outer = new Settings(
    latex,
    [...settings.values].filter(([key]) => !own.includes(key)),
  );
  const fill = (): void => {
    if (!other) latex.engine.grouped(show);
    else if (!second) latex.push(readAsLatex(latex, text));
    else {
      const width = settings.length(first === 'listing' ? 'righthand width' : 'lefthand width');
      addExample(latex, {
        show,
        lines: text,
        place: first === 'listing' ? after : before,
        width,
        preset: [font, opening],
        closing: [closing],
      });
    }
  };
  let end: (() => void) | undefined;
  const steps = [() => (end = beginBox(latex, outer)), fill, () => end?.()];
  latex.push(
    '\\begingroup',
    steps.map((step) => latex.action(step)),
    '\\endgroup',
  );
}

export function installListingBoxes(latex: Latex, defaults: BoxKeys): void {
  const none = new Settings(latex, []);
  const fileOf = (settings: Settings): string =>
    settings.string('listing file') ?? `${latex.string('\\jobname')}.listing`;
  const kept = (): string[] => fileLines(latex, none, fileOf(defaults.read())) ?? [];
  // The box is set before `\end` is read, which the reading of the lines has put in front.
  latex.defineEnvironment('tcblisting', ['tokens'], (list) => {
    const lines = withoutCommonIndent(readLines(latex, none));
    const settings = defaults.with(list);
    keepLines(latex, fileOf(settings), lines);
    addBox(latex, lines, settings);
  });
  latex.defineCommand('tcbinputlisting', ['tokens'], (list) => {
    const settings = defaults.with(list);
    addBox(latex, fileLines(latex, none, fileOf(settings)) ?? [], settings);
  });
  latex.defineEnvironment('tcboutputlisting', [], () =>
    keepLines(latex, fileOf(defaults.read()), readLines(latex, none)),
  );
  latex.defineCommand('tcbuselistingtext', [], () => latex.push(readAsLatex(latex, kept())));
  latex.defineCommand('tcbuselistinglisting', [], () =>
    latex.engine.grouped(() => showCode(latex, kept(), defaults.read())),
  );
  latex.defineEnvironment('tcbverbatimwrite', ['string'], (name) =>
    keepLines(latex, name, readLines(latex, none)),
  );
  latex.defineMacros({
    tcbwritetemp: '\\tcbverbatimwrite{\\jobname.tcbtemp}',
    endtcbwritetemp: '',
    tcbusetemplisting:
      '\\tcbinputlisting{listing file=\\jobname.tcbtemp,listing only,blank,notitle,before upper=}',
    tcbusetemp: '\\input{\\jobname.tcbtemp}',
  });
  const counted = (name: Tokens, init: Tokens | undefined, list: Tokens): Tokens =>
    braced([...tokenize(counterKey(latex, latex.string(name), init)), ...list]);
  const definition = ['optional', 'tokens', 'optional', 'optional', 'tokens'] as const;
  latex.defineCommand('newtcblisting', definition, (init, name, count, preset, list) =>
    defineVerbatimBody(latex, latex.string(name), latex.string(count ?? []), preset, [
      cs('tcblisting'),
      ...counted(name, init, list),
    ]),
  );
  latex.alias('renewtcblisting', 'newtcblisting');
  latex.defineCommand('newtcbinputlisting', definition, (init, name, count, preset, list) => {
    const signature = [count, preset].flatMap((part) => (part ? ['[', braced(part), ']'] : []));
    latex.push(
      '\\newcommand',
      braced(name),
      ...signature,
      braced([cs('tcbinputlisting'), ...counted(tokenize(sourceText(name).slice(1)), init, list)]),
    );
  });
  for (const verb of ['New', 'Renew', 'Declare', 'Provide']) {
    const kinds = ['optional', 'tokens', 'tokens', 'tokens'] as const;
    latex.defineCommand(`${verb}TCBListing`, kinds, (init, name, specification, list) =>
      latex.push(
        `\\${verb}DocumentEnvironment`,
        braced(name),
        braced(specification),
        braced([cs('tcblisting'), ...counted(name, init, list)]),
        '{}',
      ),
    );
    latex.defineCommand(
      `${verb}TCBInputListing`,
      kinds,
      `\\${verb}DocumentCommand{#2}{#3}{\\tcbinputlisting{#4}}`,
    );
  }
}
