// PDFium as bare WebAssembly. It is given no files, no clock and little memory, and it runs no scripts.
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { brotliDecompressSync } from 'node:zlib';
import { createContext, Script } from 'node:vm';

type NativeFunction = (...values: number[]) => number;

export const MAX_PDF_SECONDS = 20;
const MAX_MEMORY_BYTES = 512 * 2 ** 20;
const PAGE_BYTES = 2 ** 16;
/** What the system answers when asked for a file. */
const NO_SUCH_FILE = 44;
const LONG_JUMP = Symbol('longjmp');

function compile(): WebAssembly.Module {
  const path = createRequire(import.meta.url).resolve('@embedpdf/pdfium/pdfium.wasm');
  const bytes = readFileSync(path);
  return new WebAssembly.Module(
    new Uint8Array(path.endsWith('.br') ? brotliDecompressSync(bytes) : bytes),
  );
}

export class Pdfium {
  private readonly exports: WebAssembly.Exports;
  private readonly allocated: number[] = [];
  private isExhausted = false;
  /** Only a script can be given a time limit. */
  private readonly timed = { script: new Script('work()'), context: createContext() };

  constructor(module: WebAssembly.Module) {
    const imports: Record<string, Record<string, NativeFunction>> = {};
    for (const { module: group, name } of WebAssembly.Module.imports(module))
      (imports[group] ??= {})[name] = this.service(name);
    this.exports = new WebAssembly.Instance(module, imports).exports;
    for (const name of ['emscripten_stack_init', '__wasm_call_ctors', 'PDFiumExt_Init'])
      this.call(name);
  }

  /** Growing the memory ends every earlier view of it. */
  get memory(): Buffer {
    return Buffer.from((this.exports.memory as WebAssembly.Memory).buffer);
  }

  call(name: string, ...values: number[]): number {
    return (this.exports[name] as NativeFunction)(...values);
  }

  /** The address of room that lasts until the work is done. */
  allocate(length: number): number {
    const address = this.call('malloc', length + 1);
    if (!address) throw new WebAssembly.RuntimeError('no memory');
    this.allocated.push(address);
    return address;
  }

  store(bytes: Uint8Array): number {
    const address = this.allocate(bytes.length);
    this.memory.set(bytes, address);
    return address;
  }

  copy(address: number, length: number): Buffer {
    return Buffer.from(this.memory.subarray(address, address + length));
  }

  /** Does the work against the clock. Throws a reason that a user can read. */
  guarded<T>(work: () => T): T {
    try {
      const { script, context } = this.timed;
      context.work = work;
      const result = script.runInContext(context, { timeout: MAX_PDF_SECONDS * 1000 }) as T;
      for (const address of this.allocated.splice(0)) this.call('free', address);
      return result;
    } catch (error) {
      if (this.isExhausted)
        throw new Error(`it needs more than ${MAX_MEMORY_BYTES / 2 ** 20} MB of memory`);
      if ((error as { code?: string }).code === 'ERR_SCRIPT_EXECUTION_TIMEOUT')
        throw new Error(`it takes more than ${MAX_PDF_SECONDS} s to read`);
      const isTrap = error instanceof WebAssembly.RuntimeError || error instanceof RangeError;
      throw isTrap || error === LONG_JUMP ? new Error('the file is damaged') : error;
    }
  }

  /** C's `setjmp` is made of calls that come through here, so that a jump can be caught. */
  private invoke(index: number, values: number[]): number {
    const stack = this.call('emscripten_stack_get_current');
    try {
      const table = this.exports.__indirect_function_table as WebAssembly.Table;
      return (table.get(index) as NativeFunction)(...values);
    } catch (error) {
      if (error !== LONG_JUMP) throw error;
      this.call('_emscripten_stack_restore', stack);
      return this.call('setThrew', 1, 0);
    }
  }

  private grow(wanted: number): number {
    const size = this.memory.length;
    this.isExhausted ||= wanted >>> 0 > MAX_MEMORY_BYTES;
    if (this.isExhausted) return 0;
    const target = Math.min(Math.max(wanted, 1.5 * size), MAX_MEMORY_BYTES);
    (this.exports.memory as WebAssembly.Memory).grow(Math.ceil((target - size) / PAGE_BYTES));
    return 1;
  }

  private service(name: string): NativeFunction {
    if (name.startsWith('invoke_')) return (index, ...values) => this.invoke(index!, values);
    if (name.startsWith('__syscall_')) return () => -NO_SUCH_FILE;
    if (name.startsWith('fd_')) return () => NO_SUCH_FILE;
    if (name === 'emscripten_resize_heap') return (wanted) => this.grow(wanted!);
    if (name === '_emscripten_memcpy_js')
      return (to, from, length) => this.memory.copyWithin(to!, from!, from! + length!).length;
    if (name === 'environ_sizes_get')
      return (...places) => (places.forEach((place) => this.memory.writeUInt32LE(0, place)), 0);
    if (!/longjmp|abort|assert/.test(name)) return () => 0;
    return () => {
      throw name.includes('longjmp') ? LONG_JUMP : new WebAssembly.RuntimeError(name);
    };
  }
}

let compiled: WebAssembly.Module | undefined;
let spare: Pdfium | undefined;

/** After a failure its state is unknown, so the next work gets a new one. */
export function withPdfium<T>(work: (pdfium: Pdfium) => T): T {
  const pdfium = spare ?? new Pdfium((compiled ??= compile()));
  spare = undefined;
  const result = pdfium.guarded(() => work(pdfium));
  spare = pdfium;
  return result;
}
