// The nouns and conjunctions of references in other languages.
import { words } from '../latex/binding.ts';

const ENGLISH =
  'and to part chapter section appendix page equation figure table item footnote listing';

/** In the order of the English words. A plural follows a slash. */
const LANGUAGES: Readonly<Record<string, string>> = {
  de: `und bis Teil/Teile Kapitel/Kapitel Abschnitt/Abschnitte Anhang/Anhänge Seite/Seiten
    Gleichung/Gleichungen Abbildung/Abbildungen Tabelle/Tabellen Punkt/Punkte Fußnote/Fußnoten
    Listing/Listings`,
  fr: `et à partie/parties chapitre/chapitres section/sections annexe/annexes page/pages
    équation/équations figure/figures tableau/tableaux point/points note/notes liste/listes`,
  es: `y a parte/partes capítulo/capítulos apartado/apartados apéndice/apéndices página/páginas
    ecuación/ecuaciones figura/figuras cuadro/cuadros punto/puntos nota/notas listado/listados`,
};

export function translatedName(
  language: string,
  english: string,
  many: boolean,
): string | undefined {
  const list = LANGUAGES[language.slice(0, 2)];
  return list && words(list)[words(ENGLISH).indexOf(english)]?.split('/')[Number(many)];
}
