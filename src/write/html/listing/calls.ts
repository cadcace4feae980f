// A call links to its procedure. Only names are compared, so a name that could mean several
// procedures is no link.
import { fullName } from '../../../code/short-names.ts';
import { withLinks } from '../../../tree/resolve/code-links.ts';
import type { CodeLine, Listing, Root, Span } from '../../../tree/types.ts';
import { walk } from '../../../tree/walk.ts';
import { unicodePattern, type UnicodePattern } from '../../../unicode-pattern.ts';
import { fragment } from '../state.ts';

export interface LinkedSpan extends Span {
  href?: string;
}

interface Callee {
  /** As it is defined, with `.` after each class or module. */
  name: string;
  listing: Listing;
  line: CodeLine;
  page: string;
  /** It may be called on an object: it is named with its class, or indented inside one. */
  isMember: boolean;
}

const NAME = unicodePattern(String.raw`[\p{L}_][\p{L}\p{N}_]*`, 'g');
const NAME_WITH_SIGNS = unicodePattern(String.raw`[\p{L}_][\p{L}\p{N}_']*(?:[?!](?!=))?`, 'g');
const WORD = unicodePattern(String.raw`[^\s()[\]{}"'\x60,;:|&$=#]+`, 'g');
/** Languages that call without parentheses, by what a name may hold. */
const BARE_CALLS: readonly (readonly [RegExp, UnicodePattern])[] = [
  [/lisp|^(?:scheme|clojure|shellscript|fish|tcl|make|powershell|postscript)$/, WORD],
  [/^(?:ruby|crystal|elixir|haskell|purescript|elm|ocaml|fsharp)$/, NAME_WITH_SIGNS],
  [/^(?:pascal|modula2|ada|fortran.*|perl|vb|yacc|matlab|.*sql)$/, NAME],
];
const IGNORES_CASE = /^(?:pascal|ada|fortran.*|vb|.*sql|common-lisp|powershell|php|cmake)$/;
/** Their methods are defined at the margin, under a bare name. */
const FLAT_METHODS = /^(?:go|perl|erlang|haskell|ocaml|.*sql)$/;
const RELATIVES: Readonly<Record<string, string>> = {
  cpp: 'c',
  yacc: 'c',
  typescript: 'javascript',
};
const ARGUMENTS = /\s?(?:(?:::)?<[\w\s,.:*&<>[\]?]{0,80}>)?\(/y;
const QUALIFIER = /(?:([\w$]+)|[)\]?!])?(\.|->|::?)$/;

const keyOf = (name: string, lang = ''): string =>
  `${RELATIVES[lang] ?? lang} ${IGNORES_CASE.test(lang) ? name.toLowerCase() : name}`;

function only<Item>(items: readonly Item[]): Item | undefined {
  return items.length === 1 ? items[0] : undefined;
}

/** The procedures of the listings on some pages. */
export class Calls {
  private readonly callees = new Map<string, Callee[]>();
  private readonly pages = new Map<Listing, string>();

  constructor(pages: readonly { tree: Root; path: string }[]) {
    for (const { tree, path } of pages) {
      walk(tree, (node) => {
        if (node.type === 'listing' && node.role === 'program') this.add(node, path);
        return node.type !== 'listing' && node.type !== 'paragraph';
      });
    }
  }

  /** The spans of a row of a listing, with a link for each call. */
  linked(listing: Listing, line: CodeLine, value: string, spans: Span[]): LinkedSpan[] {
    const page = this.pages.get(listing);
    if (page === undefined || this.callees.size === 0) return spans;
    const bare = BARE_CALLS.find(([languages]) => languages.test(fullName(listing.lang)))?.[1];
    const links: { start: number; end: number; href: string }[] = [];
    for (const { 0: word, index: start } of value.matchAll((bare ?? NAME)(value))) {
      const named = this.callees.get(keyOf(word, fullName(listing.lang)));
      if (!named) continue;
      const end = (ARGUMENTS.lastIndex = start + word.length);
      if (bare ? /[$@%]/.test(value[start - 1] ?? '') : !ARGUMENTS.test(value)) continue;
      const span = spans.find((each) => each.start <= start && start < each.end);
      if (span && (span.content || span.target || /^(?:comment|string)$/.test(span.kind))) continue;
      const callee = this.choose(named, listing, value.slice(Math.max(start - 80, 0), start), word);
      if (!callee || named.some((each) => each.line === line)) continue;
      const href = (callee.page === page ? '' : callee.page) + fragment(callee.line.id ?? '');
      links.push({ start, end, href });
    }
    return links.length > 0 ? withLinks(spans, links) : spans;
  }

  private choose(named: Callee[], from: Listing, before: string, word: string): Callee | undefined {
    const [, owner, sign] = QUALIFIER.exec(before) ?? [];
    const exact = owner ? named.filter(({ name }) => `.${name}`.endsWith(`.${owner}.${word}`)) : [];
    const isOnObject = (sign === '.' || sign === '->') && !FLAT_METHODS.test(fullName(from.lang));
    // Before the name of another file's procedure may stand the module that the file is.
    const isModule = ({ listing }: Callee): boolean =>
      listing !== from && listing.file?.replace(/^.*\/|\.\w+$/g, '') === owner;
    const fitting =
      exact.length > 0
        ? exact
        : named.filter((each) => !isOnObject || each.isMember || isModule(each));
    const near = fitting.filter(({ listing }) => listing === from);
    return only(near.length > 0 ? near : fitting);
  }

  private add(listing: Listing, page: string): void {
    this.pages.set(listing, page);
    for (const line of listing.children) {
      if (line.procedure === undefined || line.id === undefined) continue;
      const parts = line.procedure.split(fullName(listing.lang) === 'make' ? ' ' : /[.:]+(?=.)/);
      const key = keyOf(parts.at(-1) as string, fullName(listing.lang));
      const isMember = parts.length > 1 || /^\s/.test(line.value);
      if (!this.callees.has(key)) this.callees.set(key, []);
      this.callees.get(key)?.push({ name: parts.join('.'), listing, line, page, isMember });
    }
  }
}
