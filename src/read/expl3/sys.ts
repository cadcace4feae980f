// l3sys: the job, the engine that Sidehead answers as, and a shell that is never there.
import { jobName } from '../latex/kernel/files.ts';
import { cs, stringTokens, type Tokens } from '../tex/tokens.ts';
import type { Module } from './framework/table.ts';
import { integerConstant } from './numbers/int.ts';
import { setSeq } from './seq/store.ts';

const ENGINES = {
  pdftex: { program: 'pdftex', format: 'pdflatex', version: '1.40.25' },
  xetex: { program: 'xetex', format: 'xelatex', version: '0.999995' },
  luatex: { program: 'luahbtex', format: 'lualatex', version: '1.17.0' },
};

export const declare: Module = (define, x) => {
  const engine = (): keyof typeof ENGINES => x.engine.dialect;
  const parameter = (name: string): number => x.engine.registers.integer(name);
  const noShell = (): void => x.latex.report('shell-command-ignored', {});
  const integers = {
    minute: () => parameter('time') % 60,
    hour: () => Math.floor(parameter('time') / 60),
    day: () => parameter('day'),
    month: () => parameter('month'),
    year: () => parameter('year'),
    shell_escape: () => 0,
  };
  for (const [name, value] of Object.entries(integers)) {
    define.meanings({ [`c_sys_${name}_int`]: () => integerConstant(x, value()) });
  }
  define.variables({
    c_sys_jobname_str: () => jobName(x.latex),
    c_sys_timestamp_str: () => x.expand([cs('tex_creationdate:D')]),
    'c_sys_engine_str c_sys_backend_str': engine,
    c_sys_engine_exec_str: () => ENGINES[engine()].program,
    c_sys_engine_format_str: () => ENGINES[engine()].format,
    c_sys_engine_version_str: () => ENGINES[engine()].version,
    c_sys_output_str: 'pdf',
    c_sys_platform_str: 'unknown',
  });
  define.conditionals({
    'sys_if_engine_pdftex:': () => engine() === 'pdftex',
    'sys_if_engine_xetex:': () => engine() === 'xetex',
    'sys_if_engine_luatex:': () => engine() === 'luatex',
    'sys_if_engine_opentype:': () => engine() !== 'pdftex',
    'sys_if_output_pdf: sys_if_timer_exist: sys_if_rand_exist:': () => true,
    'sys_if_engine_ptex: sys_if_engine_uptex: sys_if_output_dvi:': () => false,
    'sys_if_shell: sys_if_shell_restricted: sys_if_shell_unrestricted:': () => false,
    // The result must be the same on every machine.
    'sys_if_platform_unix: sys_if_platform_windows:': () => false,
  });
  define.expandables({
    'sys_timer:': () => x.int([cs('tex_elapsedtime:D')]),
    'sys_rand_seed:': () => x.int([cs('tex_randomseed:D')]),
  });
  define.retrievals({ 'sys_get_shell:nnN': () => void noShell() });
  define.commands({
    'sys_gset_rand_seed:n': (seed): Tokens => [
      cs('tex_setrandomseed:D'),
      ...stringTokens(`${x.int(seed)} `),
    ],
    'sys_shell_now:n sys_shell_shipout:n': noShell,
    'sys_get_query:nN': (_query, target) => (noShell(), x.set(target, [])),
    'sys_get_query:nnN': (_query, _spec, target) => (noShell(), x.set(target, [])),
    'sys_get_query:nnnN': (_query, _options, _spec, target) => (noShell(), x.set(target, [])),
    'sys_split_query:nN': (_query, target) => (noShell(), setSeq(x, target, [])),
    'sys_split_query:nnN': (_query, _spec, target) => (noShell(), setSeq(x, target, [])),
    'sys_split_query:nnnN': (_query, _options, _spec, target) => (noShell(), setSeq(x, target, [])),
    // All that these would load is built in.
    'sys_load_backend:n sys_ensure_backend: sys_load_debug: sys_load_deprecation:': () => {},
    'sys_finalize: sys_finalise:': () => {},
  });
};
