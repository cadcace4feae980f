import type { Binding, PackageEntry } from '../../latex/binding.ts';
import { calculateInteger } from '../../latex/calc.ts';
import type { Latex } from '../../latex/latex.ts';
import { filterEmbedded, isEmbedded, startEmbedding } from './embedding.ts';
import { beginListing, FILE_FIELDS } from './environment.ts';
import { adoptFontsOfCopy, FONT_MACROS } from './fonts.ts';
import { installInclusion } from './inclusion.ts';
import { NO_NUMBERS } from './writer.ts';

const DEFAULTS = '\\LGnuminterval=10 \\LGindent=1.6667\\parindent\\LGsloppy=7.2pt\\relax';

const OPTIONS = new Map([
  ['procnames', '\\LG@procnamestrue'],
  ['noprocindex', '\\LGnoprocindextrue'],
  ['noindent', '\\LGindent=0pt'],
  // Long lines wrap, so none is ever too wide.
  ['fussy', '\\LGsloppy=0pt'],
  ['norules', '\\LGnorulestrue'],
  ['nolineno', `\\LGnuminterval=${NO_NUMBERS}`],
  ['lineno5', '\\LGnuminterval=5'],
  ['leftno', '\\LGleftnumtrue'],
]);

function endCode(latex: Latex): void {
  const wasDisplay = !latex.flag('LGinline');
  if (latex.flag('LGd@fault')) latex.run('\\endgroup');
  if (wasDisplay) latex.tree.afterDisplay();
  latex.setFlag('LGinline', false);
}

const bindLgrind: Binding = (latex, options) => {
  latex.register('LGnuminterval', 'count');
  latex.register('LGindent');
  latex.register('LGsloppy');
  latex.defineFlags(
    'LGleftnum LGnorules LGnoprocindex LGinline LGd@fault LG@procnames LG@included',
  );
  for (const name of ['head', ...FILE_FIELDS]) latex.setMacro(`lgrind${name}`, '');
  latex.defineMacros({
    ...FONT_MACROS,
    Procname: '\\LG@procedure',
    LGbegin: '\\ifLGinline\\else\\par\\fi\\begingroup\\LGd@faulttrue',
    lgrinde: '\\ifLGinline\\else\\par\\LGsize\\fi\\begin{lgrind}',
    endlgrinde: '\\end{lgrind}',
  });
  latex.defineCommand('LG@procedure', [], () =>
    latex.tree.inline({ type: 'pageField', field: 'procedure' }),
  );
  latex.defineCommand('LGend', [], () => endCode(latex));
  latex.defineEnvironment('lgrind', ['optional'], (first) =>
    beginListing(latex, first ? calculateInteger(latex, first) : 1),
  );
  installInclusion(latex);
  latex.run(DEFAULTS, ...options.map((option) => `${OPTIONS.get(option) ?? ''}\\relax`));
  adoptFontsOfCopy(latex);
};

/** An embedded document may leave the package out, so it is there from the start. */
export function startLgrind(latex: Latex): void {
  if (!isEmbedded(latex)) return;
  bindLgrind(latex, []);
  startEmbedding(latex);
}

export const lgrind: PackageEntry = {
  files: 'lgrind.sty',
  state: 'bound',
  binding: bindLgrind,
  filter: filterEmbedded,
  start: startLgrind,
  signs: {
    text: /\\begin ?\{lgrind\}|\\(?:lgrindfile|lagrind|LGbegin)\b/,
    part: { text: /\\L\{\\LB\{/, environment: 'lgrind', operands: '\\relax' },
    rank: 1,
  },
};
