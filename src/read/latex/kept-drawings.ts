// A drawing takes as long as ten pages of text. So the preview keeps each from one save to the next,
// for as long as nothing but prose and other drawings have changed.
import type { Inline } from '../../tree/types.ts';

const DRAWING = /\\begin\{(tikzpicture|tikzcd|circuitikz|forest)\}[^]*?\\end\{\1\}/g;
/** What leaves a drawing, or comes into it, by a way that is not seen. */
const ENTANGLED = /\\(?:global|[gx]def|the[a-z]|value|arabic)|counter|remember|rand|rnd/;
const COMMAND = /\\[a-zA-Z@]+/g;
const PROSE_COMMAND =
  /^\\(?:emph|text[a-z]+|verb|url|href|(?:page|eq)?ref|cite|item|cs|meta|[mo]arg|l?dots|(?:La)?TeX)$/;
const SETTING = /def|command|environment|set|let|style|colou?r|pgf|tikz|if|counter|length|title/i;
/** Also the preamble's end, and the line of a documented source that has only its percent sign. */
const PARAGRAPH_END = /\n%?[ \t]*\n|\\begin\{document\}/;

/** Whether a drawing's code shows all that it depends on and does, apart from settings. */
export function standsAlone(code: string): boolean {
  return !ENTANGLED.test(code);
}

function paragraphsOf(text: string): string[] {
  const outside = text.replace(DRAWING, (code) => (standsAlone(code) ? '\\drawing' : code));
  return outside.split(PARAGRAPH_END);
}

/** Whether the paragraphs that differ have the same commands, none of which may make a setting. */
export function isEditOfProse(before: string, after: string): boolean {
  const [old, fresh] = [paragraphsOf(before), paragraphsOf(after)];
  const shorter = Math.min(old.length, fresh.length);
  let [head, tail] = [0, 0];
  while (head < shorter && old[head] === fresh[head]) head++;
  while (head + tail < shorter && old.at(-1 - tail) === fresh.at(-1 - tail)) tail++;
  const commandsIn = (all: string[]): string => {
    const changed = all.slice(head, all.length - tail).join(' ');
    return (changed.match(COMMAND) ?? []).filter((name) => !PROSE_COMMAND.test(name)).join('');
  };
  return commandsIn(old) === commandsIn(fresh) && !SETTING.test(commandsIn(fresh));
}

export class KeptDrawings {
  /** By a drawing's number, code and type. One that gave a message has nothing. */
  earlier = new Map<string, Inline | undefined>();
  found = new Map<string, Inline | undefined>();
  private text = '';

  /** Starts on a new version of the text. */
  turnTo(text: string): void {
    this.earlier = this.found.size > 0 && isEditOfProse(this.text, text) ? this.found : new Map();
    this.found = new Map();
    this.text = text;
  }
}
