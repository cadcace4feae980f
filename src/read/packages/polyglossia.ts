import type { PackageEntry } from '../latex/binding.ts';
import type { Latex } from '../latex/latex.ts';
import { addLanguage, installSwitches, select, setMainLanguage } from './babel/index.ts';

function bindPolyglossia(latex: Latex): void {
  installSwitches(latex);
  const add = (name: string): void => {
    addLanguage(latex, name);
    latex.defineCommand(`text${name}`, ['optional'], () =>
      latex.push(`\\foreignlanguage{${name}}`),
    );
    latex.defineEnvironment(name, ['optional'], () => select(latex, name));
  };
  latex.defineCommand('setmainlanguage', ['optional', 'string'], (_options, name) => {
    add(name);
    setMainLanguage(latex, name);
  });
  latex.alias('setdefaultlanguage', 'setmainlanguage');
  latex.defineCommand('setotherlanguage', ['optional', 'string'], (_options, names) => {
    for (const name of names.split(',')) add(name.trim());
  });
  latex.alias('setotherlanguages', 'setotherlanguage');
}

export const polyglossia: PackageEntry = {
  files: 'polyglossia.sty',
  state: 'bound',
  binding: bindPolyglossia,
  requires: 'xkeyval etoolbox',
  leavesOut:
    'Headings are translated for Dutch, English, French, German, Italian, Portuguese and Spanish. Only German has shorthands.',
};
