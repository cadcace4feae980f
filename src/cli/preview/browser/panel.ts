import { ROUTES, type Setting, type Update } from '../protocol.ts';

type Choices = [value: string, label: string][];

function create<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  properties: Partial<HTMLElementTagNameMap[Tag]> = {},
  children: (Node | string)[] = [],
): HTMLElementTagNameMap[Tag] {
  const element = Object.assign(document.createElement(tag), properties);
  element.append(...children);
  return element;
}

function tally(messages: Update['messages']): string {
  return ['error', 'warning', 'note']
    .map((kind) => [messages.filter(({ severity }) => severity === kind).length, kind] as const)
    .filter(([count]) => count > 0)
    .map(([count, kind]) => `${count} ${kind}${count === 1 ? '' : 's'}`)
    .join(', ');
}

/** The controls and messages. They live in a shadow tree beside the body, which is replaced. */
export class Panel {
  private readonly settings: URLSearchParams;
  private readonly changed: () => void;
  private readonly bar = create('div', { className: 'bar' });
  private readonly listingControls = create('span', { hidden: true });
  private readonly themeControl = create('span');
  private readonly pageInput = create('input', { type: 'number', min: '1', value: '1' });
  private readonly pageControl = create('label', { hidden: true }, ['Page', this.pageInput]);
  private readonly status = create('span', { role: 'status' });
  private readonly toggle = create('button', { type: 'button', hidden: true });
  private readonly messages = create('div', { className: 'messages', hidden: true, tabIndex: 0 });
  private readonly pdf = create('div', { className: 'pdf', hidden: true });
  private pdfAddress = '';
  private hadError = false;

  constructor(settings: URLSearchParams, changed: () => void) {
    this.settings = settings;
    this.changed = changed;
    this.addControls();
    const dock = create('aside', { ariaLabel: 'Preview' }, [this.messages, this.bar]);
    const host = create('div', { id: 'sidehead-preview', hidden: true });
    const sheet = create('link', { rel: 'stylesheet', href: ROUTES.style });
    sheet.onload = () => (host.hidden = false);
    host.attachShadow({ mode: 'open' }).append(sheet, this.pdf, dock);
    // The page's own shortcuts must not fire while a control has the keys.
    host.addEventListener('keydown', (event) => event.stopPropagation());
    document.documentElement.append(host);
  }

  show({ messages, stale, hasListings, themes }: Update): void {
    if (!this.themeControl.hasChildNodes()) {
      const choices = themes.map((name, i): Choices[number] => [i === 0 ? '' : name, name]);
      this.themeControl.append(this.control('theme', 'Theme', choices));
    }
    this.listingControls.hidden = !hasListings;
    this.status.textContent = stale ? 'Showing the last good page' : '';
    this.messages.replaceChildren(
      ...messages.map(({ severity, text }) =>
        create('pre', { className: severity }, [text.trim()]),
      ),
    );
    this.toggle.textContent = tally(messages);
    this.toggle.className = messages[0]?.severity ?? '';
    this.toggle.hidden = messages.length === 0;
    const hasError = messages[0]?.severity === 'error';
    if (hasError || this.hadError || messages.length === 0) this.openMessages(hasError);
    this.hadError = hasError;
  }

  showDisconnected(): void {
    this.status.textContent = 'The preview has stopped';
  }

  /** Covers the page with the PDF at an address, or uncovers it for none. */
  showPdf(address: string): void {
    const wanted = address && `${address}#page=${this.pageInput.value}`;
    this.pdf.hidden = this.pageControl.hidden = wanted === '';
    document.body.inert = wanted !== '';
    if (wanted === this.pdfAddress) return;
    this.pdfAddress = wanted;
    this.pdf.replaceChildren(wanted && create('iframe', { title: 'PDF', src: wanted }));
  }

  private openMessages(open: boolean): void {
    this.messages.hidden = !open;
    this.toggle.ariaExpanded = String(open);
  }

  private addControls(): void {
    const asSet: Choices = [['', 'as set']];
    const numbers = (values: number[], word: string): Choices =>
      values.map((value) => [String(value), `${word}${value}`]);
    this.listingControls.append(
      this.control('procedures', 'Procedure names', [...asSet, ['on', 'on'], ['off', 'off']]),
      this.control('numbers', 'Line numbers', [
        ...asSet,
        ['0', 'off'],
        ...numbers([1, 5, 10], 'every '),
      ]),
      this.control('tab', 'Tab width', [...asSet, ...numbers([2, 3, 4, 8], '')]),
    );
    const view = this.control('view', 'View', [
      ['', 'HTML'],
      ['pdf', 'PDF'],
    ]);
    this.bar.append(this.status, this.toggle, this.listingControls, this.pageControl);
    this.bar.append(this.themeControl, view);
    this.toggle.onclick = () => this.openMessages(this.toggle.ariaExpanded !== 'true');
    this.pageInput.onchange = () => this.showPdf(this.pdfAddress.replace(/#.*/, ''));
  }

  private control(name: Setting, label: string, choices: Choices): HTMLElement {
    const select = create(
      'select',
      { name },
      choices.map(([value, text]) => new Option(text, value)),
    );
    select.value = this.settings.get(name) ?? '';
    select.onchange = () => {
      if (select.value) this.settings.set(name, select.value);
      else this.settings.delete(name);
      this.changed();
    };
    return create('label', {}, [label, select]);
  }
}
