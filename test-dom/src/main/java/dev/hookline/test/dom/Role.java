package dev.hookline.test.dom;

import java.util.Locale;

/**
 * The ARIA roles. An element has one from its tag, unless its {@code role} attribute gives another.
 */
public enum Role {
  /** An urgent message. */
  ALERT,
  /** A dialog with an urgent message. */
  ALERTDIALOG,
  /** A region with its own keyboard handling. */
  APPLICATION,
  /** {@code <article>}. */
  ARTICLE,
  /** The page's {@code <header>}. */
  BANNER,
  /** {@code <blockquote>}. */
  BLOCKQUOTE,
  /** {@code <button>}, or an input that is a button. */
  BUTTON,
  /** A table's {@code <caption>}. */
  CAPTION,
  /** {@code <td>}. */
  CELL,
  /** An input of type checkbox. */
  CHECKBOX,
  /** {@code <code>}. */
  CODE,
  /** A {@code <th>} above a column. */
  COLUMNHEADER,
  /** A drop-down {@code <select>}, or an input with suggestions. */
  COMBOBOX,
  /** {@code <aside>}. */
  COMPLEMENTARY,
  /** The page's {@code <footer>}. */
  CONTENTINFO,
  /** {@code <dd>}. */
  DEFINITION,
  /** {@code <del>} or {@code <s>}. */
  DELETION,
  /** {@code <dialog>}. */
  DIALOG,
  /** Content to read, inside an application. */
  DOCUMENT,
  /** {@code <em>}. */
  EMPHASIS,
  /** A list of articles that grows as one scrolls. */
  FEED,
  /** {@code <figure>}. */
  FIGURE,
  /** {@code <form>}. */
  FORM,
  /** A container without meaning, such as {@code <div>}. */
  GENERIC,
  /** An interactive table. */
  GRID,
  /** A cell of a grid. */
  GRIDCELL,
  /** {@code <fieldset>}, {@code <details>} or {@code <optgroup>}. */
  GROUP,
  /** {@code <h1>} to {@code <h6>}. */
  HEADING,
  /** {@code <img>}, unless its alt text is empty. */
  IMG,
  /** {@code <ins>}. */
  INSERTION,
  /** {@code <a>} with an address. */
  LINK,
  /** {@code <ul>}, {@code <ol>} or {@code <menu>}. */
  LIST,
  /** A {@code <select>} that shows as a list. */
  LISTBOX,
  /** {@code <li>}. */
  LISTITEM,
  /** A live region that grows at its end. */
  LOG,
  /** {@code <main>}. */
  MAIN,
  /** {@code <mark>}. */
  MARK,
  /** A live region of changing, minor news. */
  MARQUEE,
  /** {@code <math>}. */
  MATH,
  /** A list of commands. */
  MENU,
  /** A menu that stays in view. */
  MENUBAR,
  /** A command in a menu. */
  MENUITEM,
  /** A menu item that can be checked. */
  MENUITEMCHECKBOX,
  /** A menu item that is one of several choices. */
  MENUITEMRADIO,
  /** {@code <meter>}. */
  METER,
  /** {@code <nav>}. */
  NAVIGATION,
  /** An element whose meaning was removed; also called presentation. */
  NONE,
  /** A side remark. */
  NOTE,
  /** {@code <option>}. */
  OPTION,
  /** {@code <p>}. */
  PARAGRAPH,
  /** {@code <progress>}. */
  PROGRESSBAR,
  /** An input of type radio. */
  RADIO,
  /** A group of radio buttons. */
  RADIOGROUP,
  /** A {@code <section>} with a name. */
  REGION,
  /** {@code <tr>}. */
  ROW,
  /** {@code <thead>}, {@code <tbody>} or {@code <tfoot>}. */
  ROWGROUP,
  /** A {@code <th>} that heads a row. */
  ROWHEADER,
  /** A control that scrolls a region. */
  SCROLLBAR,
  /** {@code <search>}. */
  SEARCH,
  /** An input of type search. */
  SEARCHBOX,
  /** {@code <hr>}. */
  SEPARATOR,
  /** An input of type range. */
  SLIDER,
  /** An input of type number. */
  SPINBUTTON,
  /** {@code <output>}, or another polite live region. */
  STATUS,
  /** {@code <strong>}. */
  STRONG,
  /** {@code <sub>}. */
  SUBSCRIPT,
  /** {@code <sup>}. */
  SUPERSCRIPT,
  /** A control that is on or off. */
  SWITCH,
  /** A tab in a tab list. */
  TAB,
  /** {@code <table>}. */
  TABLE,
  /** A row of tabs. */
  TABLIST,
  /** What a tab shows. */
  TABPANEL,
  /** {@code <dt>} or {@code <dfn>}. */
  TERM,
  /** {@code <textarea>}, or an input for text other than a password. */
  TEXTBOX,
  /** {@code <time>}. */
  TIME,
  /** A count of time. */
  TIMER,
  /** A row of controls. */
  TOOLBAR,
  /** A pop-up description. */
  TOOLTIP,
  /** A list whose items can hold others. */
  TREE,
  /** A grid whose rows can hold others. */
  TREEGRID,
  /** An item of a tree. */
  TREEITEM;

  /** The role as the {@code role} attribute spells it. */
  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
