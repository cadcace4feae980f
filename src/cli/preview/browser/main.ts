import { ROUTES, type Update } from '../protocol.ts';
import { Panel } from './panel.ts';
import { replacePage } from './replace.ts';

const settings = new URLSearchParams(location.search);
let shownVersion = document.currentScript?.dataset.version ?? '';
let updates: EventSource | undefined;

function addressOf(route: string, version: string): string {
  const query = new URLSearchParams(settings);
  query.set('page', location.pathname);
  query.set('version', version);
  return `${route}?${query}`;
}

function apply(update: Update): void {
  if (update.html !== undefined) {
    replacePage(update.html);
    shownVersion = update.version;
  }
  panel.showPdf(settings.get('view') === 'pdf' ? addressOf(ROUTES.pdf, update.version) : '');
  panel.show(update);
}

/** A browser allows few connections to one server, so a hidden tab gives its own up. */
function connect(): void {
  updates?.close();
  if (document.hidden) return;
  updates = new EventSource(addressOf(ROUTES.updates, shownVersion));
  updates.onmessage = (event: MessageEvent<string>) => apply(JSON.parse(event.data) as Update);
  updates.onerror = () => panel.showDisconnected();
}

const panel = new Panel(settings, () => {
  const address = new URL(location.href);
  address.search = String(settings);
  history.replaceState(null, '', address);
  connect();
});
document.addEventListener('visibilitychange', connect);
connect();
