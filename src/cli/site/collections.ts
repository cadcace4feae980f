// A collection is a document that binds many documented sources, each of which could stand alone.
// On the web each gets its own page, and the collection keeps its own text and links to them.
import { basename, dirname, extname } from 'node:path';
import { looseText } from './loose-text.ts';

/** With fewer, the document is a wrapper that gives a source its preamble. */
const FEWEST_PARTS = 3;
const DOC_INPUT = /\\Doc(?:Input|Include)\s*\{([^{}]+)\}/g;
const MENTION = /([\w-]+\.dtx)\b/g;
const INPUT = /\\(?:input|include)\s*\{([^{}]+)\}/g;

function standsAlone(path: string): boolean {
  const text = looseText(path);
  return [/^[^%\n]*\\documentclass/m, /^[^%\n]*\\DocInput/m, /\\maketitle/].every((sign) =>
    sign.test(text),
  );
}

/** The sources, among `documents`, that a collection reads. Empty for any other document. */
export function collectedSources(path: string, documents: readonly string[]): string[] {
  if (!/\.(?:tex|ltx|drv)$/i.test(path)) return [];
  const named = (text: string, command: RegExp, extension: string): string[] =>
    [...text.matchAll(command)]
      .flatMap(([, list = '']) => list.split(','))
      .flatMap((written) => {
        const name = basename(written.trim()) + (extname(written.trim()) ? '' : extension);
        const candidates = documents.filter((one) => basename(one) === name);
        const near = candidates.find((one) => dirname(path).startsWith(dirname(one)));
        return near ?? candidates[0] ?? [];
      });
  const textOf = (one: string): string => looseText(one).replace(/(?<!\\)%.*/g, '');
  const own = textOf(path);
  const whole = [own, ...named(own, INPUT, '.tex').map(textOf)].join('\n');
  const parts = [...new Set(named(whole, DOC_INPUT, '.dtx'))].filter(standsAlone);
  if (parts.length < FEWEST_PARTS) return [];
  // Others may be put on a list, for `\DocInputAgain` to read.
  return [...parts, ...named(whole, MENTION, '.dtx').filter(standsAlone)];
}
