import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { createServer, type IncomingMessage, type ServerResponse } from 'node:http';
import type { AddressInfo } from 'node:net';
import { basename, extname } from 'node:path';
import type { ConvertOptions } from '../../api/convert.ts';
import { packagePath } from '../../package-root.ts';
import { FRONT_PAGE } from '../../write/html/site/plan.ts';
import type { Config } from '../config.ts';
import { Library, nameIn } from './library.ts';
import { waitingPage, withScript } from './pages.ts';
import { ROUTES, type Update } from './protocol.ts';
import { Views, type View } from './views.ts';

const LOOPBACK = '127.0.0.1';
/** Any port, since a tunnel may forward another. A foreign name is how DNS rebinding gets in. */
const OWN_HOST = /^(127\.0\.0\.1|localhost|\[::1\])(:\d+)?$/i;
const RECONNECT_MS = 500;

const HTML = 'text/html; charset=utf-8';
const TEXT = 'text/plain; charset=utf-8';
const HEADERS = {
  'Cache-Control': 'no-store',
  'Cross-Origin-Resource-Policy': 'same-origin',
  'X-Content-Type-Options': 'nosniff',
  'X-Frame-Options': 'SAMEORIGIN',
};
const ASSETS = new Map<string, string>([
  [ROUTES.script, 'text/javascript; charset=utf-8'],
  [ROUTES.style, 'text/css; charset=utf-8'],
]);

/** For a site's other files. What is not here is offered as a download. */
const MEDIA_TYPES = new Map([
  ['.js', 'text/javascript; charset=utf-8'],
  ['.html', HTML],
  ['.pdf', 'application/pdf'],
  ['.svg', 'image/svg+xml'],
  ['.png', 'image/png'],
  ['.jpg', 'image/jpeg'],
  ['.jpeg', 'image/jpeg'],
  ['.txt', TEXT],
]);

interface Listener {
  view: View;
  /** Of the output that the browser has. */
  version: string;
  response: ServerResponse;
}

function send(
  response: ServerResponse,
  status: number,
  type: string,
  body: string | Uint8Array,
): void {
  response.writeHead(status, { ...HEADERS, 'Content-Type': type }).end(body);
}

export class PreviewServer {
  private readonly library: Library;
  private readonly views: Views;
  private readonly listeners = new Set<Listener>();
  private readonly server = createServer((request, response) => {
    this.answer(request, response).catch((error: Error) => {
      if (response.headersSent) response.end();
      else send(response, 500, TEXT, `${error.message}\n`);
    });
  });

  constructor(root: string, options: ConvertOptions, readConfig: () => Config) {
    this.library = new Library(root);
    this.views = new Views(root, options, readConfig, () => {
      for (const listener of this.listeners) void this.notify(listener);
    });
  }

  /** Gives the address. Port 0 is any free one. */
  async listen(port: number): Promise<string> {
    await once(this.server.listen(port, LOOPBACK), 'listening');
    return `http://${LOOPBACK}:${(this.server.address() as AddressInfo).port}/`;
  }

  close(): void {
    this.views.close();
    this.server.close().closeAllConnections();
  }

  private async notify(listener: Listener): Promise<void> {
    const { value, ...state } = await this.views.render(listener.view);
    const isNew = typeof value === 'string' && state.version !== listener.version;
    const update: Update = isNew ? { ...state, html: value } : state;
    listener.version = state.version;
    if (this.listeners.has(listener))
      listener.response.write(`data: ${JSON.stringify(update)}\n\n`);
  }

  private subscribe(listener: Listener): Promise<void> {
    const { response } = listener;
    response.writeHead(200, { ...HEADERS, 'Content-Type': 'text/event-stream' });
    response.write(`retry: ${RECONNECT_MS}\n\n`);
    this.listeners.add(listener);
    response.on('close', () => this.listeners.delete(listener));
    return this.notify(listener);
  }

  private async sendSiteFile(response: ServerResponse, name: string): Promise<void> {
    const { content } = await this.views.site.file(name);
    if (content === undefined) return send(response, 404, TEXT, 'There is no such document.\n');
    // A linked page or picture is not ours, and must not act as the preview.
    if (/\.(?:html|svg)$/i.test(name)) response.setHeader('Content-Security-Policy', 'sandbox');
    send(
      response,
      200,
      MEDIA_TYPES.get(extname(name).toLowerCase()) ?? 'application/octet-stream',
      content,
    );
  }

  private async answer(request: IncomingMessage, response: ServerResponse): Promise<void> {
    if (!OWN_HOST.test(request.headers.host ?? '')) {
      return send(response, 403, TEXT, `The preview answers only to localhost and ${LOOPBACK}.\n`);
    }
    if (request.method !== 'GET' && request.method !== 'HEAD') {
      return send(response.setHeader('Allow', 'GET, HEAD'), 405, TEXT, 'Only GET is allowed.\n');
    }
    const [route = '', ...search] = (request.url ?? '').split('?');
    const query = new URLSearchParams(search.join('?'));
    const assetType = ASSETS.get(route);
    if (assetType) {
      return send(response, 200, assetType, readFileSync(packagePath('dist/web', basename(route))));
    }
    if (route === '/favicon.ico') return send(response, 204, TEXT, '');
    const isAbout = route === ROUTES.updates || route === ROUTES.pdf;
    const name = nameIn(isAbout ? (query.get('page') ?? '/') : route);
    const path = name === undefined ? undefined : this.library.find(name);
    const inSite = path === undefined && this.library.isFolder && name !== undefined;
    if (path === undefined && !inSite)
      return send(response, 404, TEXT, 'There is no such document.\n');
    const view = { ...this.views.viewOf(path ?? (name || FRONT_PAGE), query), inSite };
    if (inSite && !view.path.endsWith('.html')) return this.sendSiteFile(response, view.path);
    if (route === ROUTES.updates) {
      return this.subscribe({ view, version: query.get('version') ?? '', response });
    }
    if (route === ROUTES.pdf) {
      const { value } = await this.views.render({ ...view, format: 'pdf' });
      if (value) return send(response, 200, 'application/pdf', value);
      return send(response, 404, TEXT, 'The document has given no PDF yet.\n');
    }
    const { value, version } = await this.views.render({ ...view, format: 'html' });
    if (inSite && !value && view.path !== FRONT_PAGE) return this.sendSiteFile(response, view.path);
    const html = typeof value === 'string' ? value : waitingPage(basename(view.path));
    return send(response, 200, HTML, withScript(html, version));
  }
}
