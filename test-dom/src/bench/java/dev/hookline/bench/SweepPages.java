package dev.hookline.bench;

import static dev.hookline.test.dom.DomTests.renderHtml;

import dev.hookline.test.dom.Screen;
import java.util.stream.IntStream;

/** The pages of the {@link Sweep}. Each has as many items as it is asked for. */
final class SweepPages {
  private SweepPages() {}

  static Screen list(int size) {
    return styledList("", size);
  }

  /** Only the first item is open and only the last is on, so searches for them go a long way. */
  static Screen styledList(String css, int size) {
    return renderHtml(
        "<style>"
            + css
            + "</style><ul id=it dir=auto><li class=open>First</li>"
            + repeat("<li title=T# data-testid=t#>Item #</li>", size)
            + "<li class=on>Last</li></ul>");
  }

  static Screen table(int size) {
    return renderHtml("<table id=it>" + repeat("<tr><th>Row #<td><img alt=A#>", size) + "</table>");
  }

  static Screen fields(int size) {
    return renderHtml(
        "<p id=help>Help</p><form id=it>"
            + repeat(
                "<label for=f#>Field #</label><input id=f# name=f# value=v# placeholder=p# required aria-describedby=help>",
                size)
            + """
        <input id=text aria-invalid=true aria-errormessage=help class=wide><input id=box type=checkbox>
        <input id=ticked type=checkbox checked><input id=date type=date><input id=file type=file>
        <button id=toggle type=button aria-pressed=true>Bold</button>
        <p id=some role=checkbox aria-checked=mixed></p>
        <button id=reset type=reset>Reset</button><button id=go>Go</button></form>""");
  }

  static Screen forms(int size) {
    return renderHtml(
        repeat("<form><fieldset><input type=radio name=r required></fieldset></form>", size));
  }

  static Screen radios(int size) {
    return renderHtml(
        "<form id=it><input id=text>"
            + repeat("<input type=radio id=r# name=r value=# required>", size)
            + "<input type=radio name=r checked><button id=go>Go</button></form>");
  }

  static Screen radioGroups(int size) {
    return renderHtml(
        "<form id=it>"
            + repeat("<input type=radio name=r# checked>", size)
            + "<button id=go>Go</button></form>");
  }

  static Screen dropDown(int size) {
    return renderHtml("<select id=it>" + repeat("<option>o#", size) + "</select>");
  }

  static Screen listBox(int size) {
    return renderHtml("<select id=it multiple>" + repeat("<option>o#", size) + "</select>");
  }

  static Screen chosenListBox(int size) {
    return renderHtml(
        "<form><select id=it name=s multiple>"
            + repeat("<option selected>o#", size)
            + "</select></form>");
  }

  static Screen slots(int size) {
    return renderHtml(
        "<div id=it><template shadowrootmode=open>"
            + repeat("<slot name=s#></slot>", size)
            + "</template>"
            + repeat("<button slot=s#>B#</button>", size)
            + "</div>");
  }

  /** Repeats markup, with a counter in place of each {@code #}. */
  static String repeat(String markup, int times) {
    return String.join("", numbered(markup, times));
  }

  static String[] numbered(String text, int times) {
    return IntStream.range(0, times)
        .mapToObj(i -> text.replace("#", String.valueOf(i)))
        .toArray(String[]::new);
  }
}
