import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { readDocument } from './latex.ts';
import { documentOf, parseTranscripts } from './transcript-format.js';

/** Tests that Sidehead says what TeX said. `npm run transcripts` makes the files again. */
export function testTranscripts(url, morePreamble = '') {
  const { engine, preamble, cases } = parseTranscripts(readFileSync(url, 'utf8'));
  for (const { title, code, said } of cases) {
    test(`as in ${engine}: ${title}`, () => {
      const source = documentOf(code, preamble + morePreamble, '\\verbatiminput{said.txt}');
      const { nodes, messages } = readDocument(source, { engine });
      expect(nodes('code').at(-1).value).toBe(said.join('\n'));
      // A note says only that something will look otherwise.
      expect(messages.filter(({ fatal }) => fatal !== undefined).map(String)).toEqual([]);
    });
  }
}
