import type { GeneratedFile } from '../../docstrip/generated.ts';
import { refuse, report } from '../../messages/report.ts';
import type { ReadContext, SourceFile } from '../context.ts';
import { readArgument, readFileName, readOptional } from '../tex/arguments.ts';
import { Engine, LimitReached, type Host } from '../tex/engine.ts';
import { defineMacros } from '../tex/macro-definitions.ts';
import { defineExpandable, definePrimitive } from '../tex/primitives/declare.ts';
import { Catcode, sourceText, type Token } from '../tex/tokens.ts';
import { installDocstrip, runFile } from './binding.ts';
import { isDocstrip } from './detect.ts';
import { forbidStrayOrders } from './generate.ts';
import { defineText, macroText } from './macros.ts';
import { installPlain } from './plain.ts';

type InstallerContext = Pick<ReadContext, 'workLimit' | 'file' | 'files' | 'today'>;

/** The release whose files are matched. `\AddGenerationDate` writes its version. */
const DOCSTRIP = { version: 'v2.6b', date: '2022-09-03' };
const TEN_POINTS_SP = 655_360;

function finish(engine: Engine): void {
  engine.finished = true;
}

function skipDeclaration(engine: Engine): void {
  readArgument(engine);
  readOptional(engine);
}

/** For installers written to be run by LaTeX. What follows `\documentclass` is documentation. */
const LATEX_STAND_INS = new Map<string, (engine: Engine) => unknown>([
  ['\\documentclass', finish],
  ['\\documentstyle', finish],
  ['\\stop', finish],
  ['\\NeedsTeXFormat', skipDeclaration],
  ['\\ProvidesFile', skipDeclaration],
  ['\\RequirePackage', (engine) => [readOptional(engine), skipDeclaration(engine)]],
  ['\\typeout', readArgument],
  ['\\makeatletter', (engine) => engine.setCatcode('@', Catcode.letter)],
  ['\\makeatother', (engine) => engine.setCatcode('@', Catcode.other)],
]);

/** An installer gives orders and computes nothing, so it has this share of a document's work. */
const INSTALLER_WORK = 0.1;

/** An installer on an engine of its own, as `tex FILE.ins` runs it. */
export class Installer {
  /** What it has written, by path. */
  private readonly outputs = new Map<string, () => string | undefined>();
  private readonly context: InstallerContext;
  private readonly engine: Engine;
  private readonly lazy: boolean;

  /** A `lazy` one extracts a file only when it is asked for. */
  constructor(context: InstallerContext, lazy = false) {
    this.context = context;
    this.lazy = lazy;
    const engine = (this.engine = new Engine(this.host()));
    installPlain(engine, context.today);
    defineText(engine, 'jobname', context.file.stem ?? 'texput');
    defineExpandable(engine, '@@input', () => this.input(readFileName(engine)));
    engine.define('input', engine.meaningOf('@@input'));
  }

  /** Throws `LimitReached` if the installer never ends. */
  run(text: string): void {
    this.engine.run(this.engine.sourceOf(text, undefined, true));
  }

  textOf(path: string): string | undefined {
    return this.outputs.get(path)?.();
  }

  files(): GeneratedFile[] {
    return [...this.outputs].flatMap(([name, produce]) => {
      const text = produce();
      return text === undefined ? [] : [{ name, text }];
    });
  }

  private host(): Host {
    const { file } = this.context;
    return {
      character() {},
      glyph() {},
      brace() {},
      workLimit: () => INSTALLER_WORK * (this.context.workLimit ?? 1),
      fontUnit: () => TEN_POINTS_SP,
      undefinedCommand: (token) => this.standIn(token),
      undefinedQuantity: (token) => this.standIn(token),
      findFile: (name) => this.find(name),
      keepFile: (name, text) => void this.outputs.set(name, () => text),
      report: (id, fields, place) => report(file, id, fields, place),
    };
  }

  /** LaTeX's commands must stay undefined, as sources test for them to tell the formats apart. */
  private standIn(token: Token): void {
    const { engine } = this;
    const command = sourceText([token]);
    const action = LATEX_STAND_INS.get(command);
    if (action) action(engine);
    else engine.report('installer-unknown-command', { command });
  }

  private find(name: string): SourceFile | undefined {
    const { files } = this.context;
    const path = name.includes('.') || files.exists(name) ? name : `${name}.tex`;
    const text = this.textOf(path);
    return text === undefined ? files.readText(path, this.engine.input.place) : { path, text };
  }

  private input(name: string): void {
    const { engine } = this;
    if (isDocstrip(name)) return this.loadDocstrip();
    const source = this.find(name);
    if (source) engine.input.open(engine.sourceOf(source.text, source.path));
    else engine.report('installer-source-missing', { name });
  }

  private keep(path: string, produce: () => string | undefined): void {
    let text = this.lazy ? undefined : produce();
    let isMade = !this.lazy;
    this.outputs.set(path, () => {
      if (isMade) return text;
      // Set first, since a file may name itself as its source.
      isMade = true;
      return (text = produce());
    });
  }

  private loadDocstrip(): void {
    const { engine, context } = this;
    const delivery = { file: context.file, deliver: this.keep.bind(this) };
    installDocstrip(engine, delivery, () => finish(engine));
    forbidStrayOrders(engine);
    defineMacros(engine, {
      fileversion: DOCSTRIP.version,
      filedate: DOCSTRIP.date,
      y: 'y',
      yes: 'yes',
      n: 'n',
      'include#1': '\\def\\Options{#1}',
      '@gobble#1': '',
      '@firstoftwo#1#2': '#1',
      '@secondoftwo#1#2': '#2',
      '@spaces': '\\space\\space\\space\\space\\space',
    });
    // Batch files start by loading docstrip, and may be read when it is loaded already.
    definePrimitive(engine, 'input', () => void readFileName(engine));
    if (context.files.exists('docstrip.cfg')) runFile(engine, 'docstrip.cfg');
    defineText(engine, 'destdir', macroText(engine, 'WriteToDir'));
    // The older form names the batch file first, and docstrip then reads that from its start.
    const batch = macroText(engine, 'batchfile');
    if (!context.files.exists(batch)) return;
    runFile(engine, batch);
    finish(engine);
  }
}

/** The files that an installer generates. One whose source is missing or broken is left out. */
export function runInstaller(text: string, context: InstallerContext): GeneratedFile[] {
  try {
    const installer = new Installer(context);
    installer.run(text);
    return installer.files();
  } catch (error) {
    if (!(error instanceof LimitReached)) throw error;
    const { macro, message: cause, place } = error;
    return refuse(context.file, 'installer-runaway', { macro, cause }, place);
  }
}
