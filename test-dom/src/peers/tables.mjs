// Writes the tables that test-dom takes from Chromium: Unicode's binary properties and CSS's named colours.
// Usage: node tables.mjs ../main/resources/dev/hookline/test/dom/internal
import { writeFileSync } from "node:fs";
import { launch } from "./chromium.mjs";

const properties = `ASCII ASCII_Hex_Digit=AHex Any Bidi_Control=Bidi_C Bidi_Mirrored=Bidi_M Case_Ignorable=CI Cased
  Changes_When_Casefolded=CWCF Changes_When_Casemapped=CWCM Changes_When_Lowercased=CWL Changes_When_NFKC_Casefolded=CWKCF
  Changes_When_Titlecased=CWT Changes_When_Uppercased=CWU Dash Default_Ignorable_Code_Point=DI Deprecated=Dep Diacritic=Dia Emoji
  Emoji_Component=EComp Emoji_Modifier=EMod Emoji_Modifier_Base=EBase Emoji_Presentation=EPres Extended_Pictographic=ExtPict
  Extender=Ext Grapheme_Base=Gr_Base Grapheme_Extend=Gr_Ext Hex_Digit=Hex IDS_Binary_Operator=IDSB IDS_Trinary_Operator=IDST
  ID_Continue=IDC ID_Start=IDS Ideographic=Ideo Join_Control=Join_C Logical_Order_Exception=LOE Math Noncharacter_Code_Point=NChar
  Pattern_Syntax=Pat_Syn Pattern_White_Space=Pat_WS Quotation_Mark=QMark Radical Regional_Indicator=RI Sentence_Terminal=STerm
  Soft_Dotted=SD Terminal_Punctuation=Term Unified_Ideograph=UIdeo Variation_Selector=VS White_Space=space=WSpace
  XID_Continue=XIDC XID_Start=XIDS`;

const colors = `aliceblue antiquewhite aqua aquamarine azure beige bisque black blanchedalmond blue blueviolet brown burlywood cadetblue
  chartreuse chocolate coral cornflowerblue cornsilk crimson cyan darkblue darkcyan darkgoldenrod darkgray darkgreen darkgrey darkkhaki
  darkmagenta darkolivegreen darkorange darkorchid darkred darksalmon darkseagreen darkslateblue darkslategray darkslategrey darkturquoise
  darkviolet deeppink deepskyblue dimgray dimgrey dodgerblue firebrick floralwhite forestgreen fuchsia gainsboro ghostwhite gold goldenrod
  gray green greenyellow grey honeydew hotpink indianred indigo ivory khaki lavender lavenderblush lawngreen lemonchiffon lightblue
  lightcoral lightcyan lightgoldenrodyellow lightgray lightgreen lightgrey lightpink lightsalmon lightseagreen lightskyblue lightslategray
  lightslategrey lightsteelblue lightyellow lime limegreen linen magenta maroon mediumaquamarine mediumblue mediumorchid mediumpurple
  mediumseagreen mediumslateblue mediumspringgreen mediumturquoise mediumvioletred midnightblue mintcream mistyrose moccasin navajowhite
  navy oldlace olive olivedrab orange orangered orchid palegoldenrod palegreen paleturquoise palevioletred papayawhip peachpuff peru pink
  plum powderblue purple rebeccapurple red rosybrown royalblue saddlebrown salmon sandybrown seagreen seashell sienna silver skyblue
  slateblue slategray slategrey snow springgreen steelblue tan teal thistle tomato turquoise violet wheat white whitesmoke yellow yellowgreen
  accentcolor accentcolortext activetext buttonborder buttonface buttontext canvas canvastext field fieldtext graytext highlight
  highlighttext linktext mark marktext selecteditem selecteditemtext visitedtext`;

/** The property's names, then the gaps between the code points at which it turns on and off. */
function propertyLine(entry) {
  const names = entry.split("=");
  const pattern = new RegExp(`\\p{${names[0]}}`, "v");
  const gaps = [];
  for (let c = 0, edge = 0; c <= 0x10ffff; c++) {
    if (pattern.test(String.fromCodePoint(c)) !== (gaps.length % 2 === 1)) {
      gaps.push((c - edge).toString(36));
      edge = c;
    }
  }
  return `${names.join(" ")}:${gaps.join(" ")}`;
}

const colorLine = (name) => `${name}=${Object.assign(document.createElement("input"), { type: "color", value: name }).value}`;

const browser = await launch();
const page = await browser.newPage();
for (const [file, entries, line] of [["regex/properties.txt", properties, propertyLine], ["forms/colors.txt", colors, colorLine]]) {
  const lines = [`# Written by test-dom/src/peers/tables.mjs from Chromium ${browser.version()}.`];
  for (const entry of entries.split(/\s+/)) lines.push(await page.evaluate(line, entry));
  writeFileSync(`${process.argv[2]}/${file}`, `${lines.join("\n")}\n`);
}
await browser.close();
