// Keys of tcolorbox that stand for other keys. `#1` is the value, or its first group if `#2` follows.
import { words } from '../../latex/binding.ts';

type Table = Record<string, string>;

const each = (names: string, entries: (name: string) => Table): Table =>
  Object.assign({}, ...words(names).map((name) => entries(name.replaceAll('_', ' ')))) as Table;

const sized = (rule: string, sep: string, side: string, end: string, arc: string): string =>
  `boxrule=${rule},boxsep=${sep},left=${side},right=${side},top=${end},bottom=${end},arc=${arc}`;

const look = (): Table => ({
  boxrule: 'toprule={#1},rightrule={#1},bottomrule={#1},leftrule={#1}',
  left: 'leftupper={#1}',
  right: 'rightupper={#1}',
  coltext: 'colupper={#1},collower={#1}',
  'size/normal': sized('0.5mm', '1mm', '4mm', '2mm', '1mm'),
  'size/title': sized('0.4mm', '1mm', '2mm', '0.25mm', '0.75mm'),
  'size/small': sized('0.3mm', '1mm', '1mm', '0pt', '0.5mm'),
  'size/fbox': sized('0.4pt', '3pt', '0pt', '0pt', '1pt'),
  'size/tight': sized('0.4pt', '0pt', '0pt', '0pt', '0pt'),
  'size/minimal': sized('0pt', '0pt', '0pt', '0pt', '0pt'),
  'sharpish corners': 'arc=0pt',
  'frame empty': 'frame hidden',
  'interior empty': 'interior hidden',
  empty: 'frame hidden,interior hidden,title hidden',
  blank: 'empty,size=minimal',
  blanker: 'blank',
  blankest: 'blank,notitle',
  tile: 'boxrule=0pt,sharp corners',
  borderline: ['north', 'east', 'south', 'west']
    .map((at) => `borderline ${at}={{#1}{#2}{#3}}`)
    .join(),
  'borderline horizontal': 'borderline north={{#1}{#2}{#3}},borderline south={{#1}{#2}{#3}}',
  'borderline vertical': 'borderline west={{#1}{#2}{#3}},borderline east={{#1}{#2}{#3}}',
  nobeforeafter: 'before=,after=',
  'force nobeforeafter': 'nobeforeafter',
  'on line': 'nobeforeafter',
  'beforeafter skip': 'before skip={#1},after skip={#1}',
  'beforeafter skip balanced': 'beforeafter skip={#1}',
  'before skip balanced': 'before skip={#1}',
  'after skip balanced': 'after skip={#1}',
  center: 'placement=center',
  'flush right': 'placement=right',
  'flush left': 'placement=left',
  verbatim: 'fontupper=\\ttfamily,on line,top=0pt,bottom=0pt,left=1mm,right=1mm,boxrule=0.3mm',
  halign: 'halign upper={#1}',
  ...each('upper lower title', (part) => ({
    [`center ${part}`]: `halign ${part}=center`,
    [`flushleft ${part}`]: `halign ${part}=left`,
    [`flushright ${part}`]: `halign ${part}=right`,
    [`before ${part}*`]: `before ${part}={#1}`,
    [`after ${part}*`]: `after ${part}={#1}`,
    [`environment ${part}`]: `environment ${part} args={#1}{}`,
    [`environment ${part} args`]: `before ${part}={\\begin{#1}#2},after ${part}=\\end{#1}`,
  })),
});

const contents = (): Table => ({
  notitle: 'title=',
  ...each('adjusted_title squeezed_title squeezed_title*', (key) => ({ [key]: 'title={#1}' })),
  'attach title to upper': 'detach title,title joint={#1}',
  'short title': 'list text={#1},nameref={#1}',
  'list text': 'list entry={\\protect\\numberline{\\thetcbcounter}{#1}}',
  invisible: 'upperbox=invisible,lowerbox=invisible,titlebox=invisible',
  visible: 'upperbox=visible,lowerbox=visible,titlebox=visible',
  redirectlowerto: 'savelowerto={#1},lowerbox=ignored',
  tabularx: 'tabularx*={}{#1}',
  tabulars: 'tabulars*={}{#1}',
  tabularray: 'tabularray*={}{#1}',
  'tabularx*': 'in table,before upper={#1\\tabularx{\\linewidth}{#2}},after upper=\\endtabularx',
  'tabulars*':
    'in table,before upper={#1\\begin{tabular*}{\\linewidth}{#2}},after upper=\\end{tabular*}',
  'tabularray*': 'in table,before upper={#1\\begin{tblr}{#2}},after upper=\\end{tblr}',
  'in table': 'boxsep=0pt,top=0pt,bottom=0pt,left=0pt,right=0pt',
  'varwidth upper': 'environment upper args={varwidth}{{\\linewidth}}',
  ...each('upper lower', (part) => ({
    [`tikz ${part}`]: `before ${part}={\\centering\\begin{tikzpicture}[{#1}]},after ${part}=\\end{tikzpicture}`,
    [`tikznode ${part}`]: `center ${part},environment ${part} args={tabular}{{@{}c@{}}}`,
    ...each('align gather', (name) => ({
      [`ams subequations ${name} ${part}`]: `before ${part}=\\begin{subequations}\\begin{${name}},after ${part}=\\end{${name}}\\end{subequations}`,
    })),
    [`ams subequations ${part}`]: `environment ${part}=subequations`,
    [`math ${part}`]: `before ${part}=$\\displaystyle,after ${part}=$`,
    ...each('equation equation* align align* gather gather*', (name) => ({
      [`ams ${name} ${part}`]: `environment ${part}=${name}`,
    })),
  })),
  ...each('tikznode math ams_equation ams_equation*', (key) => ({
    [key]: `${key} upper={#1},${key} lower={#1}`,
  })),
  ...each(
    'ams_align ams_align* ams_gather ams_gather* ams_subequations ams_subequations_align ams_subequations_gather',
    (key) => ({ [key]: `${key} upper` }),
  ),
  ...each('overlay underlay finish', (layer) => ({
    [`no ${layer}`]: `clear=${layer}`,
    ...each('unbroken unbroken_and_first unbroken_and_last', (when) => ({
      [`${layer} ${when}`]: `${layer}={#1}`,
    })),
  })),
  'underlay boxed title': 'underlay={#1}',
  ...each('extras extras_unbroken extras_unbroken_and_first extras_unbroken_and_last', (key) => ({
    [key]: '#1',
  })),
});

/** These leave marks where the box starts. */
const marks = (): Table => ({
  step: 'phantom=\\refstepcounter{#1}',
  label: 'phantom=\\tcb@label{#1}',
  phantomlabel: 'label={#1}',
  'step and label': 'step={#1},IfBlankF={#2}{label={#2}}',
  hypertarget: 'phantom=\\ifdefined\\hypertarget\\hypertarget{#1}{}\\fi',
  index: 'phantom=\\index{#1}',
  'index*': 'phantom={\\index[{#1}]{#2}}',
  record: 'phantom=\\tcbrecord{#1}',
  'add to list': 'phantom=\\tcb@addtolist{#1}{#2}',
  nophantom: 'clear=phantom',
});

const listings = (): Table => ({
  'listing style': 'listing options={style=#1}',
  'no listing options': 'listing options=',
  'default minted options': 'minted options={#1}',
  ...each(
    'text_side_listing listing_side_text comment_side_listing listing_side_comment',
    (key) => ({
      [key]: `sidebyside,${key.replace('side', 'and')}`,
    }),
  ),
  'image comment': 'comment={\\includegraphics[#1]{#2}}',
  'tcbimage comment': 'comment=\\tcbincludegraphics{#1}',
  'pdf comment': 'comment=\\tcb@compiled{#1}',
  'compilable listing': 'listing file=\\jobname-listing-\\thetcblistingcount.tex',
});

const theorems = (): Table => ({
  theorem: 'step and label={#2}{#4},title=\\tcb@theorem{#1}{\\csname the#2\\endcsname}{#3}',
  ...each('separator terminator', (sign) => ({
    [`${sign} sign none`]: `${sign} sign=`,
    [`${sign} sign colon`]: `${sign} sign=:`,
    [`${sign} sign dash`]: `${sign} sign=~--`,
  })),
  'description delimiters': 'description opening={#1},description closing={#2}',
  'description delimiters parenthesis': 'description delimiters=()',
  'description delimiters none': 'description delimiters={}{}',
  ...each('name_and_number number_and_name name number', (order) => ({
    [`theorem ${order}`]: `theorem heading=${order}`,
  })),
  'theorem style/standard':
    'separator sign=:,description delimiters none,terminator sign=,theorem name and number,attach title',
  'theorem style/plain apart':
    'theorem style=standard,separator sign=,description delimiters parenthesis',
  'theorem style/plain': 'theorem style=plain apart,terminator sign=:,attach title to upper={\\ }',
  'theorem style/break': 'theorem style=plain,attach title to upper=\\par',
  'theorem style/change standard': 'theorem style=standard,theorem number and name',
  ...each('change margin', (style) => ({
    [`theorem style/${style}`]: 'theorem style=plain,theorem number and name',
    [`theorem style/${style} apart`]: 'theorem style=plain apart,theorem number and name',
    [`theorem style/${style} break`]: 'theorem style=break,theorem number and name',
  })),
});

const documentation = (): Table => ({
  'doc no index': 'doc into index=false',
  'doc new and updated': 'doc new={#1},doc updated={#2}',
  'documentation listing style': 'documentation listing options={style=#1}',
  'doc key choices': 'doc parameter=\\docKeyChoices{#1}',
  'doc key choices*': 'doc parameter=\\docKeyChoices*{#1}',
  'doc parameter eq': 'doc parameter={=#1}',
  ...each('meta marg', (form) => ({
    [`doc parameter eq ${form}`]: `doc parameter={=\\${form}{#1}}`,
    [`doc parameter eq ${form}*`]: `doc parameter=\\colOpt{=\\${form}{#1}}`,
  })),
  ...each('marg oarg marg_marg oarg_marg marg_oarg', (forms) => ({
    [`doc parameter ${forms}`]: `doc parameter={${words(forms)
      .map((form, i) => `\\${form}{#${i + 1}}`)
      .join('')}}`,
  })),
  'doc description no default init': 'doc description=\\tcbdocdescNoDefaultInit',
  'doc description init empty': 'doc description=\\tcbdocdescInitEmpty',
  'doc description init': 'doc description=\\tcbdocdescInit{#1}',
  'doc description default': 'doc description=\\tcbdocdescDefault{#1}',
  'doc description default init empty': 'doc description=\\tcbdocdescDefaultInitEmpty{#1}',
  'doc description default init': 'doc description=\\tcbdocdescDefaultInit{#1}{#2}',
  'index command name': 'index command={\\index[#1]}',
  ...each('all none', (which) => ({
    [`index gather ${which}`]: words('color command counter environment key length path value')
      .map((kind) => `index gather ${kind}s=${which === 'all'}`)
      .join(),
  })),
});

export function shorthands(): ReadonlyMap<string, string> {
  const tables = [look, contents, marks, listings, theorems, documentation];
  return new Map(tables.flatMap((table) => Object.entries(table())));
}
