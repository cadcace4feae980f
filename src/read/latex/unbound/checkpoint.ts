import type { Latex } from '../latex.ts';

/** Notes what has been built and opened so far. The result takes back all that comes after. */
export function checkpoint({ engine, tree }: Latex): () => void {
  const { top, run, depth } = tree;
  const [groups, conditionals] = [engine.scope.depth, engine.conditionals.length];
  const before = { ...top };
  const blocks = top.kind === 'blocks' ? top.children.length : 0;
  const pieces = run?.pieces.length ?? 0;
  const spacing = { atLineStart: run?.atLineStart, endsInSpace: run?.endsInSpace };
  return () => {
    // Nothing that the groups would do as they end is wanted.
    while (engine.scope.depth > groups) engine.scope.end();
    engine.conditionals.splice(conditionals);
    engine.prefix.global = engine.prefix.long = engine.prefix.protected = false;
    tree.closeTo(depth);
    if (tree.top !== top) return;
    if (top.kind === 'blocks') {
      top.children.splice(blocks);
      top.paragraph = undefined;
    }
    Object.assign(top, before);
    if (run) Object.assign(run, spacing).pieces.splice(pieces);
  };
}
