import { unified, type PluggableList, type Processor } from 'unified';
import { setActivity } from '../progress.ts';
import { loadLateLexers } from '../code/late-lexers.ts';
import { withoutRecounting } from '../messages/report.ts';
import type { Root } from '../tree/types.ts';
import { refuseIfEmpty } from './emptiness.ts';
import type { OpenedInput } from './parser.ts';
import { READERS, resolveTree } from './stages.ts';

/** Parses a document, runs the user's plugins and resolves it. `others` are more program files. */
export async function readTree(
  input: OpenedInput,
  plugins: PluggableList = [],
  others: OpenedInput[] = [],
): Promise<Root> {
  const { file } = input.context;
  const read = await READERS[input.kind](input.context);
  setActivity('reading');
  let parsed = read(input, others);
  // The document's commands must not run twice.
  const mayReadAgain = input.kind === 'source' || !input.context.shellEscape;
  if (mayReadAgain && (await loadLateLexers(file)))
    parsed = withoutRecounting(file, () => read(input, others));
  const processor = unified()
    .use(function (this: Processor) {
      this.parser = () => parsed;
    })
    .use(plugins)
    .use(() => async (tree) => {
      if (plugins.length > 0) (await import('./foreign-trees.ts')).checkTypes(tree as Root, file);
      setActivity('resolving references');
      await resolveTree(tree as Root, file);
    });
  const tree = (await processor.run(processor.parse(file), file)) as Root;
  refuseIfEmpty(tree, input.text, file);
  return tree;
}
