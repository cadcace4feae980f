// Finds faces among the machine's font files, by name or by a character that they have.
import { basename } from 'node:path';
import { coverageOf, describe, nameKey, type Description } from './descriptions.ts';

export interface Wanted {
  bold: boolean;
  italic: boolean;
}

/** The face that a name leads to, and the others of its family. */
export interface Family {
  regular: Description;
  members: Description[];
}

const EXTENSION = /\.(?:otf|ttf|ttc|otc)$/i;
const [REGULAR, BOLD, NORMAL_WIDTH, TEXT_SIZE] = [400, 700, 5, 10];
/** A file is mostly named for its family, so those that start alike are read first. */
const LIKELY_LETTERS = 3;
/** Made to fill gaps in other faces, and so tried first. */
const FOR_GAPS = /^(?:noto|dejavu|symbola|free|stix|segoe|arial|apple|latinmodernmath)/;

const stemOf = (path: string): string => nameKey(basename(path).replace(EXTENSION, ''));

/** Lower is nearer. The slope counts most, then the width, the weight, and the size of the design. */
function distance(face: Description, weight: number, italic: boolean, width: number): number {
  const designSize = Number(/\d+/.exec(basename(face.path))?.[0] ?? TEXT_SIZE);
  return (
    (face.italic === italic ? 0 : 10_000) +
    1000 * Math.abs(face.width - width) +
    (face.variable ? 1 : Math.abs(face.weight - weight)) +
    Math.min(Math.abs(designSize - TEXT_SIZE), 50) / 100 +
    basename(face.path).length / 100_000
  );
}

function nearest(
  faces: Description[],
  weight: number,
  italic: boolean,
  width = NORMAL_WIDTH,
): Description {
  const from = (face: Description): number => distance(face, weight, italic, width);
  return faces.reduce((best, face) => (from(face) < from(best) ? face : best));
}

export function memberOf({ regular, members }: Family, { bold, italic }: Wanted): Description {
  if (!bold && !italic) return regular;
  const weight = bold ? Math.max(BOLD, regular.weight) : regular.weight;
  return nearest(members, weight, italic || regular.italic, regular.width);
}

export class MachineFonts {
  private readonly paths: string[];
  private readonly stems: string[];
  private readonly described = new Map<string, Description[]>();
  private readonly coverage = new Map<Description, number[]>();
  private readonly families = new Map<string, Family | undefined>();
  private everyFace: Description[] | undefined;

  constructor(paths: string[]) {
    this.paths = paths;
    this.stems = paths.map(stemOf);
  }

  /** The first of the names that is that of a file, a family or a face. */
  family(names: readonly string[]): Family | undefined {
    const key = names.join('\n');
    if (!this.families.has(key)) {
      const first = (faces: (name: string) => Description[]): Family | undefined =>
        names.reduce<Family | undefined>(
          (found, name) => found ?? this.among(faces(name), name),
          undefined,
        );
      this.families.set(key, first((name) => this.likely(name)) ?? first(() => this.all()));
    }
    return this.families.get(key);
  }

  /** The faces that may have the character, the most fitting first. */
  *having(character: number, { bold, italic }: Wanted): Iterable<Description> {
    const rank = (face: Description): number =>
      distance(face, bold ? BOLD : REGULAR, italic, NORMAL_WIDTH) +
      (FOR_GAPS.test(face.families[0] ?? '') ? 0 : 100_000);
    const ranked = this.all()
      .map((face) => ({ face, rank: rank(face) }))
      .sort((a, b) => a.rank - b.rank);
    for (const { face } of ranked) {
      if (!this.coverage.has(face)) this.coverage.set(face, coverageOf(face));
      const ranges = this.coverage.get(face)!;
      const isInRange = ranges.some(
        (end, at) => at % 2 === 1 && character <= end && character >= ranges[at - 1]!,
      );
      if (isInRange && !face.families[0]?.includes('lastresort')) yield face;
    }
  }

  private facesIn(path: string): Description[] {
    if (!this.described.has(path)) this.described.set(path, describe(path));
    return this.described.get(path)!;
  }

  private all(): Description[] {
    return (this.everyFace ??= this.paths.flatMap((path) => this.facesIn(path)));
  }

  private likely(name: string): Description[] {
    const start = stemOf(name).slice(0, LIKELY_LETTERS);
    return this.paths.flatMap((path, index) =>
      this.stems[index]!.startsWith(start) ? this.facesIn(path) : [],
    );
  }

  private among(faces: Description[], name: string): Family | undefined {
    const key = stemOf(name);
    const members = EXTENSION.test(name)
      ? []
      : faces.filter(({ families }) => families.includes(key));
    if (members.length > 0) return { regular: nearest(members, REGULAR, false), members };
    const regular = faces.find((face) => stemOf(face.path) === key || face.ownNames.includes(key));
    if (!regular) return undefined;
    const widest = regular.families.at(-1) ?? '';
    return {
      regular,
      members: faces.filter((face) => face === regular || face.families.includes(widest)),
    };
  }
}
