// Inputs for page-rules.mjs: pages for visibility, roles and names. Roles and names are recorded where an id starts with "t".
const words = (text) => text.trim().split(/\s+/);
const lines = (text) => text.trim().split(/\n\s*/);
const rect = "<rect width=9 height=9></rect>";

export const visibilityPages = [
  ...["video", "video controls", "audio", "audio controls", "audio style='display: block'", "canvas", "progress", "meter", "object", "object data=x.png", "iframe", "noscript", "noembed", "noframes", "picture", "map", "datalist", "marquee",
    "ruby", "rp", "rt", "dialog", "dialog open", "dialog open popover", "div popover", "div popover style='display: block'", "details", "details open", "slot", "output", "option", "button", "textarea", "xmp", "math",
    "div hidden", "div hidden=until-found", "div hidden=UNTIL-FOUND", "span hidden=until-found", "div hidden style='display: flex'", "div hidden=until-found style='content-visibility: visible'",
    ...["hidden", "auto", "HIDDEN", "hidden; display: inline", "hidden; display: inline-block", "hidden; display: contents", "hidden; display: table", "hidden; display: table-cell", "hidden; display: table-row", "hidden; content-visibility: odd"].map((value) => `div style='content-visibility: ${value}'`),
  ].map((start) => `<${start}><b>a<i style='visibility: visible'>b</i></b></${words(start)[0]}>`),
  ...words("g a defs symbol clipPath mask marker pattern linearGradient radialGradient filter metadata desc title switch svg text rect use image foreignObject view odd style").map((tag) => `<svg><${tag}>${rect}<text>a</text></${tag}></svg>`),
  ...["display=none", "display=NONE", "display=' none '", "display=odd", "display=none style='display: inline'", "display=none class=on", "visibility=hidden", "visibility=collapse", "visibility=hidden class=on", "hidden", "opacity=0", "systemLanguage=xx", "systemLanguage='xx, en'", "requiredExtensions=x"]
    .flatMap((attributes) => [`<svg><g ${attributes}>${rect}<text visibility=visible>a</text></g></svg>`, `<svg ${attributes}>${rect}</svg>`]).map((html) => `<style>@layer { :where(.on) { display: inline; visibility: visible } }</style>${html}`),
  ...lines(`
    <div display=none visibility=hidden>a</div><embed hidden><input type=hidden style='display: block'><br><wbr><img><map><area href=x></map>
    <picture><source><img alt=a></picture><video><source><track></video>
    <svg><foreignObject><p>a</p><p hidden>b</p></foreignObject><text><tspan>a</tspan><a>b</a><title>c</title></text><tspan>d</tspan><animate></animate><set></set><stop></stop></svg>
    <svg><switch><text systemLanguage=xx>a</text><text>b</text><text>c</text></switch><desc style='display: block'>a</desc></svg>
    <details><summary>a</summary><summary>b</summary><p>c</p></details>
    <style>details::details-content { content-visibility: visible }</style><details><summary>a</summary><p>c</p></details>
    <style>details::details-content { display: none }</style><details open><summary>a</summary><p>c</p></details>
    <math><semantics><mi>a</mi><annotation>b</annotation></semantics><mphantom><mi>c</mi></mphantom><maction><mi>a</mi><mi>b</mi></maction></math>
    <table><colgroup><col></colgroup><tr hidden><td>a<tr style='visibility: collapse'><td>b</table>
    <select><option hidden>a<option>b</select>`),
];

const cells = (html) => html.replace(/<(th|td)\b/g, "<$1 id=t");

export const rolePages = [
  ...words(`a abbr address article aside b bdi bdo blockquote button cite code data dd del details dfn div dl dt em fieldset figcaption figure footer form h1 header hgroup i ins kbd label legend li main mark
    menu meter nav ol option output p pre progress q s samp search section small span strong sub summary sup time u ul var x-y`).map((tag) => `<${tag} id=t>a</${tag}><${tag} id=t title=b>a</${tag}>`),
  ...words("text search tel url email password number date time range color file checkbox radio submit image reset button").map((type) => `<input id=t type=${type}><input id=t type=${type} list=l><input id=t type=${type} list=none><datalist id=l><option>a</datalist>`),
  ...lines(`
    <tr><td></td><th>Mon<th>Tue<tr><th>Am<td>1<td>2
    <tr><td>x<th>Mon<th>Tue<tr><th>Am<td>1<td>2
    <tr><td></td><th>Mon<tr><th>Am<td>1
    <tr><td> </td><th>Mon<tr><th>Am<td>1
    <tr><th>a<td>1<tr><th>b<td>2
    <tr><th>a<td></td><tr><th>b<td></td><td>1
    <tr><th>a<th>b<td>1<tr><th>c<th>d<th>e<td>2
    <tr><th>a<th>b<th>c<td>1<td></td><td></td>
    <tr><td></td><td>1<th>a<th>b<th>c
    <tr><td></td><td></td><td>1<th>a<td></td><td></td>
    <tr><td>1<th>a<td>2<tr><td>1<td>2<th>b
    <tr> <td>1</td> <th>a</th> <th>b</th> <th>c</th> </tr> <tr> <td></td> <th>a</th> <th>b</th> </tr>
    <tr> <td></td> <td></td> <td>1</td> <th>a</th> <td></td> <td></td> </tr>
    <tr><th>a<tr><th>b<tr><td>1
    <thead><tr><td>x<th>a<tr><th>b<td>y<tbody><tr><th>c<th>d<tfoot><tr><th>e<td>1
    <tr><th scope=col>a<td>1<tr><th scope=ROW>b<th scope=rowgroup>c<th scope=colgroup>d<th scope=rows>e<tr><td scope=row>f<th scope=column>g<td>1
    <tr><th>a<td><b></b><tr><th>b<td hidden>1`).flatMap((rows) => [`<table><caption>c</caption>${cells(rows)}</table>`]),
  ...["role=grid", "role=treegrid", "role=none", "role=list", "role=table", "role=none tabindex=0"].map((attributes) => `<table id=t ${attributes}><tr><th id=t>a<th id=t>b<tr><td id=t>1<td id=t>2</table>`),
  ...lines(`
    <img id=t><img id=t alt aria-label=a><img id=t alt=' '><img id=t alt tabindex=0>
    <select id=t></select><select id=t size=2><optgroup id=t label=a><option id=t>b</select><select id=t multiple></select><select id=t multiple size=1></select>
    <article><aside id=t>a</aside><aside id=t aria-label=a>a</aside></article><main><aside id=t>a</aside></main>
    <ul role=none><li id=t>a</ul><ul role=menu><li id=t>a</ul><ul role=tablist><li id=t>a</ul><div role=list><li id=t>a</div><ul><div><li id=t>a</div></ul><nav><li id=t>a</nav>
    <section id=t aria-labelledby=none>a</section><section id=t aria-label=' '>a</section><section id=t aria-labelledby=e>a</section><p id=e></p>
    <svg><a id=t href=x><text>a</text></a><a id=t xlink:href=x><text>a</text></a><g id=t aria-label=a>${rect}</g><rect id=t aria-label=a></rect><image id=t aria-label=a></image><g id=t><title>a</title>${rect}</g><circle id=t r=1><title>a</title></circle><use id=t aria-label=a></use></svg>
    <h1 id=t role=none>a</h1><h1 id=t role=none aria-label=b>a</h1><button id=t role=none>a</button><p id=t role='odd BUTTON'>a</p><div id=t contenteditable>a</div><hr id=t><math id=t></math><dialog id=t open>a</dialog>
    <a id=t href>a</a><a id=t tabindex=0>a</a><div id=t draggable=true>a</div><div id=t autofocus>a</div><input id=t type=checkbox switch><button id=t aria-haspopup=menu>a</button><button id=t aria-pressed=true>a</button>`),
];

export const namePages = [
  ...lines(`
    <svg><desc>Drawn</desc></svg>
    <svg><metadata>Drawn</metadata></svg>
    <svg><title>Icon</title><desc>Drawn</desc></svg>
    <svg><text>Drawn</text><text>Two</text></svg>
    <svg><text>Dr<tspan>awn</tspan></text></svg>
    <svg>Loose<g>Text</g></svg>
    <svg><defs><text>Drawn</text></defs></svg>
    <svg><symbol><title>Drawn</title></symbol></svg>
    <svg><g><title>Group</title>${rect}</g></svg>
    <svg><text display=none>Drawn</text></svg>
    <svg role=img><text>Drawn</text></svg>
    <svg role=none><title>Icon</title></svg>
    <svg><foreignObject><p>Drawn</p></foreignObject></svg>
    <svg></svg>
    <video>Old</video>
    <audio>Old</audio>
    <canvas>Old</canvas>
    <canvas><b>Old</b></canvas>
    <object>Old</object>
    <iframe title=Frame>Old</iframe>
    <noscript>Old</noscript>
    <progress value=3 max=10>Old</progress>
    <progress>Old</progress>
    <meter value=0.5>Old</meter>
    <div hidden=until-found>Old</div>
    <div style='content-visibility: hidden'>Old</div>
    <details><summary>More</summary>Old</details>
    <ruby>a<rp>(</rp><rt>b</rt><rp>)</rp></ruby>
    <q>a</q>
    <img alt>
    <img title=Tip>
    <img alt title=Tip>
    <span title=Tip></span>
    <abbr title=Tip>a</abbr>
    <wbr>
    <br>
    <hr>
    <span style='display: inline-block'>a</span>
    <span style='display: contents'>a</span>
    <span style='display: block' hidden>a</span>
    <div aria-hidden=true>a</div>
    <input value=a>
    <input placeholder=a>
    <input type=checkbox aria-label=a>
    <select><option>a<option selected>b</select>
    <textarea>a</textarea>
    <ul><li>a<li>b</ul>
    <dl><dt>a<dd>b</dl>
    <table><tr><th>a<tr><td>b</table>
    <table><tr><td>b</table>
    <math><mi>a</mi></math>
    <fieldset><legend>a</legend>b</fieldset>
    <figure>a<figcaption>b</figcaption></figure>`).map((inner) => `<div role=button id=t>Go${inner}Save</div>`),
  ...words("article aside blockquote footer form header main nav section address hgroup search output p h2 label code").map((tag) => `<a href=x id=t>Go <${tag}>a</${tag}></a>`),
  ...words(`alert alertdialog application article banner blockquote button caption cell checkbox code combobox complementary contentinfo definition dialog document feed figure grid group heading img link list listbox log
    main marquee math menu menubar meter navigation note paragraph progressbar radiogroup row rowgroup search separator status table tablist tabpanel term time timer toolbar tooltip tree treegrid doc-subtitle doc-note doc-chapter graphics-object graphics-symbol`)
    .map((role) => `<a href=x id=t>Go <span role=${role}>a</span></a><p id=l>Go <span role=${role}>a</span></p><input id=t aria-labelledby=l><label>Go <span role=${role}>a</span> <input id=t></label>`),
  ...lines(`
    <p id=l hidden>a<svg><desc>b</desc><metadata>c</metadata></svg><video>d</video></p><input id=t aria-labelledby=l>
    <svg id=t role=img aria-labelledby='a b'><title id=a>One</title><desc id=b>Two</desc></svg>
    <svg><a id=t href=x xlink:title=Tip>${rect}</a></svg>
    <label for=t hidden>a</label><input id=t>
    <input id=t title=a placeholder=b><input id=t aria-placeholder=b><input id=t type=image><input id=t type=submit value=''><input id=t type=button title=a>
    <table id=t summary=a><tr><th>b<tr><td>c</table>
    <button id=t><span style='text-transform: uppercase'>a</span></button>`),
];
