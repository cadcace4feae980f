import type { VFile } from 'vfile';
import { report } from '../../../messages/report.ts';
import type { Image, Points } from '../../../tree/types.ts';
import type { FontSet } from '../../../layout/fonts/types.ts';
import type { PlacedImage, PlacedRule, PlacedText } from '../../../layout/frames.ts';
import { transform } from './content-stream.ts';
import type { Dictionary } from './pdfkit.ts';
import { rasterForm } from './raster.ts';
import { pdfForm } from '../import/index.ts';
import { svgForm } from '../svg/index.ts';
import type { SvgTarget } from '../svg/canvas.ts';

const FRAME_RULE_PT = 0.4;
const LABEL_SIZE_PT = 8;
const LABEL_MARGIN_PT = 3;
const MAX_NAMED_OMISSIONS = 5;
const MAX_LABEL_CHARACTERS = 200;

/** The size before rotation of a picture that takes the placed space after it. */
function unrotatedSize(
  { image, width, height }: PlacedImage,
  cos: number,
  sin: number,
): [Points, Points] {
  if (!image.angle || !image.width || !image.height) return [width, height];
  const scale = width / (image.width * Math.abs(cos) + image.height * Math.abs(sin));
  return [image.width * scale, image.height * scale];
}

/** The operators that fit what a crop leaves to the unit square. */
function cropping({ crop, unclipped }: Image): string {
  if (!crop) return '';
  const [left, top, right, bottom] = crop;
  const [across, down] = [1 - left - right, 1 - top - bottom];
  const enlarge = transform([1 / across, 0, 0, 1 / down, -left / across, -top / down]);
  return `${unclipped ? '' : '0 0 1 1 re W n '}${enlarge} `;
}

/** The document's pictures. Each is embedded once, however often it is shown. */
export class Pictures {
  readonly resources: Dictionary = {};
  private readonly target: SvgTarget;
  private readonly messages: VFile;
  private readonly forms = new Map<string, string | undefined>();

  constructor(target: SvgTarget, messages: VFile) {
    this.target = target;
    this.messages = messages;
  }

  /** The operators that show the picture, or nothing if it cannot be shown. */
  show(placed: PlacedImage): string | undefined {
    const { image } = placed;
    if (image.content === undefined || !(placed.width > 0 && placed.height > 0)) return undefined;
    const radians = ((image.angle ?? 0) * Math.PI) / 180;
    const [cos, sin] = [Math.cos(radians), Math.sin(radians)];
    const [width, height] = unrotatedSize(placed, cos, sin);
    if (!this.forms.has(image.content)) {
      this.forms.set(image.content, this.embed(image, image.content));
    }
    const form = this.forms.get(image.content);
    if (!form) return undefined;
    const centre = [placed.x + placed.width / 2, -placed.y - placed.height / 2];
    const turn = transform([cos, sin, -sin, cos, ...centre]);
    const fit = transform([width, 0, 0, -height, -width / 2, height / 2]);
    return `q 0 g ${turn} ${fit} ${cropping(image)}/${form} Do Q`;
  }

  /** Gives the name of a form that fills the unit square. */
  private embed(image: Image, content: string): string | undefined {
    const name = `P${this.forms.size + 1}`;
    const bytes = Buffer.from(content, 'base64');
    try {
      if (image.mediaType === 'image/svg+xml') {
        const { form, leftOut } = svgForm(this.target, bytes);
        const fields = { name: image.url, what: leftOut.slice(0, MAX_NAMED_OMISSIONS).join('; ') };
        if (fields.what) report(this.messages, 'picture-not-whole', fields, image.position);
        this.resources[name] = form;
      } else if (image.mediaType === 'application/pdf') {
        this.resources[name] = pdfForm(this.target.file, bytes);
      } else this.resources[name] = rasterForm(this.target.file, bytes);
      return name;
    } catch (error) {
      const fields = { name: image.url, cause: (error as Error).message };
      report(this.messages, 'unusable-picture', fields, image.position);
      return undefined;
    }
  }
}

/** What stands for a picture that cannot be shown. */
export function labelledFrame(placed: PlacedImage, fonts: FontSet): (PlacedRule | PlacedText)[] {
  const { x, y, width, height, image, tag } = placed;
  const label = (image.alt || image.url).slice(0, MAX_LABEL_CHARACTERS);
  const shape = (size: Points): PlacedText['shaped'] =>
    fonts
      .font({ family: 'sans', weight: 'normal', shape: 'upright', size })
      .shape(label, image.position);
  const room = (width - 2 * LABEL_MARGIN_PT) / shape(LABEL_SIZE_PT).width;
  const shaped = shape(room >= 1 ? LABEL_SIZE_PT : Math.max(1, LABEL_SIZE_PT * room));
  const baseline = y + (height + shaped.height - shaped.depth) / 2;
  return [
    { kind: 'rule', x, y, width, height: FRAME_RULE_PT, tag },
    { kind: 'rule', x, y: y + height - FRAME_RULE_PT, width, height: FRAME_RULE_PT, tag },
    { kind: 'rule', x, y, width: FRAME_RULE_PT, height, tag },
    { kind: 'rule', x: x + width - FRAME_RULE_PT, y, width: FRAME_RULE_PT, height, tag },
    { kind: 'text', x: x + (width - shaped.width) / 2, y: baseline, shaped, tag, spaceAfter: true },
  ];
}
