// l3benchmark. The code is run once, and no time is taken: a result must not depend on the machine.
import type { Module } from './framework/table.ts';

export const declare: Module = (define, x) => {
  const untimed = (): void => x.latex.leaveOut(`the timing of ${x.engine.currentName}`, 'words');
  define.meanings({
    'g_benchmark_duration_target_fp g_benchmark_ops_fp g_benchmark_time_fp': () =>
      x.original('c_zero_fp'),
  });
  define.commands({
    'benchmark:n benchmark_once:n benchmark_silent:n benchmark_once_silent:n': (body) => {
      untimed();
      return body;
    },
    'benchmark_tic: benchmark_toc:': untimed,
  });
};
