// What the preview's server and its page say to each other. No document's name starts with a dot.
export const ROUTES = {
  script: '/.sidehead/preview.js',
  style: '/.sidehead/preview.css',
  updates: '/.sidehead/updates',
  pdf: '/.sidehead/document.pdf',
} as const;

/** The controls, which are also the names in a page's query string. */
export type Setting = 'view' | 'theme' | 'procedures' | 'numbers' | 'tab';

export interface ShownMessage {
  severity: 'error' | 'warning' | 'note';
  /** As the command line prints it. */
  text: string;
}

export interface Update {
  /** Changes whenever the page or the PDF does. Empty when there is none yet. */
  version: string;
  /** Left out when the page has this version already, or shows the PDF. */
  html?: string;
  messages: ShownMessage[];
  /** The output is an earlier one, because of an error. */
  stale: boolean;
  hasListings: boolean;
  /** The first is the one that the command line chose. */
  themes: string[];
}
