// Inputs for page-rules.mjs: media queries, and pages with container queries.
const words = (text) => text.trim().split(/\s+/);

const keywords = {
  orientation: "portrait landscape", hover: "none hover", "any-hover": "none hover", pointer: "none coarse fine", "any-pointer": "none coarse fine",
  "prefers-color-scheme": "light dark no-preference", "prefers-reduced-motion": "no-preference reduce", "prefers-contrast": "no-preference more less custom",
  "prefers-reduced-transparency": "no-preference reduce", "prefers-reduced-data": "no-preference reduce", "forced-colors": "none active",
  "inverted-colors": "none inverted", "color-gamut": "srgb p3 rec2020", "dynamic-range": "standard high", "video-dynamic-range": "standard high",
  "display-mode": "browser standalone fullscreen minimal-ui picture-in-picture window-controls-overlay tabbed", scripting: "none initial-only enabled",
  update: "none slow fast", "overflow-block": "none scroll paged", "overflow-inline": "none scroll", scan: "interlace progressive", "device-posture": "continuous folded",
};
const numeric = words(`width height device-width device-height aspect-ratio device-aspect-ratio resolution color color-index monochrome grid
  -webkit-device-pixel-ratio -webkit-transform-3d horizontal-viewport-segments vertical-viewport-segments inline-size nonsense`);
const units = words("px em rem ex rex ch rch ic ric cap lh rlh in cm mm q pt pc vw vh vi vb vmin vmax svw lvh dvw dvmin cqw cqh cqi cqmax PX % s");
const lengths = [
  "calc(500px + 20em)", "calc(1025px - 1px)", "calc(2 * (300px + 1rem))", "calc(2048px / 2)", "calc(100vw)", "calc(100vw + 1px)", "calc(1px+2px)", "calc(500)", "calc(0)",
  "calc(1px + 2)", "calc(2px * 3px)", "calc(600px * 2px / 2px)", "min(500px, 90em)", "max(10px, 70em)", "clamp(100px, 50vw, 450px)", "clamp(none, 2000px, 500px)",
  "round(1030px, 100px)", "round(up, 1001px, 100px)", "round(down, 450px, 100px)", "mod(1500px, 1000px)", "rem(-1500px, 1000px)", "abs(-600px)", "calc(sign(-2) * -600px)",
  "calc(pow(2, 10) * 1px)", "calc(sqrt(4) * 300px)", "hypot(300px, 400px)", "calc(pi * 200px)", "calc(e * 100px)", "calc(infinity * 1px)", "calc(-infinity * 1px)",
  "calc(NaN * 1px)", "calc(sin(90deg) * 500px)", "calc(cos(0) * 500px)", "calc(exp(0) * 500px)", "calc(log(8, 2) * 200px)", "calc(1px / 0)", "calc()", "min(1px, 2)",
  "CALC(500PX)", "-webkit-calc(500px)", "var(--x)", "1e3px", "1.024E3px", "+500px", "-1px", "0", "500", ".5in", "1023.99px", "1024.01px", "1024.5px",
];
const both = (query) => [query, `not ${query}`];

export const mediaQueries = [
  ...Object.entries(keywords).flatMap(([feature, values]) => [`(${feature})`, ...words(`${values} other`).map((value) => `(${feature}: ${value})`)]).flatMap(both),
  ...numeric.flatMap((f) => [`(${f})`, `(${f}: 0)`, `(${f}: 1)`, `(min-${f}: 1)`, `(max-${f}: 8)`, `(${f} >= 1)`, `(min-${f})`, `(${f}: 1px)`]).flatMap(both),
  ...units.flatMap((unit) => [3, 30, 75, 300].map((amount) => `(min-width: ${amount}${unit})`)),
  ...lengths.flatMap((length) => both(`(min-width: ${length})`)),
  ...[
    "(400px <= width <= 700px)", "(400px < width < 1100px)", "(1100px > width >= 400px)", "(400px < width > 100px)", "(400px = width)", "(width = 1024px)", "(1px = width = 1px)",
    "(width < = 2000px)", "(width>=calc(10em*2))", "(calc(10em * 2) < width)", "(min-width > 1px)", "(width > height)", "(1px < 2px)", "(orientation = portrait)", "(min-orientation: portrait)",
    "(aspect-ratio: 4/3)", "(aspect-ratio: 1 / 2)", "(aspect-ratio > 1.2)", "(min-aspect-ratio: calc(2 * 2) / 3)", "(aspect-ratio < 1/0)", "(device-aspect-ratio: 4/3)", "(1/3 < aspect-ratio < 1/1)",
    "(resolution: 96dpi)", "(min-resolution: 2dppx)", "(resolution: 1x)", "(min-resolution: 30dpcm)", "(max-resolution: calc(1x + 96dpi))", "(resolution < infinite)",
    "(-webkit-min-device-pixel-ratio: 1)", "(-webkit-min-device-pixel-ratio: 1.5)", "(-webkit-max-device-pixel-ratio: 1.5)", "(min--moz-device-pixel-ratio: 1)", "(color: 8)", "(min-color: 1.5)",
    "(WIDTH >= 1PX)", "(Orientation: LANDSCAPE)", "((width))", "(not (width))", "((color) or (x))", "((x) and (grid))", "(width:)", "()", "foo(width)", "(width /* c */ > 1px)",
  ].flatMap(both),
  "", "all", "screen", "print", "tv", "not print", "not screen", "not tv", "only screen", "only print", "only", "not", "and", "not and", "not only", "not or", "not layer", "only (width)", "SCREEN",
  "screen and (width)", "screen and (width) and (height)", "screen and (grid) or (width)", "screen and not (grid)", "not screen and (grid)", "not print and (x)", "not screen and (x)", "screen or (width)",
  "screen (width)", "screen and", "screen and(width)", "print, (width)", "(x), screen", ",", "screen,", "(width) and (height) or (color)", "(grid) or (x) or (width)", "not (grid) and (width)", "(width",
];

// Each container is given the viewport's size, which is what Hookline assumes until a test states another.
const inside = (container, query) =>
  `<style>body { margin: 0 } .c { width: 1024px; height: 768px; --tone: dark; --n: 2; ${container} } @container ${query} { p, .c { display: none } }</style><div class=c><section><p>x</p></section></div>`;

export const containerPages = [
  ...["(min-width: 500px)", "(max-width: 500px)", "(inline-size > 60em)", "(400px < width <= 1024px)", "(height > 1px)", "not (height > 1px)", "(width > 1px) or (height > 1px)", "(block-size: 768px)",
    "(orientation: landscape)", "(aspect-ratio > 1)", "(width)", "not (width < 1px)", "(width > 1px) and (width < 2px)", "(width > calc(50vw + 1px))", "(color)", "not (color)", "(width > 1px) or (x)",
    "card (width > 1px)", "Card (width > 1px)", "other (width > 1px)", "card", "none (width > 1px)", "card not (width < 1px)", "other (width), card (width)", "",
  ].flatMap((query) => ["container: card side / inline-size", "container-type: size"].map((container) => inside(container, query))),
  ...["", "container-name: card", "container: card", "container-type: size; container: card", "container: card / size; container-type: normal", "container: card / size; container-name: none",
    "container: card / size; container-type: bogus", "--c: card / size; container: var(--c)", "container: card / SIZE", "container-type: inline-size scroll-state; container-name: a card",
    "container: card / size; display: inline", "container: card / size; display: contents", "container: card / size; display: table", "container: card / size; all: unset",
  ].map((container) => inside(container, "card (width > 1px)")),
  ...["style(--tone: dark)", "style(--tone: light)", "style(--tone)", "style(--none)", "not style(--tone: light)", "style((--tone: dark) and (--n: 2))", "style(not (--n: 3))", "card style(--tone:dark)",
    "style(--tone: dark) and (width > 1px)", "style(color: red)", "style(--tone: var(--tone))", "style(--none: initial)", "style(--n > 1)", "style(--n > 2)", "scroll-state(stuck: top)",
  ].map((query) => inside("container: card / size", query)),
  inside("container-type: size; font-size: 32px", "(width > 40em)"),
  inside("container-type: size; font-size: 50%", "(width > 100em)"),
  inside("container-type: size", "(width > 1px) { @container (width < 1px) { section { display: none } } } @container (width > 1px)"),
  "<style>div { container-type: inline-size } p { @container (width > 1px) { display: none } }</style><div><p>x</p></div><p>y</p>",
];
