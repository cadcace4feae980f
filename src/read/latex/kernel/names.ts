import type { Latex } from '../latex.ts';

/** The words that classes print, which a document or babel may change. */
export function installNames(latex: Latex): void {
  latex.defineMacros({
    abstractname: 'Abstract',
    appendixname: 'Appendix',
    bibname: 'Bibliography',
    chaptername: 'Chapter',
    contentsname: 'Contents',
    figurename: 'Figure',
    indexname: 'Index',
    listfigurename: 'List of Figures',
    listtablename: 'List of Tables',
    partname: 'Part',
    refname: 'References',
    tablename: 'Table',
  });
}
