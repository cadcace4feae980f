// The libraries `listings` and `minted`: boxes with code, its result, a comment, or two of those.
import { loadPackage } from '../../latex/kernel/packages.ts';
import { addVerbatim } from '../../latex/kernel/verbatim.ts';
import type { Code, Latex } from '../../latex/latex.ts';
import { Settings } from '../../latex/settings.ts';
import { tokenize } from '../../tex/source.ts';
import { braced, type Tokens } from '../../tex/tokens.ts';
import { readAsLatex, withoutDocument } from '../listings/examples.ts';
import { highlightedAs } from '../listings/painting.ts';
import { fileLines, keepLines, readLines, withoutCommonIndent } from '../listings/sources.ts';
import { beginBox, partClosing, partOpening, prepareBox } from './box.ts';
import { type BoxKeys, LAYOUT } from './keys.ts';
import { shares } from './look.ts';
import { enterBox } from './raster.ts';

export function loadListings(latex: Latex): void {
  loadPackage(latex, 'listings');
  const shared =
    'language={[LaTeX]TeX},breaklines,columns=fullflexible,keepspaces,aboveskip=0pt,belowskip=0pt';
  latex.run(
    `\\lstdefinestyle{tcblatex}{${shared},basicstyle=\\small\\ttfamily}`,
    `\\lstdefinestyle{tcbdocumentation}{${shared},basicstyle=\\footnotesize\\ttfamily,moredelim={[is][\\itshape\\rmfamily]{§}{§}}}`,
    '\\tcbset{listing engine=listings}',
  );
}

const fileOf = (latex: Latex, settings: Settings): string =>
  settings.string('listing file') ?? `${latex.string('\\jobname')}.listing`;
const temporaryFile = (latex: Latex, settings: Settings): string =>
  settings.string('tempfile') ?? `${latex.string('\\jobname')}.tcbtemp`;
const linesOf = (latex: Latex, file: string): string[] =>
  fileLines(latex, new Settings(latex, []), file) ?? [];

/** Where the lines of a box are kept, and the commands that show and run them. */
const LISTING = { file: fileOf, listing: '\\tcbuselistinglisting', text: '\\tcbuselistingtext' };
const EXAMPLE = { file: temporaryFile, listing: '\\tcb@doc@usetemplisting', text: '\\tcbusetemp' };

/** A document may hook lines of its own to both ends of each file that is written. */
function writeLines(latex: Latex, file: string, lines: readonly string[]): void {
  const [before = [], after = []] = ['begin', 'end'].map((side) => {
    const added: string[] = [];
    latex.engine.grouped(() => {
      latex.defineCommand('tcb@iow@write', ['string'], (line) => added.push(line));
      latex.run(`\\tcb@verbatim@${side}@hook`);
    });
    return added;
  });
  keepLines(latex, file, [...before, ...lines, ...after]);
}

/** The examples of the documentation library have keys of their own, which start with `prefix`. */
function showCode(latex: Latex, settings: Settings, file: string, prefix = ''): void {
  const options = (key: string, standard: string): Tokens =>
    settings.has(prefix + key) ? (settings.tokens(prefix + key) ?? []) : tokenize(standard);
  const language = settings.string(`${prefix}minted language`) ?? 'latex';
  const engine = settings.string('listing engine');
  if (engine === 'minted' && latex.isDefined('inputminted')) {
    const keys = options('minted options', 'fontsize=\\small,breaklines,autogobble');
    latex.push('\\inputminted[', braced(keys), `]{${language}}{${file}}`);
  } else if (engine && latex.isDefined('lstinputlisting')) {
    const keys = options('listing options', `style=${prefix ? 'tcbdocumentation' : 'tcblatex'}`);
    latex.push('\\lstinputlisting[', braced([...tokenize('nolol,'), ...keys]), `]{${file}}`);
  } else addVerbatim(latex, linesOf(latex, file), { lang: highlightedAs(language) }, '\\small');
}

function addBox(
  latex: Latex,
  settings: Settings,
  lines?: readonly string[],
  source = LISTING,
): void {
  const palette = prepareBox(latex, settings);
  if (lines) writeLines(latex, source.file(latex, settings), lines);
  const { listing, text } = source;
  const layout = [...settings.values.keys()].findLast((key) => LAYOUT.test(key));
  const [, first = '', joint = 'and', second] = LAYOUT.exec(layout ?? 'listing and text') ?? [];
  const use = (part: string): string => ({ listing, text })[part] ?? '\\tcbuselistingcomment';
  const box = (own: Settings, content: string): Code[] => {
    let end: (() => void) | undefined;
    const begin = latex.action(() => (end = beginBox(latex, own, palette)));
    return [[begin], content, [latex.action(() => end?.())]];
  };
  if (!second) return latex.push(...box(settings, use(first)));
  if (joint === 'and') return latex.push(...box(settings, `${use(first)}\\tcblower${use(second)}`));
  // The other part stands outside the frame, and is set as a lower part.
  const framed = box(
    new Settings(latex, [...settings.values, ['sidebyside', tokenize('false')]]),
    listing,
  );
  const other = use(first === 'listing' ? second : first);
  const bare = [
    '\\begingroup',
    ...partOpening(settings, 'lower'),
    other,
    ...partClosing(settings, 'lower'),
    '\\par\\endgroup',
  ];
  const [upper, lower] = first === 'listing' ? [framed, bare] : [bare, framed];
  if (joint !== 'outside') return latex.push('\\par\\noindent', ...upper, ...lower);
  const [left, right] = shares(settings, latex.length('linewidth')).map(
    (width) => `\\begin{minipage}{${width.toFixed(2)}pt}`,
  );
  latex.push(
    `\\par\\medskip\\noindent${left}`,
    ...upper,
    `\\end{minipage}\\hfill${right}`,
    ...lower,
    '\\end{minipage}\\par\\medskip',
  );
}

/** The pages that another run of TeX would make of a listing are shown if they are there. */
function addCompiled(latex: Latex, settings: Settings, name: string): void {
  const stem = (name || fileOf(latex, settings)).replace(/\.\w+$/, '');
  const file = `${stem}.${settings.string('pdf extension') ?? 'pdf'}`;
  if (latex.context.files.exists(file)) latex.push(`\\tcbincludepdf{${file}}`);
  else latex.leaveOut('the result of an example that is compiled apart', 'words');
}

export function installListingBoxes(latex: Latex, keys: BoxKeys): void {
  const body = (settings = keys.current): string[] => {
    const lines = readLines(latex, new Settings(latex, []));
    const isCommented = settings.isOn('verbatim ignore percent');
    return isCommented ? lines.map((line) => line.replaceAll('%', '')) : lines;
  };
  const inGroup = (work: () => void): void => {
    latex.push('\\begingroup\\stepcounter{tcblisting}', [latex.action(work)], '\\endgroup');
  };
  latex.run('\\newcounter{tcblisting}');
  // The box is set before `\end` is read, which the reading of the lines has put in front.
  latex.defineEnvironment('tcblisting', ['tokens'], (list) => {
    const lines = withoutCommonIndent(body());
    inGroup(() => addBox(latex, enterBox(latex, keys, list), lines));
  });
  latex.defineEnvironment('tcb@example', ['tokens'], (list) => {
    const lines = withoutCommonIndent(body());
    inGroup(() =>
      addBox(latex, enterBox(latex, keys, tokenize('docexample'), list), lines, EXAMPLE),
    );
  });
  latex.defineCommand('tcbinputlisting', ['tokens'], (list) =>
    inGroup(() => addBox(latex, enterBox(latex, keys, list))),
  );
  const uses = { tcbuselistinglisting: fileOf, tcbusetemplisting: temporaryFile };
  for (const [name, file] of Object.entries(uses))
    latex.defineCommand(name, [], () => showCode(latex, keys.current, file(latex, keys.current)));
  latex.defineCommand('tcb@doc@usetemplisting', [], () =>
    showCode(latex, keys.current, temporaryFile(latex, keys.current), 'documentation '),
  );
  for (const [name, file] of Object.entries({
    tcbuselistingtext: fileOf,
    tcbusetemp: temporaryFile,
  }))
    latex.defineCommand(name, [], () =>
      latex.push(readAsLatex(latex, withoutDocument(linesOf(latex, file(latex, keys.current))))),
    );
  for (const [name, file] of Object.entries({
    tcboutputlisting: fileOf,
    tcbwritetemp: temporaryFile,
  }))
    latex.defineEnvironment(name, [], () => writeLines(latex, file(latex, keys.current), body()));
  latex.defineEnvironment('tcbverbatimwrite', ['string'], (name) =>
    writeLines(latex, name, body()),
  );
  latex.defineCommand('tcbuselistingcomment', [], () =>
    latex.push(keys.current.tokens('comment') ?? []),
  );
  latex.defineCommand('tcb@compiled', ['string'], (name) => addCompiled(latex, keys.current, name));
  latex.defineExpandable('kvtcb@listingfile', [], () => tokenize(fileOf(latex, keys.current)));
  latex.defineExpandable('kvtcb@tempfile', [], () => tokenize(temporaryFile(latex, keys.current)));
  latex.defineMacros({ thetcblistingcount: '\\thetcblisting' });
}
