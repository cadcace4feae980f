import type { VFile } from 'vfile';
import type { Theme } from '../../../theme/types.ts';
import type { Position, Root } from '../../../tree/types.ts';

/** What a package says of itself. */
export interface PackageFacts {
  name: string;
  version?: string;
  date?: string;
  purpose?: string;
}

export interface SiteDocument {
  /** The source's name without its extension. The names of its pages are made from it. */
  name: string;
  /** A resolved tree. Linking the documents to each other changes it. */
  tree: Root;
  /** Takes the document's messages. */
  file: VFile;
  /** The path of its PDF, from the site's folder. */
  pdf?: string;
  /** The heading under which it is listed. */
  group?: string;
  isFrontPage?: boolean;
  package?: PackageFacts;
  /** The documents whose labels it uses, by name, each with the prefix that it gives them. */
  externals?: { name: string; prefix: string }[];
  /** Takes the labels that it lacks and another document has. */
  borrowedLabels?: Set<string>;
}

export type FileContent = string | Uint8Array;

/** A file that a document links to, and that the site may hold a copy of. */
export interface LinkedFile {
  /** From the folder of the site's sources, with `/`. */
  path: string;
  read(): Uint8Array;
}

export interface SiteOptions {
  theme: Theme;
  /** Without one: the front page's, or the library's that all the manual pages belong to. */
  title?: string;
  description?: string;
  logo?: LinkedFile;
  /** The address of the site's folder, ending in `/`. */
  baseUrl?: string;
  repository?: string;
  /** The address of a source file in the repository, or of a line of it. */
  sourceUrl?(path: string, line?: Position['start']['line']): string | undefined;
  /** The file at an absolute path, if it is one that may be published. */
  linkedFile?(path: string): LinkedFile | undefined;
  /** Each page holds its style and script, so that none needs the others to be written first. */
  selfContained?: boolean;
}

export interface SitePage {
  path: string;
  title: string;
  /** What lists call it: a package's name, or else the title. */
  label: string;
  summary: string;
  tree: Root;
  document: SiteDocument;
  /** One manual page of a reference manual. */
  isPart: boolean;
  /** The page that holds each id of its document. */
  homes: Map<string, string>;
}
