import { words } from '../../latex/binding.ts';
import { pairs } from '../../latex/kernel/characters.ts';

/** The macros that a language's `names` give, in order, each without its `name`. */
export const NAMED = `abstract appendix bib chapter contents figure index listfigure listtable part ref
  table proof page see also glossary preface`;

export interface Language {
  tag: string;
  /** Separated by `|`. */
  names?: string;
  /** What stands before a chapter's number, where its name comes after it. */
  ordinal?: string;
  /** Which characters are shorthands. */
  shorthands?: 'german' | 'french';
}

const ENGLISH =
  'Abstract|Appendix|Bibliography|Chapter|Contents|Figure|Index|List of Figures|List of Tables|Part|References|Table|Proof|Page|see|see also|Glossary|Preface';
const GERMAN =
  'Zusammenfassung|Anhang|Literaturverzeichnis|Kapitel|Inhaltsverzeichnis|Abbildung|Index|Abbildungsverzeichnis|Tabellenverzeichnis|Teil|Literatur|Tabelle|Beweis|Seite|siehe|siehe auch|Glossar|Vorwort';
const FRENCH =
  'Résumé|Annexe|Bibliographie|Chapitre|Table des matières|Figure|Index|Table des figures|Liste des tableaux|Partie|Références|Table|Démonstration|page|voir|voir aussi|Glossaire|Préface';
const SPANISH =
  'Resumen|Apéndice|Bibliografía|Capítulo|Índice|Figura|Índice alfabético|Índice de figuras|Índice de cuadros|Parte|Referencias|Cuadro|Demostración|Página|véase|véase también|Glosario|Prefacio';
const ITALIAN =
  'Sommario|Appendice|Bibliografia|Capitolo|Indice|Figura|Indice analitico|Elenco delle figure|Elenco delle tabelle|Parte|Riferimenti bibliografici|Tabella|Dimostrazione|Pag.|vedi|vedi anche|Glossario|Prefazione';
const PORTUGUESE =
  'Resumo|Apêndice|Bibliografia|Capítulo|Conteúdo|Figura|Índice|Lista de Figuras|Lista de Tabelas|Parte|Referências|Tabela|Demonstração|Página|ver|ver também|Glossário|Prefácio';
const DUTCH =
  'Samenvatting|Bijlage|Bibliografie|Hoofdstuk|Inhoudsopgave|Figuur|Index|Lijst van figuren|Lijst van tabellen|Deel|Referenties|Tabel|Bewijs|Pagina|zie|zie ook|Verklarende woordenlijst|Voorwoord';
const CHINESE =
  '摘要|附录|参考文献|章|目录|图|索引|插图|表格|部分|参考文献|表|证明|页|见|另见|术语|前言';
const TRADITIONAL_CHINESE =
  '摘要|附錄|參考文獻|章|目錄|圖|索引|插圖|表格|部分|參考文獻|表|證明|頁|見|另見|術語|前言';
const JAPANESE =
  '概要|付録|参考文献|章|目次|図|索引|図目次|表目次|部|参考文献|表|証明|ページ|参照|も参照|用語集|前書き';
const KOREAN =
  '요약|부록|참고 문헌|장|차례|그림|찾아보기|그림 차례|표 차례|편|참고 문헌|표|증명|쪽|참조|또한 참조|용어집|머리말';

/** By the names that babel gives each. */
const LANGUAGES: Record<string, Language> = {
  'english american USenglish canadian': { tag: 'en', names: ENGLISH },
  'british UKenglish australian newzealand': { tag: 'en-GB', names: ENGLISH },
  'ngerman german germanb ngermanb': { tag: 'de', names: GERMAN, shorthands: 'german' },
  'naustrian austrian': { tag: 'de-AT', names: GERMAN, shorthands: 'german' },
  'nswissgerman swissgerman': { tag: 'de-CH', names: GERMAN, shorthands: 'german' },
  'french frenchb francais acadian canadien': { tag: 'fr', names: FRENCH, shorthands: 'french' },
  spanish: { tag: 'es', names: SPANISH },
  italian: { tag: 'it', names: ITALIAN },
  'portuguese portuges': { tag: 'pt', names: PORTUGUESE },
  'brazilian brazil': { tag: 'pt-BR', names: PORTUGUESE },
  'chinese chinese-hans chinese-simplified': { tag: 'zh-Hans', names: CHINESE, ordinal: '第' },
  'chinese-hant chinese-traditional': { tag: 'zh-Hant', names: TRADITIONAL_CHINESE, ordinal: '第' },
  japanese: { tag: 'ja', names: JAPANESE, ordinal: '第' },
  korean: { tag: 'ko', names: KOREAN, ordinal: '제' },
  dutch: { tag: 'nl', names: DUTCH },
};

/** Languages that are hyphenated, and keep the names that are in force. */
const TAGS = `catalan ca croatian hr czech cs danish da estonian et finnish fi greek el hungarian hu
  magyar hu latin la norsk nb nynorsk nn polish pl romanian ro russian ru slovak sk slovene sl
  swedish sv turkish tr ukrainian uk bulgarian bg vietnamese vi basque eu galician gl
  icelandic is indonesian id irish ga latvian lv lithuanian lt serbian sr welsh cy esperanto eo`;

export function languageCalled(name: string): Language | undefined {
  const full = Object.entries(LANGUAGES).find(([names]) => words(names).includes(name))?.[1];
  const tag = full ? undefined : pairs(TAGS).find(([known]) => known === name)?.[1];
  return tag ? { tag } : full;
}
