import type { PackageEntry } from '../latex/binding.ts';
import type { Latex } from '../latex/latex.ts';

const FIELDS = ['File', 'Revision', 'Date', 'Time', 'Owner', 'Status', 'Locker'];

/** rcsinfo.sty, from which latex2man's pages take their date: `\rcsInfo $Id: file,v 1.2 date … $`. */
function bindRcsinfo(latex: Latex): void {
  const setFields = (id: string): void => {
    const values = id.replace(',v ', ' ').split(/\s+/).slice(1);
    FIELDS.forEach((field, i) => latex.setMacro(`rcsInfo${field}`, values[i] ?? '', true));
    const date = /^(\d{4})[-/](\d\d)[-/](\d\d)$/.exec(values[2] ?? '');
    ['Year', 'Month', 'Day'].forEach((field, i) => {
      const value = date ? Number(date[i + 1]) : latex.string(`\\the\\${field.toLowerCase()}`);
      latex.setMacro(`rcsInfo${field}`, String(value), true);
    });
  };
  setFields('');
  latex.defineCommand('@rcs@id', ['string'], setFields);
  latex.defineMacros({
    'rcsInfo#1$#2$': '\\@rcs@id{#2}\\ignorespaces',
    rcsInfoLongDate:
      '{\\year\\rcsInfoYear\\relax\\month\\rcsInfoMonth\\relax\\day\\rcsInfoDay\\relax\\today}',
  });
}

export const rcsinfo: PackageEntry = {
  files: 'rcsinfo.sty',
  state: 'bound',
  binding: bindRcsinfo,
};
