import type { Inline, Tab, Tabbing, TabbingLine } from '../../../tree/types.ts';
import type { InlineFrame } from '../build/builder.ts';
import { trimInline } from '../build/reuse.ts';
import type { Latex } from '../latex.ts';

export function beginTabbing(latex: Latex): () => void {
  const { tree } = latex;
  const node: Tabbing = { type: 'tabbing', children: [] };
  const { size } = latex.style;
  if (size !== latex.normalStyle.size) node.size = size;
  tree.block(node);
  let margin = 0;
  let line: TabbingLine;
  let frame: InlineFrame;
  const afterLine: TabbingLine[] = [];
  const addTab = (action: Tab['action']): void => tree.inline({ type: 'tab', action });
  const beginLine = (): void => {
    const own: TabbingLine = (line = { type: 'tabbingLine', children: [] });
    const finish = (nodes: Inline[]): void => {
      own.children = trimInline(nodes);
      node.children.push(own);
    };
    frame = tree.openInline(finish, { ...latex.normalStyle, size });
    for (let i = 0; i < margin; i++) addTab('next');
  };
  const endLine = (fields: Partial<TabbingLine>): void => {
    Object.assign(line, fields);
    tree.close(frame);
    for (const each of afterLine.splice(0)) node.children.push(each);
    beginLine();
  };
  latex.defineCommand('=', [], () => addTab('set'));
  latex.defineCommand('>', [], () => addTab('next'));
  latex.defineCommand('`', [], () => addTab('right'));
  latex.defineCommand("'", [], () => tree.space());
  latex.defineCommand('+', [], () => void margin++);
  latex.defineCommand('-', [], () => void (margin = Math.max(0, margin - 1)));
  latex.defineCommand('<', [], () => {
    if (frame.run.pieces.at(-1)?.node.type === 'tab') frame.run.pieces.pop();
  });
  latex.defineCommand('\\', ['star', 'optionalDimen'], (_star, skip) =>
    endLine(skip ? { skip } : {}),
  );
  latex.defineCommand('kill', [], () => endLine({ hidden: true }));
  for (const [name, stops] of [
    ['pushtabs', 'save'],
    ['poptabs', 'restore'],
  ] as const) {
    latex.defineCommand(name, [], () => {
      const hasText = frame.run.pieces.some((piece) => piece.node.type !== 'tab');
      (hasText ? afterLine : node.children).push({
        type: 'tabbingLine',
        hidden: true,
        stops,
        children: [],
      });
    });
  }
  beginLine();
  return () => {
    tree.close(frame);
    if (line.children.every((child) => child.type === 'tab')) node.children.pop();
    tree.afterDisplay();
  };
}
