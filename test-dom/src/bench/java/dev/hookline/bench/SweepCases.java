package dev.hookline.bench;

import static dev.hookline.test.dom.DomTests.byAltText;
import static dev.hookline.test.dom.DomTests.byCss;
import static dev.hookline.test.dom.DomTests.byDisplayValue;
import static dev.hookline.test.dom.DomTests.byLabel;
import static dev.hookline.test.dom.DomTests.byPlaceholder;
import static dev.hookline.test.dom.DomTests.byRole;
import static dev.hookline.test.dom.DomTests.byTestId;
import static dev.hookline.test.dom.DomTests.byText;
import static dev.hookline.test.dom.DomTests.byTitle;
import static dev.hookline.test.dom.DomTests.containing;
import static dev.hookline.test.dom.DomTests.renderHtml;
import static dev.hookline.test.dom.assertj.DomAssertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.hookline.html.FormFile;
import dev.hookline.test.dom.Finder;
import dev.hookline.test.dom.PageElement;
import dev.hookline.test.dom.Role;
import dev.hookline.test.dom.Screen;
import dev.hookline.test.dom.assertj.ElementAssert;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** What the {@link Sweep} measures: each finder, family of selectors, action and assertion. */
final class SweepCases {
  /** {@code prepare} takes the page and its size, and gives the work that is timed. */
  record Case(
      String name, IntFunction<Screen> page, BiFunction<Screen, Integer, Runnable> prepare) {}

  private static final List<String> STRUCTURE =
      List.of(
          "li[title^=T]",
          "ul > li",
          ".open ~ li",
          ".none ~ li",
          "li + li",
          "ul:has(.on) li",
          "ul:has(> .on) > li",
          "li:has(~ .on)",
          "li:has(+ li ~ .none)",
          "li:nth-child(odd)",
          "li:nth-last-child(2n of [title])",
          "li:nth-of-type(3n)",
          "li:nth-last-of-type(3n)",
          "li:not(:only-of-type)",
          ":is(.open ~ *):where(li)",
          "ul:not(:has(:hover)) li",
          ":focus ~ li",
          "li:dir(ltr):not(:lang(fr))");

  private final List<Case> cases = new ArrayList<>();

  private SweepCases() {}

  static List<Case> all() {
    SweepCases sweep = new SweepCases();
    sweep.addFinders();
    sweep.addSelectors();
    sweep.addActions();
    sweep.addAssertions();
    sweep.addSnapshots();
    return sweep.cases;
  }

  private void addFinders() {
    finder("byText", SweepPages::list, byText(containing("Item")));
    finder("byTitle", SweepPages::list, byTitle(containing("T")));
    finder("byTestId", SweepPages::list, byTestId(containing("t")));
    finder("byAltText", SweepPages::table, byAltText(containing("A")));
    finder("byLabel", SweepPages::fields, byLabel(containing("Field")));
    finder("byPlaceholder", SweepPages::fields, byPlaceholder(containing("p")));
    finder("byDisplayValue", SweepPages::fields, byDisplayValue(containing("v")));
    finder("byRole named", SweepPages::table, byRole(Role.ROW).named(containing("Row")));
    finder("byRole describedAs", SweepPages::fields, byRole(Role.TEXTBOX).describedAs("Help"));
    finder("byRole checked", SweepPages::radioGroups, byRole(Role.RADIO).checked(true));
    finder("byRole selected", SweepPages::chosenListBox, byRole(Role.OPTION).selected(true));
    finder("byRole in slots", SweepPages::slots, byRole(Role.BUTTON).named(containing("B")));
    failure("byText finds none", SweepPages::list, screen -> screen.get(byText("Itme")));
    failure(
        "byRole finds none",
        SweepPages::table,
        screen -> screen.get(byRole(Role.ROW).named("Rwo")));
    failure("byRole finds many", SweepPages::table, screen -> screen.get(byRole(Role.ROW)));
  }

  private void addSelectors() {
    for (String selector : STRUCTURE) {
      finder("byCss " + selector, SweepPages::list, byCss(selector));
      finder(
          "sheet " + selector,
          size -> SweepPages.styledList(selector + " { visibility: hidden }", size),
          byRole(Role.LISTITEM));
    }
    finder("byCss option:checked", SweepPages::dropDown, byCss("option:checked"));
    finder("byCss :indeterminate", SweepPages::radios, byCss(":indeterminate"));
    finder("byCss :invalid", SweepPages::forms, byCss(":invalid"));
    finder("byCss form:valid > :required", SweepPages::fields, byCss("form:valid > :required"));
  }

  private void addActions() {
    action("click", SweepPages::fields, "#box", PageElement::click);
    action("doubleClick", SweepPages::fields, "#text", PageElement::doubleClick);
    action(
        "hover, unhover",
        SweepPages::fields,
        "#go",
        go -> {
          go.hover();
          go.unhover();
        });
    action(
        "type, clear, paste",
        SweepPages::fields,
        "#text",
        text -> {
          text.type("abc");
          text.clear();
          text.paste("abc");
        });
    action(
        "check, uncheck",
        SweepPages::fields,
        "#box",
        box -> {
          box.check();
          box.uncheck();
        });
    action("pick", SweepPages::fields, "#date", date -> date.pick("2024-12-31"));
    action(
        "upload",
        SweepPages::fields,
        "#file",
        file -> file.upload(FormFile.of("a.txt", "text/plain", "a")));
    action("reset", SweepPages::fields, "#reset", PageElement::click);
    action("submit by Enter", SweepPages::fields, "#text", text -> text.press("Enter"));
    action("submit one radio group", SweepPages::radios, "#go", SweepCases::submit);
    action("submit many radio groups", SweepPages::radioGroups, "#go", SweepCases::submit);
    action("Tab past radio buttons", SweepPages::radios, "#text", text -> text.press("Tab"));
    action("Tab among slots", SweepPages::slots, "[slot=s0]", first -> first.press("Tab"));
    action("arrow among radio buttons", SweepPages::radios, "#r0", radio -> radio.press("ArrowUp"));
    action("select one", SweepPages::dropDown, "#it", select -> select.select("o99"));
    action(
        "keys in a list box",
        SweepPages::listBox,
        "#it",
        select -> {
          select.press("o");
          select.press("Shift+End");
        });
    action(
        "node() of a list box",
        SweepPages::chosenListBox,
        "#it",
        select -> {
          select.node();
          select.click();
        });
    sized(
        "select all",
        SweepPages::listBox,
        (select, size) -> select.select(SweepPages.numbered("o#", size)));
    sized(
        "deselect all",
        SweepPages::chosenListBox,
        (select, size) -> select.deselect(SweepPages.numbered("o#", size)));
    sized(
        "load a list box",
        SweepPages::list,
        (unused, size) -> SweepPages.chosenListBox(size).close());
    sized(
        "load radio buttons",
        SweepPages::list,
        (unused, size) -> SweepPages.radioGroups(size).close());
    sized(
        "type a long text",
        size -> renderHtml("<textarea id=it></textarea>"),
        (area, size) -> area.type("a".repeat(size)));
  }

  private void addAssertions() {
    assertion("isInTheDocument, isVisible", "#it", it -> it.isInTheDocument().isVisible());
    assertion("isNotEmpty", "#it", ElementAssert::isNotEmpty);
    assertion("isValid", "#it", ElementAssert::isValid);
    assertion(
        "isEnabled, isRequired, isNotFocused",
        "#f0",
        it -> it.isEnabled().isRequired().isNotFocused());
    assertion("isChecked", "#ticked", ElementAssert::isChecked);
    assertion("isPartlyChecked", "#some", ElementAssert::isPartlyChecked);
    assertion("isPressed, hasRole", "#toggle", it -> it.isPressed().hasRole(Role.BUTTON));
    assertion("hasText", "#it", it -> it.hasText(containing("Go")));
    assertion("hasAccessibleName", "#f0", it -> it.hasAccessibleName("Field 0"));
    assertion("hasAccessibleDescription", "#f0", it -> it.hasAccessibleDescription("Help"));
    assertion("hasErrorMessage", "#text", it -> it.hasErrorMessage("Help"));
    assertion(
        "hasAttribute, hasClass, hasStyle",
        "#text",
        it -> it.hasAttribute("id").hasClass("wide").hasStyle("visibility", "visible"));
    assertion("hasValue, hasDisplayValue", "#f0", it -> it.hasValue("v0").hasDisplayValue("v0"));
    action(
        "contains",
        SweepPages::fields,
        "#it",
        form -> assertThat(form).contains(form.get(byCss("#go"))));
    sized(
        "hasDisplayValue of a list box",
        SweepPages::chosenListBox,
        (select, size) -> assertThat(select).hasDisplayValue(SweepPages.numbered("o#", size)));
    sized(
        "hasFormValues",
        SweepPages::fields,
        (form, size) ->
            assertThat(form)
                .hasFormValues(
                    IntStream.range(0, size)
                        .boxed()
                        .collect(Collectors.toMap(i -> "f" + i, i -> "v" + i))));
  }

  private void addSnapshots() {
    action("snapshot of a table", SweepPages::table, "#it", PageElement::accessibilityTree);
    action("snapshot of fields", SweepPages::fields, "#it", PageElement::accessibilityTree);
    action(
        "snapshot of radio buttons",
        SweepPages::radioGroups,
        "#it",
        PageElement::accessibilityTree);
    action("snapshot of a drop-down", SweepPages::dropDown, "#it", PageElement::accessibilityTree);
    action(
        "snapshot of a list box", SweepPages::chosenListBox, "#it", PageElement::accessibilityTree);
    wrongSnapshot("snapshot with one row wrong", tree -> tree.replace("Last", "End"));
    wrongSnapshot("snapshot with all rows wrong", tree -> tree.replace("Item", "Row"));
    wrongSnapshot(
        "snapshot in another order",
        tree -> tree.lines().sorted(Comparator.reverseOrder()).collect(Collectors.joining("\n")));
  }

  private static void submit(PageElement button) {
    button.click();
    button.formData();
  }

  private void finder(String name, IntFunction<Screen> page, Finder finder) {
    cases.add(new Case(name, page, (screen, size) -> () -> screen.getAll(finder)));
  }

  private void failure(String name, IntFunction<Screen> page, Consumer<Screen> work) {
    cases.add(new Case(name, page, (screen, size) -> failing(() -> work.accept(screen))));
  }

  private void action(
      String name, IntFunction<Screen> page, String target, Consumer<PageElement> work) {
    cases.add(
        new Case(
            name,
            page,
            (screen, size) -> {
              PageElement element = screen.get(byCss(target));
              return () -> work.accept(element);
            }));
  }

  /** Work on the element with the id "it", whose arguments grow with the page. */
  private void sized(String name, IntFunction<Screen> page, BiConsumer<PageElement, Integer> work) {
    cases.add(
        new Case(
            name,
            page,
            (screen, size) -> {
              PageElement element = screen.get(byCss("#it"));
              return () -> work.accept(element, size);
            }));
  }

  private void assertion(String name, String target, Consumer<ElementAssert> check) {
    action(name, SweepPages::fields, target, element -> check.accept(assertThat(element)));
  }

  private void wrongSnapshot(String name, UnaryOperator<String> spoil) {
    cases.add(
        new Case(
            name,
            SweepPages::list,
            (screen, size) -> {
              String wrong = spoil.apply(screen.accessibilityTree());
              return failing(() -> assertThat(screen).hasAccessibilityTree(wrong));
            }));
  }

  private static Runnable failing(Runnable work) {
    return () -> assertThatThrownBy(work::run).isInstanceOf(AssertionError.class);
  }
}
