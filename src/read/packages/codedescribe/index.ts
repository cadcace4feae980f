// codedescribe: names in the margin, with their syntax and description beside them.
import { words, type PackageEntry } from '../../latex/binding.ts';
import { loadPackage, loadPackages } from '../../latex/kernel/packages.ts';
import { addVerbatim } from '../../latex/kernel/verbatim.ts';
import type { Latex } from '../../latex/latex.ts';
import { MONTHS } from '../../latex/month-names.ts';
import { parseSettings, Settings } from '../../latex/settings.ts';
import { active, braced, Catcode, type Tokens } from '../../tex/tokens.ts';
import { indexName } from '../doc/cross-references.ts';
import { addDescription } from '../doc/definition.ts';
import { readExample } from '../listings/examples.ts';
import { installObjects, namesOf, printed, spelling, typeOf } from './objects.ts';

const NOTES = new Map([
  ['new', 'new:'],
  ['update', 'updated:'],
  ['note', 'NB:'],
]);

function describeName(latex: Latex, name: Tokens, settings: Settings, isInMargin: boolean): void {
  const type = typeOf(latex, settings);
  const identity = { kind: type.kind, name: spelling(name).replace(/(?<=\w)\*+$/, '') };
  const isExpandable = words('EXP pTF nopTF').some((key) => settings.has(key));
  const sign = isExpandable ? ' ★' : settings.has('rEXP') ? ' ☆' : '';
  const head = [...printed(latex, name, type), latex.action(() => latex.tree.text(sign))];
  addDescription(latex, identity, isInMargin ? head : []);
  if (!isInMargin) latex.run(head);
  if (!latex.flag('codedesc@index') || settings.has('no index')) return;
  const shown = [{ type: 'inlineCode' as const, value: identity.name }];
  indexName(latex, [{ sort: identity.name.replace(/^\\/, ''), shown }], 'description');
}

function beginDescription(latex: Latex, keys: Tokens | undefined, list: Tokens): () => void {
  const given = parseSettings(latex, keys);
  const settings = new Settings(latex, given);
  latex.run('\\par\\addvspace\\medskipamount\\noindent');
  for (const name of namesOf(list, settings)) describeName(latex, name, settings, true);
  latex.push('\\ignorespaces');
  return () => {
    const notes = given.filter(([key]) => NOTES.has(key));
    latex.run('\\par');
    if (notes.length > 0) {
      const parts = notes.flatMap(([key, text = []]) => [`${NOTES.get(key)}~`, text, '\\quad']);
      latex.run('{\\noindent\\footnotesize ', ...parts.slice(0, -1), '\\par}');
    }
    latex.run('\\addvspace\\medskipamount');
  };
}

/** Each line of the source is a line of the display. */
function beginSyntax(latex: Latex): () => void {
  const { engine, tree } = latex;
  const frame = tree.open({ type: 'group', role: 'syntax', children: [] });
  latex.run('\\ttfamily\\raggedright\\parindent\\z@\\parskip\\z@');
  engine.setCatcode('\r', Catcode.active);
  latex.defineCommand(active('\r'), [], () => tree.endParagraph());
  return () => {
    tree.close(frame);
    tree.afterHeading();
  };
}

function installLists(latex: Latex): void {
  for (const star of ['', '*']) {
    latex.defineEnvironment(`describelist${star}`, ['optionalNested', 'tokens'], (indent, keys) => {
      const settings = Settings.of(latex, keys);
      latex.defineCommand('describe', ['tokens'], (name) => {
        const head = [latex.action(() => describeName(latex, name, settings, !star))];
        latex.push(...(star ? ['\\item[{', head, '}]'] : ['\\par\\smallskip\\noindent', head]));
      });
      if (!star) return () => latex.run('\\par\\smallskip');
      latex.run(
        '\\list{}{\\setlength\\leftmargin',
        indent ? braced(indent) : '{20mm}',
        '\\labelwidth\\leftmargin\\labelsep\\z@\\def\\makelabel#1{#1\\ \\hfil}}',
      );
      return () => latex.run('\\endlist');
    });
  }
}

function installFrontMatter(latex: Latex): void {
  latex.defineCommand('tstitle', ['tokens'], (list) => {
    const keys = Settings.of(latex, list);
    for (const part of words('title author date'))
      latex.setMacro(`@${part}`, keys.tokens(part) ?? [], true);
    latex.push('\\maketitle');
  });
  latex.defineMacros({
    tsabstract: '\\abstract',
    endtsabstract: '\\endabstract',
    endtypesetabstract: '\\endabstract',
  });
  latex.defineCommand('tsdate', [], () => {
    const [month, year] = [latex.engine.registers.integer('month'), latex.string('\\the\\year')];
    latex.tree.text(`${words(MONTHS)[month - 1]} ${year}`);
  });
}

function bindCodedescribe(latex: Latex, options: readonly string[]): void {
  loadPackages(latex, 'xcolor pifont');
  if (!options.includes('nolisting')) loadPackage(latex, 'codelisting');
  if (options.includes('infograb')) loadPackage(latex, 'pkginfograb');
  latex.defineFlags('codedesc@index', options.includes('index'));
  installObjects(latex);
  installLists(latex);
  installFrontMatter(latex);
  latex.defineEnvironment('codedescribe', ['optionalNested', 'tokens'], (keys, list) =>
    beginDescription(latex, keys, list),
  );
  latex.defineEnvironment('codesyntax', ['optionalOnLine'], () => beginSyntax(latex));
  latex.defineEnvironment('codesyntax*', ['optionalOnLine'], () => {
    addVerbatim(latex, readExample(latex), { lang: 'tex' });
  });
  latex.defineEnvironment('tsremark', ['optional'], (label) => {
    latex.push(
      '\\quote\\small\\textbf',
      label ? braced(label) : '{Note:}',
      '\\space\\ignorespaces',
    );
    return () => latex.run('\\endquote');
  });
  latex.defineCommand('tsmarginnote', ['tokens'], '\\marginpar{\\footnotesize#1}');
  for (const name of words('obj args macro meta verb fmt marginnote title abstract date'))
    latex.alias(`typeset${name}`, `ts${name}`);
  latex.defineLeftOut('setcolorscheme indexcodesetup', ['tokens'], 'look');
  latex.defineLeftOut('newcolorscheme', ['tokens', 'tokens'], 'look');
  latex.defineLeftOut('setcodelabels selectlabelset', ['tokens'], 'words');
  latex.defineLeftOut('newlabelset', ['tokens', 'tokens'], 'words');
  latex.defineLeftOut('tsOn', [], 'words');
  latex.ignore('tsOff');
}

export const codedescribe: PackageEntry = {
  files: 'codedescribe.sty',
  state: 'bound',
  binding: bindCodedescribe,
  options: { words: 'label_set', look: 'colors base_skip' },
  leavesOut: 'Names have no colours, the labels are English, and dates follow a description.',
};
