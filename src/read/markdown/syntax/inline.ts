import type { Code, Construct, Effects, State } from 'micromark-util-types';
import { codeOf, isLineEnd, isSpace, matches } from './codes.ts';

declare module 'micromark-util-types' {
  interface TokenTypeMap {
    dollarMath: 'dollarMath';
    dollarMathData: 'dollarMathData';
    escapedSpace: 'escapedSpace';
  }
}

const DOLLAR = 36;
const BACKSLASH = 92;

function tokenizeMath(effects: Effects, ok: State, nok: State): State {
  let display = false;
  let previous: Code = null;
  let escaped = false;

  const start: State = (code) => {
    effects.enter('dollarMath');
    effects.enter('dollarMathData');
    effects.consume(code);
    return opened;
  };
  const opened: State = (code) => {
    if (code !== DOLLAR) return isSpace(code) || isLineEnd(code) ? nok(code) : inside(code);
    display = true;
    effects.consume(code);
    return (next) => (next === DOLLAR ? nok(next) : inside(next));
  };
  const inside: State = (code) => {
    if (code === null || code === codeOf('`')) return nok(code);
    const closes = code === DOLLAR && !escaped;
    if (closes && !display && (isSpace(previous) || isLineEnd(previous))) return nok(code);
    escaped = code === BACKSLASH && !escaped;
    previous = code;
    if (isLineEnd(code)) return lineEnd(code);
    effects.consume(code);
    return !closes ? inside : display ? secondDollar : closed;
  };
  // micromark needs each line end as a token of its own.
  const lineEnd: State = (code) => {
    effects.exit('dollarMathData');
    effects.enter('lineEnding');
    effects.consume(code);
    effects.exit('lineEnding');
    effects.enter('dollarMathData');
    return inside;
  };
  const secondDollar: State = (code) => {
    if (code !== DOLLAR) return nok(code);
    effects.consume(code);
    return closed;
  };
  const closed: State = (code) => {
    if (!display && matches(code, /[\dA-Z_{(]/)) return nok(code);
    effects.exit('dollarMathData');
    effects.exit('dollarMath');
    return ok(code);
  };
  return start;
}

/**
 * `$…$` by pandoc's rule: no space inside either dollar, and no digit after the second. Nor may the
 * second start a shell variable, since manual pages are full of `$HOME/$NAME`.
 */
export const dollarMath: Construct = { name: 'dollarMath', tokenize: tokenizeMath };

/** Reads ronn's `<file name>` as a tag, also where HTML would not allow that name. */
export const angleWord: Construct = {
  name: 'angleWord',
  tokenize(effects, ok, nok) {
    const inside: State = (code) => {
      if (!isSpace(code) && !matches(code, /[\p{L}\p{N}_|+,#>-]/u)) return nok(code);
      effects.consume(code);
      if (code !== codeOf('>')) return inside;
      effects.exit('htmlTextData');
      effects.exit('htmlText');
      return ok;
    };
    // A sign may come first, as in `<*args>` and `<--flag>`, if a name follows it.
    const opening: State = (code) => {
      if (matches(code, /[\p{L}\p{N}]/u)) return inside(code);
      if (!matches(code, /[*-]/)) return nok(code);
      effects.consume(code);
      return opening;
    };
    return (code) => {
      effects.enter('htmlText');
      effects.enter('htmlTextData');
      effects.consume(code);
      return opening;
    };
  },
};

/** pandoc's no-break space: a backslash and a space. */
export const escapedSpace: Construct = {
  name: 'escapedSpace',
  tokenize: (effects, ok, nok) => (backslash) => {
    effects.enter('escapedSpace');
    effects.consume(backslash);
    return (code) => {
      if (code !== codeOf(' ')) return nok(code);
      effects.consume(code);
      effects.exit('escapedSpace');
      return ok;
    };
  },
};
