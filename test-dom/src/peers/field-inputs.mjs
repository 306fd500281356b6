// The inputs that field-cases.mjs tries, by kind.
const words = (text) => text.trim().split(/\s+/);
const r = String.raw;

export const patterns = [
  ...words(r`[a-z0-9._-]+ [a-z0-9._\-]+ [-a]+ [a-] [(] [\(] [|] [/] [\/] [{] [[] [] [^] [^]+ [a&&b] [a&b] [a&&&b] [&&] [!!] [a..b] [\!\!] [$$] [^^] [^^^] [a^^]
  [\w--\d]+ [\w&&\d]+ [[a-z]--[aeiou]]+ [\w--\d--_]+ [\w--\d&&a] [a-z--b] [ab--b] [a--bc] [[a-c][0-2]]+ [^[a-c]\d]+ [^\W\d]+ [\w-a] [a-\d] [z-a] [\d-] [\b] [\B] [\1]
  [\q{ab|abc|1}]+ [^\q{ab}] [^\q{a|b}] [\q{}]a [\q{ab|a}--\q{ab}]+ [\q{ab|a}&&\q{ab}] [^\q{ab}&&a] [^\q{ab}--a] \q{a} [\p{L}--\p{ASCII}]+ [\p{L}&&\p{Ll}]+
  \p{L}+ \p{Lu}\p{Ll}* \p{Letter}+ \P{L}+ \p{gc=Nd}+ \p{General_Category=Decimal_Number}+ \p{Script=Greek}+ \p{sc=Latn}+ \p{scx=Cyrl}+ \p{Script=greek} \p{Greek} \p{IsL} \pL \p{l} \p{Alnum} \p{Alpha}+
  \p{Alphabetic}+ \p{ASCII}+ \p{Any}+ \p{Assigned}+ \p{White_Space} \p{Uppercase}+ \p{Lowercase}+ \p{AHex}+ \p{ID_Start}\p{ID_Continue}* \p{Emoji}+ \p{Emoji_Presentation} \p{Extended_Pictographic} \p{RGI_Emoji} \P{RGI_Emoji} [^\p{RGI_Emoji}] \p{Dash} \p{Math} \p{punct} \p{Ideographic}+
  \d+ \D+ \w+ \W \s \S+ . .+ .. a\b.* .*\Bb .\b ^a$ a$|b a|ab a| | () (?:) a)(b a)|(b (a a) a{2} a{1,} a{1,2}? a{2,1} a{,2} a{ a} a] { a** a++ a*+ a?? ^* \b+ (?=a)*a (?<=a)?b a{99999999999} a{0,99999999999}
  (a)\1 (a)?\1b \1(a) (a\1) (a)\2 (?:(a)|b)\1 (?:(a)|b)+\1 (?<x>a)\k<x> \k<x>(?<x>a) (?<x_1>a)b? (?<$é>a) (?<1x>a) (?<x>a)(?<x>b) (?<x>a)|(?<x>b) (?:(?<x>a)|(?<x>b))\k<x> \k<y> \k (?P<x>a) (?>a) (?#c)a
  (?=.*\d)(?=.*[a-z]).{2,} (?!a).+ .+(?<!b) .+(?<=a+) .+(?<=^(?:ab)*) .+(?<=\1(a)) (?=(a+))\1b (?!(a))\1b (a*)* (a*)+b (?:a?){3} (?:|a)+ (?:a{1,2}){2} (?:a|ab)*?c a+?b
  (?i)a (?i:a)b? (?i:[a-z]+) (?i:[^a]) (?i:\P{Lu}) (?i:\W) (?i:É) (?i:(a)\1) (?i:a(?-i:b)) (?s:.) (?m:^a$) (?ii:a) (?i-i:a) (?-:a) (?x:a)
  \x61 \x6 \u0061 \u{61} \u{110000} \u61 \uD83D\uDE00 \u{1F600} [\uD83D\uDE00-\uD83D\uDE4F] [😀-🙏]+ 😀{2} \0 \01 \8 \cI \c1 \t \v \a \e \h \A \z \Qa\E \R \- \_ \@ \# \. \/ \, [\@] [\_] [\.] [\,] [\-] [\'] a\
  [a-zA-Z0-9.%+\-]+@[a-z]+\.[a-z]{2,} \d{3}-\d{2} \d{3}\-\d{2} [[:alpha:]]+`),
  "", " ", r`\ `, "[a-z ]+", "a b",
];
export const patternValues = [
  ...words("a b A B aa aA Ab ab AB aab abc abab bb ba aaa bcd 1 12 a1 _ - . ( | / ^ & ! @ , é É αβ да 中 ٣ 😀 😀😀 👍🏽 🇩🇪 123-45 a@b.cd \u017f \u212a"),
  "a b", "A B", " ", "\u00a0", "\t", "\u2028", "\u0085", "\ufeff", "\v",
];

export const values = {
  number: [...words(`1 -1 +1 1. .5 -.5 1.50 -0 007 1e3 1E3 1e+3 1e-3 1e 1.e3 e3 1e308 1e309 1e-400 1e0003 1e-99999 1e99999 0e99999 1,5 0x10 NaN Infinity ٣ 1_0 - . --1`), " 1", "1 ", "1\n", ""],
  color: [
    ...words(`#f80 #F80 #f808 #FF8800 #ff880080 #ff88 #ff880 #ggg f80 ff8800 red RED rebeccapurple LightGoldenrodYellow grey transparent currentcolor inherit nonsense
    rgb(1,2,3) rgba(1,2,3,.5) rgb(1,2,3,50%) rgb(300,-2,3.5) rgb(10%,20%,50%) rgb(10%,2,3) rgb(1,2) rgb(1,2,3 rgb(1,2,3,) RGB(1e2,+2,.3) rgb(none,2,3) rgb(1px,2,3)
    hsl(120,100%,25%) hsla(-30,50%,50%,.2) hsl(120,100,25) hsl(.5turn,60%,40%) hsl(2rad,160%,40%) hsl(100grad,60%,40%) canvas canvastext linktext buttonface rgb(calc(1+2),2,3)`),
    "", " #f80 ", " red\n", "/**/red", "red blue", "rgb(1 2 3)", "rgb(10% 2 none / 0.5)", "rgb(1 2, 3)", "rgb(1 2 3 4)", "rgb( 1 , 2 , 3 )", "hsl(200 60 40)", "hsl(200deg 60% 40% / 10%)",
    "hwb(200 10% 20%)", "hwb(0 60% 60%)", "hwb(200, 10%, 20%)", "lab(50 20 -30)", "lab(50% 20% -30%)", "lch(60 40 120)", "oklab(0.6 0.1 -0.1)", "oklch(70% 0.1 200)", "oklch(0.7 0.4 30)",
    "color(srgb 1 0.4 0)", "color(srgb-linear 0.2 0.4 0.6)", "color(display-p3 0.8 0.4 0.2)", "color(xyz 0.2 0.3 0.4)", "color(xyz-d50 0.2 0.3 0.4)", "color(nonsense 1 1 1)",
    "color(a98-rgb 0.6 0.4 0.2)", "color(rec2020 0.6 0.4 0.3)", "color(prophoto-rgb 0.5 0.4 0.3)", "color(display-p3-linear 0.5 0.4 0.3)",
  ],
  date: words("2024-02-29 2023-02-29 0001-01-01 0000-01-01 999-01-01 12024-01-01 02024-01-01 275760-09-13 275760-09-14 99999999999-01-01 2024-1-1 2024-13-01 2024-04-31 +2024-01-01 2024-01-01T00:00 2024/01/01"),
  month: words("2024-02 2024-00 2024-13 0000-01 12024-01 275760-09 275760-10 2024-2 2024-02-01"),
  week: words("2020-W53 2021-W53 2021-W52 2021-W00 2021-w01 2021-W1 0001-W01 12024-W10 275760-W37 275760-W38"),
  time: words("00:00 23:59 24:00 12:60 1:00 12:30:00 12:30:59 12:30:60 12:30:15.5 12:30:15.500 12:30:15.1234 12:30:15. 12:30: 12:30Z"),
  "datetime-local": ["2024-01-01 10:00", ...words(`2024-01-01T10:00 2024-01-01t10:00 2024-01-01T10:00:00 2024-01-01T10:00:00.000 2024-01-01T10:00:05.500 2024-01-01T10:00:05.0 2024-01-01T10:00:00.01
    2024-01-01T24:00 2024-01-01 2024-01-01T10:00Z 12024-01-01T10:00 02024-01-01T10:00 275760-09-13T00:00 275760-09-13T00:01`)],
  email: [
    ...words(`a@b a@b.test a.b+c@d.e .a..@b a@ @b a a@b@c a@-b a@b- a@b..c a@b. a@.b a@b_c a@[1.2.3.4] a@1.2.3.4 "a"@b a(b@c ü@b.test a@bücher.test A@BÜCHER.Test a@faß.test a@例え.テスト a@b。test a@xn--bcher-kva.test a@xn--a a@😀.test a@ü_b.test a@-ü.test a@ü..test a@b,c@d a@b, ,a@b a@ü.test,b@é.test a@b;c@d`),
    `a@${"b".repeat(63)}`, `a@${"b".repeat(64)}`, " a@b ", "a b@c", "a@b , c@d", "\u00a0a@b", "\u3000a@b", "a@b\u0001", "\ta@\nb\f", " ", " , ",
  ],
  url: [
    ...words(r`http://x.test/a[1] http://x.test:99999 http://x.test:65535 http://x.test:65536 http://x.test: http://x.test:0 http://x.test:000080 http://x.test:8a http://x.test:-1 http:// http: http:x http:/x http:///x http:\\x\y
    x.test //x.test /a a: a:b 1a:b a+b.c-d:e a_b:c :a localhost:80 mailto:a@b javascript:a(1) data:,a about:blank file: file:///a file://h/a file://h:1/a file://u@h/a c:\a blob:http://x.test/1 ws://x ftp://x:21 HTTP://X.TEST
    http://u:p@x http://u@ http://@x http://a@b@c http://:80 http://? http://#a http://. http://.. http://a..b http://-a http://a_b http://a*b http://a$b http://a%b http://a%41 http://a%20b http://a%2Fb http://a<b http://a^b http://a|b http://a"b http://a{b http://a[b
    http://1.2.3.4 http://1.2.3.256 http://1.2.3.4.5 http://1.2.3 http://0x7f.1 http://08 http://4294967295 http://4294967296 http://a.1 http://1.a http://1.2.3.4. http://a.0x http://1..2
    http://[::1] http://[::1]:80 http://[::1 http://[1::2::3] http://[1:2:3:4:5:6:7:8] http://[1:2:3:4:5:6:7] http://[1:2:3:4:5:6:7::] http://[::1.2.3.4] http://[::1.2.3] http://[::01.2.3.4] http://[::g] http://[] http://[::1]a http://[1:0:0:2:0:0:0:3]
    http://bücher.test http://faß.test http://BÜCHER。test http://😀.test http://ｅｘ.test http://xn--a http://xn--bcher-kva.test http://אב.test http://aא.test http://%C3%BC.test http://%FF.test http://a／b
    http://x/%zz http://x/a/../../b/./c http://x/%2e%2E/a http://x/é?é#é http://x/a|b^c{d} http://x/?a='b'&c=[d]|e http://x/#a#b<c> foo://a:99999 foo://a:b foo://a<b foo://é/é foo:// foo://:1 foo://@ foo:/a/../b foo:/.//a foo://[::1] foo:a\b`),
    "http://a b", "http://x/a b?c d#e f", " http://x ", "ht\ttp://x", "http://x\n.test", "a b:c", "foo://a b", "foo:a b", "\u00a0http://x", "http://a\u00adb", "http://a\u200db", "http://\u0301a", "http://a\u00a0b", "\u0001http://x",
  ],
};
export const lines = ["a\nb", "a\r\nb", "a\rb", " a ", "a\n\n", "\na", "a\tb"];
export const references = ["", ...words(r`a ./a ../a ../../../a . .. /a //h/a ///h \a \\h ?b #g ?#  a?b#c http:a http:/a https:a http:?b a:b a/b:c // ;x`)];

/** The type, its attributes, and values to set. */
export const limits = [
  ["number", "step=0.1", "0.3 0.30000000000000004 0.3000001 0.30000001 0.300000001 0.29999999999 0.35 -0.35 1e21 1e-20 123456789012345.67"],
  ["number", "", "1.5 1.0000001 1.00000001 0.99999999 -1.5 9007199254740992.5 90071992547409.5 1e300 1e-7 1e-8"],
  ["number", "step=3", "1e16 1e17 1e30 4 3.0000001 3.000001"],
  ["number", "step=1e-7", "1.5e-7 3e-7"],
  ["number", "min=1 max=10 step=4", "0 1 2 9 9.5 10 11 13"],
  ["number", "value=0.5", "1 1.5"],
  ["number", "min=5 max=1", "0 3 6"],
  ["number", "min=5 max=5", "4 5 6"],
  ["number", "min=1.0 max=1e1", "0 11"],
  ["number", "min=+1 max=5.", "0 6"],
  ["number", "min=' 1' max=5px", "0 6"],
  ["number", "max=0.3 step=any", "0.30000000000000004 0.3000000000000000000001"],
  ...words("ANY 0 -1 x 2px +2 .5 2.").map((step) => ["number", `step=${step}`, "0.5 1"]),
  ["range", "", "x 50.5 -1 101 1e1 5. +5 007"],
  ["range", "min=0 max=1 step=0.1", "x 0.25 0.35 0.30000000000000004 0.50"],
  ["range", "min=5 max=1", "x 3"],
  ["range", "min=-10 max=-1 step=2", "x -1 -5 0"],
  ["range", "max=10 step=3", "x 10 4.5"],
  ["range", "step=any", "1.50 1e-7 0.000001 33.333333333333333333333"],
  ["range", "max=1e30 step=any", "1e21 1e20 x"],
  ["range", "step=10 value=3", "0 7 8 100"],
  ["range", "step=200 value=150", "20"],
  ["range", "required", "x"],
  ["date", "min=2024-01-10 max=2024-01-20 step=2", "2024-01-09 2024-01-10 2024-01-11 2024-01-22"],
  ...words("1.5 0.4 2.4 any").map((step) => ["date", `step=${step}`, "1970-01-02 1970-01-03 1970-01-04"]),
  ["month", "min=2024-02 step=3", "2024-01 2024-03 2024-05"],
  ["week", "step=2", "1970-W01 1970-W02 2024-W10 2024-W11"],
  ["time", "", "10:00 10:00:30 10:00:00.001"],
  ["time", "step=0.5", "10:00:00.5 10:00:00.25"],
  ["time", "step=0.0015", "00:00:00.002 00:00:00.003"],
  ["time", "step=86400", "00:00:00.001"],
  ["time", "min=22:00 max=06:00", "23:00 05:00 12:00"],
  ["datetime-local", "min=2024-01-01T10:00 step=900", "2024-01-01T09:45 2024-01-01T10:15 2024-01-01T10:20"],
];

export const markup = [
  ...words("text number date range color checkbox radio file hidden submit").flatMap((type) =>
    ["required", "required readonly", "pattern=x value=1"].map((more) => `<input id=f type=${type} ${more}>`)),
  "<datalist><input id=f required></datalist>", "<input id=f type=radio required>", "<input id=f type=radio name=a><input type=radio name=a required disabled>",
  "<input id=f type=number value=1.>", "<input id=f type=number value=+1>", "<input id=f type=email value=a@bücher.test>", "<input id=f maxlength=1 value=abc>",
  "<textarea id=f pattern=x>a</textarea>", "<textarea id=f required>\n</textarea>", "<textarea id=f>a&#13;&#10;b&#13;c</textarea>",
  "<select id=f required><option value=''>a<option>b</select>", "<select id=f required><optgroup><option value=''>a</select>", "<select id=f required size=2><option value='' selected>a</select>",
  "<select id=f required multiple><option>a</select>", "<select id=f required></select>", "<select id=f required><option disabled>a</select>", "<select id=f><option>  a \n b&nbsp;</select>",
];

/** The content of a form. Its `#go` is pressed, or else the form's data is read with no submitter. */
export const forms = [
  ...words("text search tel url email password hidden number checkbox").map((type) => `<input type=${type} name=a dirname=d checked>`),
  "<input name=a dirname=d dir=rtl>", "<p dir=RTL><textarea name=a dirname=d></textarea>", "<input name=a dirname=d dir=auto value='1 אב c'>", "<input name=a dirname=d dir=auto value='c אב'>",
  "<p dir=rtl><input name=a dirname=d dir=auto><input name=b dirname=e type=tel><input name=c dirname=f dir=x>", "<p dir=auto>אב<input name=a dirname=d>", "<bdi>אב<input name=a dirname=d></bdi>",
  "<p dir=auto><b dir=rtl>אב</b>c<input name=a dirname=d>", "<input dirname=d>", "<input name=a dirname=''>", "<input id=go type=submit name=a value=v dirname=d>", "<input type=submit name=a dirname=d>", "<button id=go name=a dirname=d>x</button>",
  "<input type=hidden name=_charset_>", "<input type=hidden name=_CHARSET_ value=x>", "<input name=_charset_ value=x>",
  "<input id=go type=image name=a alt=x>", "<input id=go type=image alt=x>", "<input id=go type=image name=a value=v alt=x>", "<input type=image name=a>",
  "<input id=go type=submit name=a>", "<input id=go type=submit name=a value=''>", "<button name=a value=1>x</button><input name=b><button id=go name=a value=2>y</button><input name=c>",
  "<input type=reset name=a><input type=button name=b value=c><output name=d>e</output><object name=f></object><fieldset name=g></fieldset>",
  "<textarea name=a>\n\nb\nc&#13;d</textarea>", "<input type=hidden name='a\nb' value='c\nd&#13;e'>", "<textarea name=a wrap=hard cols=40>b c\nd</textarea>", "<textarea name=a cols=3>bbb ccc ddd</textarea>",
  ...["aaa bbb ccc ddd eee", "aaaaaaaaaaaaaaaaaaaaaaaaa", "aaaa bbbbb cc\ndd", "aaaaaa-bbbbbb cc", "aaaaaaaa     bb"].map((text) => `<textarea name=a wrap=hard cols=10 rows=9>${text}</textarea>`),
  "<input name=a disabled><input name=b readonly><input name=c hidden><p inert><input name=d>", "<fieldset disabled><legend><input name=a></legend><legend><input name=b></legend><input name=c></fieldset>",
  "<datalist><input name=a value=b></datalist>", "<input name=a form=none><input name=b form=''><input name=c form=form>", "<input type=checkbox name=a checked value=''><input type=radio name=b checked><input type=radio name=b value=2 checked>",
  "<select name=a multiple><option selected>1<option selected disabled>2<optgroup disabled><option selected>3</optgroup><option selected value=''>4</select>", "<select name=a><option disabled>1<option label=x> 2  3 </select>",
  "<select name=a size=2><option>1</select>", "<select name=a><option selected disabled>1<option>2</select>", "<select name=a><option hidden>1<option>2</select>", "<input type=file name=a><input type=range name=b><input type=color name=c>", "<input name='é &' value='*-._~+😀'>",
];

export const clusters = [
  "नि", "क्षि", "e\u0301", "e\u0301\u0323", "น้ำ", "กำ", "שָׁ", "بَ", "한", "\u1112\u1161\u11ab", "😀", "👍🏽", "a🏽", "👨‍👩‍👧", "👩🏽‍💻", "🏳️‍🌈", "❤️", "❤️‍🔥", "🏃🏽‍♀️", "1️⃣", "1\u20e3", "a\u20e3", "🇩🇪", "🇩🇪🇫🇷", "🇩🇪🇫",
  "🏴\u{e0067}\u{e0062}\u{e0073}\u{e0063}\u{e0074}\u{e007f}", "葛\u{e0100}", "e\u0301\ufe0f", "a\u200d", "a\u200d😀", "😀\u200d", "𠮷", "🫱🏻‍🫲🏿", "🧑‍🦰", "ｶﾞ", "கொ", "স্ত", "😀\u0301",
];
export const sentences = ["one two  three ", "it's a-b_c", "a.b 3.14, x", "foo... (bar)", "a@b.test/c?d=1", "a + b $5", "éa नि да", "hi 😀😀 x", "a\nb \n\nc", "don’t a:b «c»"];
