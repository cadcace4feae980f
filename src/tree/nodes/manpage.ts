import type { NodeBase, Points, Target } from './base.ts';
import type { Block } from './block.ts';
import type { Inline } from './inline.ts';

/** One manual page. It starts a new sheet, with ruled running heads made from its fields. */
export interface Manpage extends Target {
  type: 'manpage';
  /** The library or manual that the page belongs to. */
  title: string;
  /** The name of the page. */
  module: string;
  version: string;
  date?: string;
  /** The section of man(1)'s manual: `1`, `3c`. */
  section?: string;
  children: Block[];
}

/** A section of a manual page. Its first child is its side head. */
export interface SideSection extends Target {
  type: 'sideSection';
  children: Block[];
}

/** Plain text. What the author left out is the empty string. */
export interface Parameter {
  type: string;
  name: string;
  default: string;
}

/** A function or variable. The blocks after it, up to the next signature, describe it. */
export interface Signature extends Target {
  type: 'signature';
  kind: 'function' | 'variable';
  name: string;
  /** The return type, or the variable's type. */
  returns: string;
  parameters: Parameter[];
  /** No space between it and the text below. */
  compact?: boolean;
  indent?: Points;
  /** The indent of further lines; when absent they align after the opening parenthesis. */
  parameterIndent?: Points;
  children: SignaturePart[];
}

/** Writers add a function's parentheses and commas: `head(parameter, parameter)tail`. */
export interface SignaturePart extends NodeBase {
  type: 'signaturePart';
  role: 'head' | 'parameter' | 'tail';
  children: Inline[];
}
