import { readFileSync } from 'node:fs';
import { packagePath } from '../package-root.ts';

const DOCUMENT_HELP = `Documents:
      --theme NAME|DIR      default, classic, print, or a theme's folder
      --paper NAME          a4, letter, a5, b5, legal or executive
      --encoding NAME       of an input that is not UTF-8: latin1, macroman, cp437...
      --from KIND           latex, markdown, source or json, whatever the name says
  -I, --include DIR         another folder that documents may read from
      --texmf DIR|none      the TeX tree to read, in place of the installed one
      --engine NAME         answer as pdftex, xetex or luatex
      --work-limit N        allow N times the usual work before refusing a runaway
      --fallback-font FILE  a TrueType font for characters that the PDF's faces lack
      --no-system-fonts     use only Sidehead's own faces and those named
      --no-implementation   only the users' part of a .dtx
      --embedded            read lgrind's embedded code, %[ ... %], in a .tex file
      --define NAME         make NAME true in latex2man's conditionals
      --translation FILE    latex2man's translations (default: *.trans beside it)
      --shell-escape        let lgrind's %! run commands; \\write18 never runs

Listings:
      --lang NAME           list the input as a program in this language
      --numbers N           number every Nth line; 0 for none
      --number-side SIDE    left or right
      --no-procedures       leave procedure names out of the margin
      --tab-size N          columns between tab stops
      --head TEXT           text for the running head
      --look LOOK           proportional or monospaced
      --escapes             obey lgrind's escapes in comments
  -d, --lgrindef FILE       language definitions (default: $LGRINDEF)
      --substitutions FILE  lines of name=LaTeX, to show variables otherwise

Messages:
      --strict              exit with status 1 after a warning too
  -q, --quiet               print only what makes the run fail
      --message-format F    human, short (file:line:column: ...) or json
      --no-config           do not read sidehead.json
  -h, --help                print this help
`;

export const MAIN_HELP = `Typesets LaTeX manual pages, .dtx sources, Markdown and programs, without TeX.

Usage: sidehead FILE... [-o PATH] [--to FORMATS]
       sidehead check FILE...                messages only
       sidehead preview FILE|DIR             a live view in a browser
       sidehead site FILE|DIR...             many documents as one linked site
       sidehead extract FILE                 the code of a .dtx, as docstrip gives it
       sidehead guards FILE.dtx              the guards of a .dtx
       sidehead backport FILE.dtx PATCH      carry a patch back to the .dtx
       sidehead lgrind ...                   lgrind's own flags
       sidehead completions bash|zsh|fish    completions for a shell
       sidehead help [COMMAND|MESSAGE-ID]
       sidehead --version

Examples:
  sidehead guide.tex                         writes guide.html
  sidehead parser.dtx --to html,pdf          writes parser.html and parser.pdf
  sidehead ring.c -o ring.pdf                a listing
  sidehead a.tex b.md -o manual.pdf          one book of both
  sidehead site .                            a repository's reference, in _site

Output:
  -o, --output PATH         a file (.html, .pdf, .json, .1 to .9), a folder, or -
      --to FORMATS          html, pdf, man or json, with commas (default: html)
      --title TEXT          the title of a book
      --fragment            the document's HTML with no page around it
      --watch               convert again on each save
      --open                open the result
      --log FILE            what the document writes to TeX's terminal and log

${DOCUMENT_HELP}
FILE may be - for standard input. The exit status is 0 when the output was written,
1 when a document has errors, and 2 when the command line is wrong.
`;

export const CHECK_HELP = `Prints the messages for documents, broken guards among them, and writes nothing.

Usage: sidehead check FILE... [--to FORMATS]

      --to FORMATS          also typeset these, for the messages that only they give
      --watch               check again on each save
      --log FILE            what the document writes to TeX's terminal and log

${DOCUMENT_HELP}`;

export const PREVIEW_HELP = `Serves a document, or the site of a folder, on this machine, and updates it on each save.

Usage: sidehead preview FILE|DIR [--port N]

      --port N              the port to listen on (default: a free one)
      --open                open it in a browser

${DOCUMENT_HELP}`;

export const SITE_HELP = `Makes one linked, searchable site of many documents. In a folder it takes those
that l3build's build.lua names, or else all but tests and what git ignores.

Usage: sidehead site FILE|DIR... [-o DIR] [--to html,pdf] [--title TEXT]

  -o, --output DIR          the site's folder (for a DIR, the default is _site)
      --to html,pdf         also make a PDF of each document, and link to it
      --title TEXT          the title of the front page
      --watch               make it again on each save
      --open                open the front page

${DOCUMENT_HELP}`;

export function version(): string {
  const manifest = JSON.parse(readFileSync(packagePath('package.json'), 'utf8'));
  return `sidehead ${manifest.version}\n`;
}
