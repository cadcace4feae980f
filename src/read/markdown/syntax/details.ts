// The definition under a term in pandoc's lists: a container, like a list item, marked `:` or `~`.
import type { BlockContent, Parent } from 'mdast';
import type { Code, Construct, Effects, State, TokenizeContext } from 'micromark-util-types';
import { isLineEnd, isSpace, matches } from './codes.ts';

export interface Details extends Parent {
  type: 'details';
  children: BlockContent[];
}

declare module 'mdast' {
  interface BlockContentMap {
    details: Details;
  }
  interface RootContentMap {
    details: Details;
  }
}

declare module 'micromark-util-types' {
  interface TokenTypeMap {
    details: 'details';
    detailsPrefix: 'detailsPrefix';
  }
}

/** pandoc indents a definition's further blocks by four columns; two are accepted. */
const FULL_INDENT = 4;
const LEAST_INDENT = 2;

/** Takes up to `limit` columns of space, and tells `next` how many there were. */
function indentation(effects: Effects, limit: number, next: (columns: number) => State): State {
  let columns = 0;
  return function space(code: Code): State | undefined {
    if (isSpace(code) && columns < limit) {
      if (columns++ === 0) effects.enter('detailsPrefix');
      effects.consume(code);
      return space;
    }
    if (columns > 0) effects.exit('detailsPrefix');
    return next(columns)(code);
  };
}

function open(effects: Effects, ok: State, nok: State): State {
  return (marker) => {
    effects.enter('details', { _container: true });
    effects.enter('detailsPrefix');
    effects.consume(marker);
    effects.exit('detailsPrefix');
    return indentation(effects, FULL_INDENT, (columns) => (columns > 0 ? ok : nok));
  };
}

function proceed(this: TokenizeContext, effects: Effects, ok: State, nok: State): State {
  const state = this.containerState ?? {};
  return indentation(effects, state.size ?? FULL_INDENT, (columns) => (code) => {
    if (code === null || isLineEnd(code)) return ok(code);
    const nextDefinition = columns < (state.size ?? FULL_INDENT) && matches(code, /[:~]/);
    if (columns < LEAST_INDENT || nextDefinition) return nok(code);
    // The first further line sets the margin, so that lists below it can nest.
    state.size ??= columns;
    return ok(code);
  });
}

export const details: Construct = {
  name: 'details',
  tokenize: open,
  continuation: { tokenize: proceed },
  exit: (effects) => void effects.exit('details'),
};
