// Inputs for page-rules.mjs: pages with the selectors to try on them.
const words = (text) => text.trim().split(/\s+/);
const types = words("text search tel url email password number date month week time datetime-local range color file checkbox radio hidden submit image reset button");
const formStates = words(`:enabled :disabled :required :optional :read-only :read-write :placeholder-shown :default :checked :indeterminate
  :valid :invalid :user-valid :user-invalid :in-range :out-of-range :open :modal :autofill`);
const form = (html) => ({ html, selectors: formStates });

export const selectorCases = [
  ...["", "required", "readonly", "required readonly", "disabled required", "placeholder=a", "placeholder=''", "placeholder=a value=x", "checked", "min=2 max=5", "min=2 value=1", "max=5 value=3", "min=2 value=1 readonly"]
    .map((attributes) => form(`<form>${types.map((type) => `<input type=${type} ${attributes}>`).join("")}<textarea ${attributes}></textarea><select ${attributes}></select><button ${attributes}></button><output ${attributes}></output><div ${attributes}></div></form>`)),
  ...[
    "<form id=f><button type=button></button><button disabled></button><button></button></form><button></button><form><input type=image><input type=submit></form>",
    "<button form=f></button><form id=f><button></button></form><form><button type=reset></button><button type=odd></button></form><form><button commandfor=x></button><button></button></form>",
    "<select><option>a<option selected>b<option selected>c</select><select multiple><option selected>a<option>b</select><datalist><option selected>a</option><input required></datalist><div selected></div>",
    "<select disabled><optgroup><option>a</select><select><optgroup disabled><option>a</optgroup><option disabled>b</select><select required><option value=''>a</select>",
    "<fieldset disabled><legend><input></legend><legend><input></legend><fieldset><input required></fieldset><select><option>a</select></fieldset><fieldset><input required></fieldset>",
    "<input type=radio name=a><input type=radio name=a required><input type=radio name=b checked><input type=radio name=b><input type=radio><progress></progress><progress value=1></progress><meter></meter>",
    "<input type=date min=2020-01-01 value=2019-01-01><input type=date max=2020-01-01 value=2019-01-01><input type=time min=22:00 max=02:00 value=23:00><input type=time min=22:00 max=02:00 value=12:00><input type=number min=x value=1><input type=number value=1>",
    "<div contenteditable><p>a</p><p contenteditable=false><b>b</b></p><input disabled><button>a</button><svg><g></g></svg></div><p contenteditable=plaintext-only></p><p contenteditable=odd></p><svg></svg>",
    "<details open><summary>a</summary></details><details></details><dialog open></dialog><dialog></dialog><div open></div><textarea placeholder=a>b</textarea>",
  ].map(form),
  {
    html: "<div dir=rtl><p></p><p dir=ltr></p><p dir=odd></p><input type=tel><bdi>a</bdi><bdi>1</bdi><p dir=auto>1</p></div><p dir=auto>א a</p><p dir=auto><b dir=ltr>a</b><bdi>a</bdi>א</p><bdi>א</bdi><input dir=auto value=א><textarea dir=auto>א</textarea><p dir=AUTO><style>a{}</style>ع</p><p style='direction: rtl'></p>",
    selectors: [":dir(rtl)", ":dir(ltr)", ":dir(RTL)", ":dir(auto)", ":dir()", ":dir(ltr, rtl)", ":dir('rtl')"],
  },
  {
    html: "<div lang=de-Latn-DE><p></p><p lang=''></p></div><p lang=DE-ch></p><p lang=den></p><p lang=en-US></p><p lang=fr-x-ch></p><p></p><svg xml:lang=de><g></g></svg>",
    selectors: [":lang(de)", ":lang(DE-CH)", ":lang(de-DE)", ":lang(de-Latn)", ":lang(en, de)", ":lang('en')", ":lang('*-CH')", ":lang(\\*-CH)", ":lang('')", ":lang('*')", ":lang()", ":lang(1)"],
  },
  {
    html: "<ul id=list class=a><li class=a>1<ul><li>2</li></ul></li><li>3</li><li class=a> </li><li class=a></li></ul><p><a href=x></a><a></a><x-y></x-y></p>",
    within: "list",
    selectors: [":scope > li", ":scope li", ":scope", "ul > li", "body li", ":scope > li > ul > li", ":not(:scope) > li", ":is(:scope, p) > .a", ":scope.a > :first-child", ":scope.b li", "& > li", ":scope + p", "li:has(:scope)", ":root li", ":scope:has(.a) > li", "> li", "li:nth-child(1 of :scope > *)"],
  },
  {
    html: "<ul><li class=a>1</li><li>2</li><li class=a> </li><li class=a data-x='A b'></li></ul><p><a href=x></a><a></a></p><svg viewBox='0 0 1 1'><a href=x></a><foreignObject></foreignObject></svg><template><li class=a></li></template>",
    selectors: [":scope > body > ul", "li", "template *", "template:empty", ":has(> li)", ":empty", ":any-link", ":link", ":visited", ":target", ":popover-open", ":defined", ":nth-child(2 of .a)", ":nth-last-child(odd of .a, p)",
      "li:nth-child(-n + 2)", "li:nth-child(+3)", "li:nth-child(2N-1)", "li:nth-child(n- 1)", "li:nth-child(2 n)", "li:nth-child(+ 2)", "li:nth-child(1.0)", "li:nth-of-type(1 of .a)", "li:nth-child()", ":only-of-type", ":has(:has(a))", ":is()", ":not()", ":where(:odd, a)",
      "*|li", "|li", "svg|a", "*|*.a", "[*|href]", "[data-x='a b' i]", "[DATA-X~=b]", "[viewBox]", "foreignObject", "LI", ":-webkit-any(a, p)", ":-webkit-any-link", ":picture-in-picture", ":fullscreen", ":past", ":future", ":target-current", ":xr-overlay",
      ":active-view-transition", ":active-view-transition-type(a)", ":state(a)", ":host", ":window-inactive", ":blank", ":closed", ":playing", ":paused", ":muted", ":has-slotted", ":focus-visible", ":-moz-focusring", ":interest-source", ":heading"],
  },
];

const edit = (html, keys) => ({ html: `<form>${html}<button>Go</button><button type=reset>Reset</button></form>`, keys: words(keys), selectors: words(":user-valid :user-invalid :placeholder-shown :out-of-range") });

export const editCases = [
  edit("<input id=first type=email placeholder=a>", "a Tab Shift+Tab End @ b Backspace Tab Tab Enter"),
  edit("<input id=first required>", "Tab Shift+Tab a Backspace Tab"),
  edit("<input id=first required value=a>", "End Backspace Tab Shift+Tab b"),
  edit("<input id=first><input required><select required><option value=''>a</select><input type=checkbox><input readonly><textarea></textarea>", "Enter a"),
  edit("<input id=first minlength=3>", "a Enter b c"),
  edit("<input id=first type=checkbox required>", "Space Space Tab"),
  edit("<input id=first type=radio name=a><input type=radio name=a>", "Space ArrowDown Tab"),
  edit("<select id=first required><option value=''>a<option>b</select>", "ArrowDown ArrowUp Tab"),
  edit("<input id=first type=number max=5>", "7 Tab Shift+Tab ArrowDown"),
  edit("<input id=first type=number max=5>", "ArrowUp Tab"),
  edit("<input id=first type=range>", "ArrowUp Tab"),
  edit("<textarea id=first minlength=3></textarea>", "a Tab Enter"),
  edit("<input id=first><input required><button formnovalidate></button>", "Enter"),
];
