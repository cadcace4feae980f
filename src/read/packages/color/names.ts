import svgColors from 'color-name';
import { pairs } from '../../latex/kernel/characters.ts';
import { fromModel, type Rgb } from './models.ts';

const BASIC = `red 1,0,0 green 0,1,0 blue 0,0,1 black 0,0,0 white 1,1,1 cyan 1,0,0,0 magenta 0,1,0,0
  yellow 0,0,1,0 gray .5,.5,.5 darkgray .25,.25,.25 lightgray .75,.75,.75 brown .75,.5,.25
  lime .75,1,0 olive 0,0,1,.5 orange 1,.5,0 pink 1,.75,.75 purple .75,0,.25 teal 0,.5,.5
  violet .5,0,.5`;

/** The inks of dvips's colours. */
const DVIPS = `
  GreenYellow .15,0,.69,0 Yellow 0,0,1,0 Goldenrod 0,.10,.84,0 Dandelion 0,.29,.84,0 Apricot
  0,.32,.52,0 Peach 0,.50,.70,0 Melon 0,.46,.50,0 YellowOrange 0,.42,1,0 Orange 0,.61,.87,0
  BurntOrange 0,.51,1,0 Bittersweet 0,.75,1,.24 RedOrange 0,.77,.87,0 Mahogany 0,.85,.87,.35
  Maroon 0,.87,.68,.32 BrickRed 0,.89,.94,.28 Red 0,1,1,0 OrangeRed 0,1,.50,0 RubineRed 0,1,.13,0
  WildStrawberry 0,.96,.39,0 Salmon 0,.53,.38,0 CarnationPink 0,.63,0,0 Magenta 0,1,0,0 VioletRed
  0,.81,0,0 Rhodamine 0,.82,0,0 Mulberry .34,.90,0,.02 RedViolet .07,.90,0,.34 Fuchsia
  .47,.91,0,.08 Lavender 0,.48,0,0 Thistle .12,.59,0,0 Orchid .32,.64,0,0 DarkOrchid
  .40,.80,.20,0 Purple .45,.86,0,0 Plum .50,1,0,0 Violet .79,.88,0,0 RoyalPurple .75,.90,0,0
  BlueViolet .86,.91,0,.04 Periwinkle .57,.55,0,0 CadetBlue .62,.57,.23,0 CornflowerBlue
  .65,.13,0,0 MidnightBlue .98,.13,0,.43 NavyBlue .94,.54,0,0 RoyalBlue 1,.50,0,0 Blue 1,1,0,0
  Cerulean .94,.11,0,0 Cyan 1,0,0,0 ProcessBlue .96,0,0,0 SkyBlue .62,0,.12,0 Turquoise
  .85,0,.20,0 TealBlue .86,0,.34,.02 Aquamarine .82,0,.30,0 BlueGreen .85,0,.33,0 Emerald
  1,0,.50,0 JungleGreen .99,0,.52,0 SeaGreen .69,0,.50,0 Green 1,0,1,0 ForestGreen .91,0,.88,.12
  PineGreen .92,0,.59,.25 LimeGreen .50,0,1,0 YellowGreen .44,0,.74,0 SpringGreen .26,0,.76,0
  OliveGreen .64,0,.95,.40 RawSienna 0,.72,1,.45 Sepia 0,.83,1,.70 Brown 0,.81,1,.60 Tan
  .14,.42,.56,0 Gray 0,0,0,.50 Black 0,0,0,1 White 0,0,0,0`;

/** X11 has four shades of a colour, of about this brightness. */
const X11_SHADES = [1, 0.932, 0.804, 0.548];

function listed(list: string, name: string): Rgb | undefined {
  const values = pairs(list).find(([known]) => known === name)?.[1];
  return values ? fromModel(values.split(',').length === 4 ? 'cmyk' : 'rgb', values) : undefined;
}

function svgColor(name: string): Rgb | undefined {
  const [, base = '', shade] = /^([A-Z][a-zA-Z]*)([1-4])?$/.exec(name) ?? [];
  const key = base.toLowerCase().replace('navyblue', 'navy');
  if (!Object.hasOwn(svgColors, key)) return undefined;
  const [red, green, blue] = svgColors[key as keyof typeof svgColors];
  const scale = shade
    ? (X11_SHADES[Number(shade) - 1] as number) / Math.max(red, green, blue, 1)
    : 1 / 255;
  return [red * scale, green * scale, blue * scale];
}

/** A colour that needs no definition. The two large sets share some names. */
export function namedColor(name: string, prefersSvg: boolean): Rgb | undefined {
  const svg = svgColor(name);
  return listed(BASIC, name) ?? (prefersSvg ? svg : undefined) ?? listed(DVIPS, name) ?? svg;
}
