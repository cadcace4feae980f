import type { VFile } from 'vfile';
import { joinLines, selectLines } from '../../docstrip/extract.ts';
import { freshTexReading, reportFaults, scan, type ScannedLine } from '../../docstrip/scan.ts';
import { report, type Place } from '../../messages/report.ts';
import { readArgument } from '../tex/arguments.ts';
import type { Engine } from '../tex/engine.ts';
import { definePrimitive } from '../tex/primitives/declare.ts';
import { Catcode } from '../tex/tokens.ts';
import { captureAmbles, writeAmbles, type Ambles, type Origin } from './preambles.ts';
import { outputPath } from './directories.ts';
import { macroText, readText } from './macros.ts';

/** Where the work of `\generate` goes. */
export interface Delivery {
  /** Takes the messages about sources. */
  file: VFile;
  /** Sources are read only once `produce` is called. It gives nothing if one is missing or broken. */
  deliver(path: string, produce: () => string | undefined): void;
}

/** One reading of a source. A file that names a source twice has it read twice. */
interface Pass {
  source: string;
  place: Place | undefined;
  lines?: ScannedLine[];
}

interface Order {
  name: string;
  path: string;
  parts: { pass: Pass; options: string }[];
  ambles: Ambles;
}

/** Copying a character costs less than a step of expansion, but must count towards the limit. */
const CHARACTERS_PER_STEP = 2;

/** TeX drops a null, reads a form feed as a space, and writes other controls in `^^` notation. */
function spellControls(code: string): string {
  return code.replace(/[\0-\x08\x0b-\x1f\x7f]/g, (control) => {
    if (control === '\0') return '';
    return control === '\f' ? ' ' : `^^${String.fromCharCode(control.charCodeAt(0) ^ 64)}`;
  });
}

/** The files of one `\generate`. */
class Generation {
  private readonly orders: Order[] = [];
  private readonly passes = new Map<string, Pass>();
  private hasRead = false;
  private readonly engine: Engine;
  private readonly delivery: Delivery;

  constructor(engine: Engine, delivery: Delivery) {
    this.engine = engine;
    this.delivery = delivery;
  }

  readOrder(): void {
    const { engine } = this;
    const name = readText(engine);
    const path = outputPath(engine, name);
    const origins: Origin[] = [];
    const parts: Order['parts'] = [];
    const uses = new Map<string, number>();
    const passOver = (source: string): Pass => {
      uses.set(source, (uses.get(source) ?? 0) + 1);
      const key = `${uses.get(source)} ${source}`;
      if (!this.passes.has(key)) this.passes.set(key, { source, place: engine.input.place });
      return this.passes.get(key)!;
    };
    const body = readArgument(engine);
    definePrimitive(engine, 'needed', () => void passOver(readText(engine).trim()));
    definePrimitive(engine, 'from', () => {
      const [source, options] = [readText(engine), readText(engine)];
      origins.push({ source, options });
      parts.push({ pass: passOver(source.trim()), options });
    });
    engine.run(body);
    for (const command of ['from', 'needed']) forbidOutside(engine, command, 'file');
    if (parts.length > 0)
      this.orders.push({ name, path, parts, ambles: captureAmbles(engine, origins) });
  }

  deliver(): void {
    const { engine } = this;
    const metaprefix = macroText(engine, 'MetaPrefix');
    const keepsTabs = engine.catcode('\t') !== Catcode.space;
    for (const { name, path, parts, ambles } of this.orders) {
      const [preamble, postamble] = writeAmbles(engine, name, ambles);
      this.delivery.deliver(path, () => {
        this.readSources(keepsTabs);
        let code = '';
        for (const { pass, options } of parts) {
          if (!pass.lines) return undefined;
          const part = joinLines(
            selectLines(pass.lines, { guards: options.split(','), metaprefix }),
          );
          engine.spend(pass.lines.length + part.length / CHARACTERS_PER_STEP);
          code += part;
        }
        return preamble + spellControls(code) + postamble;
      });
    }
  }

  /** All are read, and in order, because the `@@` module carries over from one to the next. */
  private readSources(keepsTabs: boolean): void {
    if (this.hasRead) return;
    this.hasRead = true;
    const { file } = this.delivery;
    const reading = freshTexReading(keepsTabs);
    for (const pass of this.passes.values()) {
      const source = this.engine.host.findFile(pass.source);
      if (!source) {
        report(file, 'installer-source-missing', { name: pass.source }, pass.place);
        continue;
      }
      this.engine.spend(source.text.length / CHARACTERS_PER_STEP);
      const { lines, faults } = scan(source.text, reading);
      if (reportFaults(faults, file, source.path)) pass.lines = lines;
    }
  }
}

function forbidOutside(engine: Engine, command: string, parent: string): void {
  definePrimitive(engine, command, () => engine.report('installer-misplaced', { command, parent }));
}

export function installGenerate(engine: Engine, delivery: Delivery): void {
  definePrimitive(engine, 'generate', () => {
    const orders = readArgument(engine);
    const generation = new Generation(engine, delivery);
    engine.grouped(() => {
      definePrimitive(engine, 'file', () => generation.readOrder());
      engine.run(orders);
      generation.deliver();
    });
  });
}

/** Not for a document that is being typeset, which may want these names for itself. */
export function forbidStrayOrders(engine: Engine): void {
  forbidOutside(engine, 'file', 'generate');
  for (const command of ['from', 'needed']) forbidOutside(engine, command, 'file');
}
