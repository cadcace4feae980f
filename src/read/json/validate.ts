import type { Node } from '../../tree/types.ts';
import {
  BLOCKS,
  CANVAS_PARTS,
  fieldRules,
  INLINE_FIELDS,
  INLINES,
  LAYOUT_FIELDS,
  NODES,
  type Content,
} from './shapes.ts';

/** Says where in the tree it is: `children[2].value is not text`. */
export class TreeFault extends Error {}

type Fields = Record<string, unknown>;

/** Writers recurse, and no reader nests this deep. */
const DEEPEST = 1000;

export function isRecord(value: unknown): value is Fields {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

function fits(type: string, content: Content): boolean {
  const isBlock = Object.hasOwn(BLOCKS, type);
  if (content === 'blocks') return isBlock;
  if (content === 'item') return isBlock || type === 'itemLabel';
  if (content === 'inlines') return Object.hasOwn(INLINES, type);
  if (content === 'blocksOrInlines') return isBlock || Object.hasOwn(INLINES, type);
  if (content === 'canvasParts') return Object.hasOwn(CANVAS_PARTS, type);
  return type === content;
}

class Validator {
  private readonly rules = fieldRules();
  private readonly path: string[] = [];

  checkNode(node: unknown, content: Content): void {
    if (!isRecord(node) || typeof node.type !== 'string') this.fail('is not a node');
    if (!Object.hasOwn(NODES, node.type)) this.fail(`has the unknown type \`${node.type}\``);
    if (!fits(node.type, content)) this.fail(`is a \`${node.type}\`, which cannot stand there`);
    const [children, ...required] = NODES[node.type as Node['type']];
    this.require(node, required);
    this.checkFields(node);
    if (children !== 'none') this.at('.children', () => this.checkNodes(node.children, children));
    else if (node.children !== undefined) this.fail('cannot have children');
  }

  checkData(data: Fields): void {
    this.at('.data', () => {
      this.require(data, ['language', 'layout']);
      this.checkFields(data);
      this.at('.layout', () => this.require(data.layout as Fields, LAYOUT_FIELDS.split(/\s+/)));
    });
  }

  private require(fields: Fields, names: readonly string[]): void {
    const missing = names.find((name) => fields[name] === undefined || fields[name] === null);
    if (missing) this.fail(`has no \`${missing}\``);
  }

  private checkNodes(nodes: unknown, content: Content): void {
    if (!Array.isArray(nodes)) this.fail('is not a list');
    nodes.forEach((node, i) => this.at(`[${i}]`, () => this.checkNode(node, content)));
  }

  /** Fields that are not known pass, since a later Sidehead or a plugin may have added them. */
  private checkFields(fields: Fields): void {
    for (const [name, value] of Object.entries(fields)) {
      if (value === null || name === 'children' || name === 'position' || name === 'data') continue;
      this.at(`.${name}`, () => {
        const rule = this.rules.get(name);
        if (rule && !rule.accepts(value)) this.fail(`is not ${rule.expected}`);
        if (Array.isArray(value) && INLINE_FIELDS.has(name)) this.checkNodes(value, 'inlines');
        else if (/^continued(Head|Foot)$/.test(name)) this.checkNodes(value, 'tableRow');
        else if (name === 'mask') this.checkNodes(value, 'canvasParts');
        else if (name === 'shapes') this.checkNodes(value, 'shape');
        // Its keys are kinds of token, not fields.
        else if (name === 'styles') this.checkValue(Object.values(value as Fields));
        else this.checkValue(value);
      });
    }
  }

  private checkValue(value: unknown): void {
    if (isRecord(value)) this.checkFields(value);
    if (!Array.isArray(value)) return;
    value.forEach((item, i) => this.at(`[${i}]`, () => this.checkValue(item)));
  }

  private at(step: string, check: () => void): void {
    if (this.path.push(step) > DEEPEST) throw new TreeFault('it is nested too deeply');
    check();
    this.path.pop();
  }

  private fail(fault: string): never {
    throw new TreeFault(`${this.path.join('').slice(1) || 'the root'} ${fault}`);
  }
}

/** Throws a `TreeFault` for the first thing that no reader would have made. */
export function validate(tree: Fields, data: Fields): void {
  const validator = new Validator();
  validator.checkData(data);
  validator.checkNode(tree, 'root');
}
