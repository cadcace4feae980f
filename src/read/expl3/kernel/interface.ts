import type { Table } from '../framework/table.ts';

/** Gives functions their names for documents. Each of `tests` is named without its `T`, `F` or `TF`. */
export function declareInterface(
  define: Table,
  functions: Readonly<Record<string, string>>,
  tests: Readonly<Record<string, string>>,
): void {
  define.aliases(functions);
  for (const [name, test] of Object.entries(tests)) {
    for (const form of ['T', 'F', 'TF']) define.macros({ [`${name}${form}|`]: `\\${test}${form}` });
  }
}
