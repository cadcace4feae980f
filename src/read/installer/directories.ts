import { takeCharacter } from '../tex/arguments.ts';
import type { Engine } from '../tex/engine.ts';
import { defineExpandable, definePrimitive } from '../tex/primitives/declare.ts';
import { stringTokens } from '../tex/tokens.ts';
import { defineText, macroText, readText } from './macros.ts';

/** `\usedir` does nothing until `\BaseDirectory` is given, as it usually is in docstrip.cfg. */
export function installDirectories(engine: Engine): void {
  const declared = new Map<string, string>();
  let base: string | undefined;
  let labelsArePaths = false;
  function directoryOf(label: string): string | undefined {
    if (base === undefined) return macroText(engine, 'WriteToDir');
    return declared.get(label) ?? (labelsArePaths ? `${base}/${label}` : undefined);
  }
  if (!engine.meaningOf('WriteToDir')) defineText(engine, 'WriteToDir', '');
  defineText(engine, 'destdir', macroText(engine, 'WriteToDir'));
  definePrimitive(engine, 'BaseDirectory', () => void (base = readText(engine)));
  definePrimitive(engine, 'UseTDS', () => void (labelsArePaths = true));
  definePrimitive(engine, 'DeclareDir', () => {
    const standsAlone = takeCharacter(engine, '*');
    const [label, path] = [readText(engine), readText(engine)];
    declared.set(label, standsAlone || base === undefined ? path : `${base}/${path}`);
  });
  definePrimitive(engine, 'usedir', () => {
    const label = readText(engine);
    const directory = directoryOf(label);
    if (directory === undefined) engine.report('installer-directory', { label });
    defineText(engine, 'destdir', directory ?? '');
  });
  defineExpandable(engine, 'showdirectory', () =>
    stringTokens(directoryOf(readText(engine)) ?? ''),
  );
}

/** The path at which TeX would write a file of this name now. */
export function outputPath(engine: Engine, name: string): string {
  const directory = macroText(engine, 'destdir').replace(/^\.\/?$/, '');
  const path = `${directory}${/[^/]$/.test(directory) ? '/' : ''}${name.replaceAll('"', '')}`;
  return path.slice(path.lastIndexOf('/') + 1).includes('.') ? path : `${path}.tex`;
}
