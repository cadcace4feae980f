import { testTranscripts } from '../../support/transcripts.ts';

for (const name of ['engine', 'primitives', 'xetex', 'luatex']) {
  testTranscripts(new URL(`fixtures/${name}.txt`, import.meta.url));
}
