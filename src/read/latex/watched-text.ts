// A preamble that is read ahead of a save stays valid only if it has not depended on the rest of the
// text. So what it wants to know of the whole is asked as a question, which can be asked again.
import type { SourceFile } from '../context.ts';
import type { Latex } from './latex.ts';

type Answer = string | boolean | undefined;

interface Watch {
  text: string;
  /** Something has taken the text itself, so any change may matter. */
  isSeen: boolean;
  answers: [question: (text: string) => Answer, answer: Answer][];
}

const watches = new WeakMap<SourceFile, Watch>();

export function watchedText(path: string, text: string): SourceFile {
  const watch: Watch = { text, isSeen: false, answers: [] };
  const file = {
    path,
    get text(): string {
      watch.isSeen = true;
      return watch.text;
    },
  };
  watches.set(file, watch);
  return file;
}

/** Use this, and not `document.text`, in what may run during a preamble. */
export function askOfText<Given extends Answer>(
  { document }: Latex,
  question: (text: string) => Given,
): Given {
  const watch = watches.get(document);
  const answer = question((watch ?? document).text);
  watch?.answers.push([question, answer]);
  return answer;
}

/** The text, for one who depends only on that part of it which `extract` gives. */
export function textFor(latex: Latex, extract: (text: string) => string): string {
  const watch = watches.get(latex.document);
  if (watch) askOfText(latex, extract);
  return (watch ?? latex.document).text;
}

/** Puts another text in place of the watched one, if all that was done so far holds for it too. */
export function exchangeText(file: SourceFile, text: string): boolean {
  const watch = watches.get(file);
  if (!watch) return false;
  if (watch.text === text) return true;
  if (watch.isSeen || watch.answers.some(([question, answer]) => question(text) !== answer))
    return false;
  watch.text = text;
  return true;
}
