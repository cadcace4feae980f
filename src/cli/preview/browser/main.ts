import { ROUTES, type Update } from '../protocol.ts';
import { Panel } from './panel.ts';
import { rememberPage, replacePage } from './replace.ts';

const settings = new URLSearchParams(location.search);
const loadedVersion = document.currentScript?.dataset.version;
/** Empty at first, so that the server sends the page for later ones to be compared with. */
let shownVersion = '';
let updates: EventSource | undefined;

function addressOf(route: string, version: string): string {
  const query = new URLSearchParams(settings);
  query.set('page', location.pathname);
  query.set('version', version);
  return `${route}?${query}`;
}

function apply(update: Update): void {
  if (update.html !== undefined) {
    if (shownVersion === '' && update.version === loadedVersion) rememberPage(update.html);
    else replacePage(update.html);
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
