// The bodies of pictures of 100 by 60 pixels.
const box = (attributes) => `<rect x="10" y="10" width="80" height="40" ${attributes}/>`;
const STOPS =
  '<stop stop-color="red"/><stop offset="50%" stop-color="yellow"/><stop offset="1" stop-color="blue"/>';
const DOT = '<circle cx="5" cy="5" r="4" fill="teal"/>';

export const SHAPES = {
  outlines: `<rect x="4" y="4" width="30" height="20" rx="8" fill="gold" stroke="navy"/><ellipse cx="55" cy="15" rx="14" ry="8"/>
    <polygon points="80,2 92,28 68,12 96,12 72,28" fill-rule="evenodd" fill="green"/>
    <path d="M5 55q10-40 20 0t20-9a9 6 30 1 1 20 0s9 9 20-9V55z" fill="pink" stroke="red"/>`,
  pens: `<g fill="none" stroke="purple" stroke-width="6"><path d="M8 25 20 8 32 25" stroke-linejoin="round" stroke-linecap="square"/>
    <path d="M45 25 55 8 65 25" stroke-linejoin="bevel"/><path d="M5 40H95" stroke-dasharray="9 3 1" stroke-dashoffset="-4"/>
    <circle cx="85" cy="15" r="8" fill="lime" paint-order="stroke"/>
    <path d="M1 13H20" transform="scale(4)" stroke-width="2" vector-effect="non-scaling-stroke"/></g>`,
  cascade: `<style>/* c */ rect{fill:red} .a{fill:blue} #b{fill:green} rect:nth-child(4){fill:orange!important}
    [data-k^=x]{fill:var(--ink,red)} :root{--ink:rgb(0 200 200/60%)} @media (prefers-color-scheme:dark){rect{fill:#000!important}}
    @media screen{g>:not(.a)+rect{fill:light-dark(hsl(300deg 80% 60%),black)}} a::bad{fill:red}</style>
    <rect class="a" width="20" height="60" fill="black"/><rect id="b" class="a" x="20" width="20" height="60"/>
    <rect x="40" width="20" height="60" style="fill:black"/><rect data-k="xy" x="60" width="20" height="60"/>
    <g color="Brown"><rect x="80" width="20" height="30" style="fill:currentColor"/><rect x="80" y="30" width="20" height="30"/></g>`,
  'linear gradient': `<linearGradient id="s">${STOPS}</linearGradient><linearGradient id="g" href="#s" gradientTransform="rotate(30)"/>
    <g transform="translate(9 -4) rotate(8)" opacity=".9">${box('fill="url(#g)" stroke="url(#s)" stroke-width="6"')}</g>`,
  'reflected gradient': `<linearGradient id="g" x1="40" x2="60" gradientUnits="userSpaceOnUse" spreadMethod="reflect">${STOPS}</linearGradient>${box('fill="url(#g)"')}`,
  'radial gradient': `<radialGradient id="g" fx=".3" r=".4">${STOPS}</radialGradient>${box(`fill="url('#g')"`)}`,
  'clear gradient': `<linearGradient id="g"><stop stop-color="blue"/><stop offset="1" style="stop-color:blue;stop-opacity:0"/></linearGradient>
    <rect y="25" width="100" height="10" fill="red"/>${box('fill="url(#g)"')}`,
  pattern: `<pattern id="p" width=".25" height=".5" viewBox="0 0 10 10">${DOT}</pattern>${box('fill="url(#p)" transform="translate(5 5)"')}`,
  hatching: `<pattern id="p" width="20" height="20" patternUnits="userSpaceOnUse" patternTransform="rotate(45)"><rect width="10" height="20" fill="#88f"/></pattern>${box('fill="url(#p)"')}`,
  markers: `<marker id="m" viewBox="0 0 10 10" refX="5" refY="5" markerWidth="5" markerHeight="5" orient="auto-start-reverse"><path d="M0 0 10 5 0 10z" fill="context-stroke"/></marker>
    <path d="M12 45 50 15Q70 50 88 30" fill="none" stroke="red" stroke-width="3" style="marker:url(#m)"/>`,
  clips: `<clipPath id="c" clipPathUnits="objectBoundingBox"><circle cx=".5" cy=".5" r=".5"/></clipPath>
    <clipPath id="d"><rect x="55" width="20" height="40"/><path d="M65 20V58H99z"/></clipPath>
    <rect width="50" height="60" fill="red" clip-path="url(#c)"/><g clip-path="url(#d)">${box('fill="blue"')}</g>`,
  mask: `<mask id="m"><rect width="100" height="60" fill="#fff"/><circle cx="50" cy="30" r="15"/><rect width="25" height="60" fill="gray"/></mask>${box('fill="green" mask="url(#m)"')}`,
  opacity: `<g opacity=".5"><circle cx="25" cy="30" r="20" fill="red"/><circle cx="45" cy="30" r="20" fill="blue"/></g>
    <circle cx="70" cy="30" r="20" fill="lime" fill-opacity="40%" stroke="#0008" stroke-width="8"/>`,
  reuse: `<symbol id="s" viewBox="0 0 10 10"><circle cx="5" cy="5" r="6"/></symbol><use href="#s" width="40" height="30" fill="red"/>
    <g id="loop"><use href="#loop"/></g><svg x="50" width="50%" height="30" viewBox="0 0 10 10" preserveAspectRatio="xMinYMax slice">${DOT}</svg>
    <rect x="30" y="38" width="40" height="10" style="transform:rotate(.05turn);transform-origin:center;transform-box:fill-box"/>`,
  unseen: `${box('fill="url(#absent) gold"')}${box('fill="url(#absent)"')}${box('display="none"')}${box('fill="none" stroke="black" stroke-width="2e-37"')}${box('visibility="hidden"')}
    <flowRoot><flowRegion>${box('')}</flowRegion></flowRoot><switch>${box('systemLanguage="xx"')}${DOT}${box('')}</switch>`,
  'picture in a picture': `<image x="20" width="60" height="50" href="data:image/svg+xml,${encodeURIComponent(
    `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 10 10">${DOT}</svg>`,
  )}"/>`,
};

const html = (style, content) =>
  `<div xmlns="http://www.w3.org/1999/xhtml" style="${style}">${content}</div>`;

/** With the text that each shows. */
export const LABELS = {
  anchored: [
    'Weir gate',
    '<text x="50" y="30" text-anchor="middle" dominant-baseline="central" style="font:12px sans-serif">Weir <tspan font-weight="bold">gate</tspan></text>',
  ],
  lines: [
    'Weir\ngate',
    '<text font-size="12" text-anchor="end"><tspan x="80" y="2em">Weir</tspan> <tspan x="80" dy="1.2em">gate</tspan></text>',
  ],
  'on a path': [
    'Weir',
    '<path id="p" d="M20 40H90" fill="none"/><text font-size="12"><textPath href="#p" startOffset="30%">Weir</textPath></text>',
  ],
  'in a table cell': [
    'Weir',
    `<foreignObject x="30" y="20" width="28" height="18"><style>p{margin:0}</style>${html('display:table-cell;white-space:nowrap;font:12px/1.5 sans-serif;text-align:center', '<span><p>Weir</p></span>')}</foreignObject>`,
  ],
  'centred by flex': [
    'Weir\ngate',
    `<foreignObject width="100%" height="100%">${html('display:flex;align-items:unsafe center;justify-content:unsafe center;width:78px;height:1px;padding-top:30px;margin-left:11px', '<div style="text-align:center"><div style="display:inline-block;font:12px/1.2 Helvetica">Weir<br/>gate</div></div>')}</foreignObject>`,
  ],
};
