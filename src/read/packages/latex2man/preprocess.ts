import { report } from '../../../messages/report.ts';
import type { ReadContext, SourceFile } from '../../context.ts';
import { applyConditionals } from './conditionals.ts';

const NAME_OPENING = '\\begin{Name}';

/** Whether a name of the conditionals is set. With no format chosen, the page is man's. */
export function isSet(context: ReadContext, name: string): boolean {
  return context.isDefined?.(name) ?? name === 'MAN';
}

/**
 * latex2man ends each argument of `Name` at the first closing brace, so a title that ends in a
 * command may lack its own. That brace is supplied here.
 */
function closeTitle(text: string): string {
  const start = text.indexOf(NAME_OPENING);
  const end = start < 0 ? -1 : text.indexOf('\\end{Name}', start);
  if (end < 0) return text;
  let depth = 0;
  let firstInner: number | undefined;
  for (const { 0: token, index } of text.slice(start, end).matchAll(/\\.|%.*|[{}]/g)) {
    if (token === '{') depth++;
    if (token !== '}') continue;
    if (--depth === 0) firstInner = undefined;
    else firstInner ??= start + index;
  }
  if (depth !== 1 || firstInner === undefined) return text;
  return `${text.slice(0, firstInner)}}${text.slice(firstInner)}`;
}

/** What the latex2man program does to a source before it reads any LaTeX. */
export function preprocess({ path, text }: SourceFile, context: ReadContext): string {
  const { file } = context;
  const chosen = applyConditionals(
    text,
    (name) => isSet(context, name),
    (cause, line) => {
      const place = { line, column: 1, ...(file.path && path !== file.path && { file: path }) };
      report(file, 'latex2man-conditional', { cause }, place);
    },
  );
  return closeTitle(chosen);
}
