import type { Engine } from '../engine.ts';
import { installFonts } from '../fonts/primitives.ts';
import { installConditionals } from './conditionals.ts';
import { installDefinitions } from './definitions.ts';
import { installETex } from './etex.ts';
import { installExpansion } from './expansion.ts';
import { installPdfTex } from './pdftex.ts';
import { installStreams } from './streams.ts';
import { installTerminal } from './terminal.ts';
import { installVariables } from './variables.ts';

/** The primitives of TeX and e-TeX that do no typesetting. */
export function installPrimitives(engine: Engine): void {
  installDefinitions(engine);
  installVariables(engine);
  installExpansion(engine);
  installConditionals(engine);
  installStreams(engine);
  installTerminal(engine);
  installFonts(engine);
  installETex(engine);
  installPdfTex(engine);
}
