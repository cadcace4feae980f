// The primitives that speak to the terminal. What they say goes to the log.
import { readExpandedText, readGeneralText } from '../arguments.ts';
import type { Engine } from '../engine.ts';
import { END, isDefinable } from '../tokens.ts';
import { definePrimitive } from './declare.ts';
import { entryOfLast } from './definitions.ts';
import { expandThe, showMeaning, stringOf } from './expansion.ts';
import { withLineEnds, writtenText } from './streams.ts';

export function installTerminal(engine: Engine): void {
  definePrimitive(engine, 'message', () => {
    engine.log(writtenText(engine, readExpandedText(engine)));
  });
  definePrimitive(engine, 'errmessage', () => {
    const text = writtenText(engine, readExpandedText(engine));
    engine.log(`! ${text}.`);
    engine.report('document-error', { text: text.replace(/\s+/g, ' ').trim() });
  });
  definePrimitive(engine, 'show', () => {
    const token = engine.next();
    if (token === END) return;
    const name = isDefinable(token) ? `${stringOf(engine, token)}=` : '';
    const meaning = showMeaning(engine, entryOfLast(engine, token).meaning).replace(
      'macro:',
      '$&\n',
    );
    engine.log(`> ${withLineEnds(engine, name + meaning)}.`);
  });
  definePrimitive(engine, 'showthe', () => {
    engine.log(`> ${writtenText(engine, expandThe(engine))}.`);
  });
  definePrimitive(engine, 'showtokens', () => {
    engine.log(`> ${writtenText(engine, readGeneralText(engine))}.`);
  });
  for (const name of ['batchmode', 'nonstopmode', 'scrollmode', 'errorstopmode', 'showlists']) {
    definePrimitive(engine, name, () => {});
  }
}
