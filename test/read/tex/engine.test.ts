import { testTranscripts } from '../../support/transcripts.ts';

testTranscripts(new URL('fixtures/engine.txt', import.meta.url));
