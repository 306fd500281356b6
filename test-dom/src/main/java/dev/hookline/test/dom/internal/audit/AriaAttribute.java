package dev.hookline.test.dom.internal.audit;

import dev.hookline.test.dom.internal.tree.Whitespace;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A state or property of WAI-ARIA 1.2, or one of those that 1.3 adds.
 *
 * @param values the words that it may hold, or one of the types in angle brackets
 * @param roles the roles that support or inherit it; none if it is global
 */
record AriaAttribute(String name, List<String> values, List<String> roles) {
  private static final Pattern INTEGER = Pattern.compile("[+-]?\\d+");
  private static final Pattern NUMBER = Pattern.compile("[+-]?(\\d+\\.?\\d*|\\.\\d+)(e[+-]?\\d+)?");

  /** Each row has names, values and roles, and ends with a semicolon. */
  private static final String TABLE =
      """
      atomic busy disabled | true false | ;
      grabbed hidden | true false undefined | ;
      braillelabel brailleroledescription description keyshortcuts label roledescription
        | <text> | ;
      controls describedby details errormessage flowto labelledby owns | <ids> | ;
      current | page step location date time true false | ;
      dropeffect | copy execute link move none popup | ;
      haspopup | true false menu listbox tree grid dialog | ;
      invalid | true false grammar spelling | ;
      live | assertive off polite | ;
      relevant | additions all removals text | ;
      activedescendant | <id> | application combobox grid group listbox menu menubar radiogroup
        row searchbox spinbutton tablist textbox toolbar tree treegrid;
      autocomplete | inline list both none | combobox searchbox textbox;
      checked | true false mixed undefined
        | checkbox menuitemcheckbox menuitemradio option radio switch treeitem;
      colcount rowcount | <integer> | grid table treegrid;
      colindex rowindex | <integer> | cell columnheader gridcell row rowheader;
      colindextext rowindextext | <text> | cell columnheader gridcell row rowheader;
      colspan rowspan | <integer> | cell columnheader gridcell rowheader;
      expanded | true false undefined | application button checkbox columnheader combobox gridcell
        link listbox menuitem menuitemcheckbox menuitemradio row rowheader switch tab treeitem;
      level | <integer> | comment heading listitem row treeitem;
      modal | true false | alertdialog dialog;
      multiline | true false | searchbox textbox;
      multiselectable | true false | grid listbox tablist tree treegrid;
      orientation | horizontal vertical undefined | listbox menu menubar radiogroup scrollbar
        separator slider tablist toolbar tree treegrid;
      placeholder | <text> | searchbox textbox;
      posinset setsize | <integer> | article comment listitem menuitem menuitemcheckbox
        menuitemradio option radio row tab treeitem;
      pressed | true false mixed undefined | button;
      readonly | true false | checkbox columnheader combobox grid gridcell listbox radiogroup
        rowheader searchbox slider spinbutton switch textbox treegrid;
      required | true false | checkbox columnheader combobox gridcell listbox radiogroup rowheader
        searchbox spinbutton switch textbox tree treegrid;
      selected | true false undefined | columnheader gridcell option row rowheader tab treeitem;
      sort | ascending descending none other | columnheader rowheader;
      valuemax valuemin valuenow | <number>
        | meter progressbar scrollbar separator slider spinbutton;
      valuetext | <text> | meter progressbar scrollbar separator slider spinbutton""";

  private static final Map<String, AriaAttribute> BY_NAME = readTable();

  private static Map<String, AriaAttribute> readTable() {
    Map<String, AriaAttribute> all = new HashMap<>();
    for (String row : TABLE.split(";", -1)) {
      List<List<String>> cells = Stream.of(row.split("\\|", -1)).map(Whitespace::tokens).toList();
      for (String word : cells.get(0)) {
        all.put("aria-" + word, new AriaAttribute("aria-" + word, cells.get(1), cells.get(2)));
      }
    }
    return all;
  }

  static @Nullable AriaAttribute named(String name) {
    return BY_NAME.get(name);
  }

  static Set<String> names() {
    return BY_NAME.keySet();
  }

  boolean isGlobal() {
    return roles.isEmpty();
  }

  boolean isReference() {
    return values.contains("<id>") || values.contains("<ids>");
  }

  boolean accepts(String value) {
    List<String> words = Whitespace.tokens(value.toLowerCase(Locale.ROOT));
    return switch (values.get(0)) {
      case "<text>", "<ids>" -> true;
      case "<id>" -> words.size() == 1;
      case "<integer>" -> words.size() == 1 && INTEGER.matcher(words.get(0)).matches();
      case "<number>" -> words.size() == 1 && NUMBER.matcher(words.get(0)).matches();
      default -> (words.size() == 1 || takesSeveral()) && values.containsAll(words);
    };
  }

  /** What it may hold, such as {@code true or false}. */
  String describeValues() {
    return switch (values.get(0)) {
      case "<id>" -> "one id";
      case "<integer>" -> "a whole number";
      case "<number>" -> "a number";
      default -> (takesSeveral() ? "any of " : "") + Wording.either(values);
    };
  }

  private boolean takesSeveral() {
    return name.equals("aria-relevant") || name.equals("aria-dropeffect");
  }
}
