// What the keys and packages that build on tcolorbox call.
import { words } from '../../latex/binding.ts';
import type { Latex } from '../../latex/latex.ts';
import { tokenize } from '../../tex/source.ts';
import type { BoxKeys } from './keys.ts';

/** Each `\kvtcb@NAME` gives the value of a key: its name, and its value if none was given. */
const VALUES: Readonly<Record<string, readonly [key: string, standard?: string]>> = {
  title: ['title'],
  fonttitle: ['fonttitle'],
  fontupper: ['fontupper'],
  fontlower: ['fontlower'],
  width: ['width', '\\linewidth'],
  boxsep: ['boxsep', '1mm'],
  arc: ['arc', '1mm'],
  top: ['top', '2mm'],
  bottom: ['bottom', '2mm'],
  leftupper: ['leftupper', '4mm'],
  lefttitle: ['leftupper', '4mm'],
  rightupper: ['rightupper', '4mm'],
  righttitle: ['rightupper', '4mm'],
  'left@rule': ['leftrule', '.5mm'],
  'right@rule': ['rightrule', '.5mm'],
  'top@rule': ['toprule', '.5mm'],
  'bottom@rule': ['bottomrule', '.5mm'],
  savedelimiter: ['tcb@name', 'tcolorbox'],
  listingcomment: ['comment'],
  listingoptions: ['listing options', 'style=tcblatex'],
  listingencoding: ['listing inputencoding', 'utf8'],
  'minted@options': ['minted options'],
  'minted@language': ['minted language', 'latex'],
  'doc@name': ['doc name'],
  'doc@parameter': ['doc parameter'],
  'doc@description': ['doc description'],
  'doc@keypath': ['doc keypath'],
  'doc@left': ['doc left', '2em'],
  'doc@right': ['doc right', '0pt'],
  'index@command': ['index command', '\\index'],
  'text@new': ['doclang/new', 'New'],
  'text@updated': ['doclang/updated', 'Updated'],
  'text@index': ['doclang/index', 'Index'],
  colhyper: ['color hyperlink', 'Hyperlink'],
  'col@opt': ['color option', 'Option'],
  'col@fade': ['color fade', 'Fade'],
};

export function installInternals(latex: Latex, keys: BoxKeys): void {
  const define = (name: string, key: string, standard = ''): void =>
    latex.defineExpandable(
      `kvtcb@${name}`,
      [],
      () => keys.current.tokens(key) ?? tokenize(standard),
    );
  for (const [name, [key, standard]] of Object.entries(VALUES)) define(name, key, standard);
  for (const kind of words('command environment key value counter length color path'))
    define(`col@${kind}`, `color ${kind}`, 'Definition');
  latex.run('\\newcounter{tcolorbox@number}\\newcounter{tcblayer}\\newcounter{tcbbreakpart}');
  latex.defineMacros({
    'tcb@version': '6.10.0',
    thetcolorboxnumber: '\\the\\c@tcolorbox@number',
    'tcbdimto#1#2': '\\edef#1{\\the\\dimexpr#2\\relax}',
    'tcbglueto#1#2': '\\edef#1{\\the\\glueexpr#2\\relax}',
    'tcb@label': '\\label',
    tcbtextwidth: '\\linewidth',
    tcbtextheight: '0pt',
    tcboxedtitleheight: '\\baselineskip',
    tcboxedtitlewidth: '\\linewidth',
    tcbsegmentstate: '0',
    'tcb@verbatim@begin@hook': '',
    'tcb@verbatim@end@hook': '',
    thetcolorboxpage: '\\thepage',
    tcbfitdim: '\\f@size pt',
    'tcbfontsize#1': '\\fontsize{\\dimexpr#1\\dimexpr\\tcbfitdim\\relax\\relax}{0}\\selectfont',
    tcbtitle: '',
    tcbtitletext: '',
    tcbbreak: '\\par',
    tcbifoddpage: '\\@firstoftwo',
    tcbifoddpageoroneside: '\\@firstoftwo',
    tcbrecord: '\\@gobble',
    tcbstoprecording: '\\immediate\\closeout\\tcb@records\\let\\tcbrecord\\@gobble',
    'tcb@recordfile': '\\jobname.records',
  });
  latex.defineCommand('tcbstartrecording', ['optionalString'], (file) =>
    latex.push(
      file ? `\\def\\tcb@recordfile{${file}}` : '',
      '\\newwrite\\tcb@records\\immediate\\openout\\tcb@records\\tcb@recordfile\\relax',
      '\\def\\tcbrecord{\\immediate\\write\\tcb@records}',
    ),
  );
  latex.defineCommand('tcbinputrecords', ['optionalString'], (file) =>
    latex.push(`\\input{${file ?? '\\tcb@recordfile'}}`),
  );
  latex.defineFlags('tcb@minipage tcb@nobreak');
  latex.ignore('tcbstartdraftmode tcbinterruptdraftmode tcbcontinuedraftmode tcbstopdraftmode');
  latex.ignore('tcbsetmanagedlayers', ['tokens']);
  latex.defineLeftOut('tcbsubskin', ['tokens', 'tokens', 'tokens'], 'look');
}
