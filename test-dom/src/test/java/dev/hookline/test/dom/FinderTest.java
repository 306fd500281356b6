package dev.hookline.test.dom;

import static dev.hookline.html.Html.*;
import static dev.hookline.test.dom.DomTests.*;
import static dev.hookline.test.dom.TodoList.TODOS;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.hookline.html.Node;
import java.util.List;
import org.junit.jupiter.api.Test;

class FinderTest {
  private static void assertFails(Node node, Finder finder, String message) {
    try (Screen screen = render(node)) {
      assertThatThrownBy(() -> screen.get(finder))
          .isInstanceOf(AssertionError.class)
          .hasMessage(message);
    }
  }

  @Test
  void everyRoleCanBeFound() {
    try (Screen screen =
        render(
            each(
                List.of(Role.values()),
                role ->
                    div()
                        .attr("role", role.toString())
                        .attr("title", "x")
                        .id(role.name())
                        .key(role)))) {
      for (Role role : Role.values()) {
        assertThat(screen.getAll(byRole(role)))
            .extracting(found -> found.attribute("id"))
            .contains(role.name());
      }
    }
  }

  @Test
  void textMatchesWholeWithWhiteSpaceCollapsed() {
    try (Screen screen = render(p(text(" two\n"), text("  words "), span("more")))) {
      assertThat(screen.get(byText("two words")).node().getTagName()).isEqualTo("p");
      assertThat(screen.query(byText("two"))).isEmpty();
    }
  }

  @Test
  void everyKindOfLabelCounts() {
    Node fields =
        div(
            label("Name").attr("for", "a").id("name"),
            input().id("a"),
            input().id("b").attr("aria-labelledby", "name"),
            input().id("c").attr("aria-label", "Name"),
            input().id("d").placeholder("Name"));
    try (Screen screen = render(fields)) {
      assertThat(screen.getAll(byLabel("Name")))
          .extracting(found -> found.attribute("id"))
          .containsExactly("a", "b", "c");
    }
  }

  @Test
  void aMissShowsTheClosestNames() {
    assertFails(
        TODOS,
        byRole(Role.BUTTON).named("Ad"),
        """
        No button is named "Ad".
        Closest: button "Add" (in <todo-list>), button "Remove item 0" (in <todo-list>), \
        button "Remove item 1" (in <todo-list>).""");
    assertFails(
        TODOS,
        byLabel("New"),
        """
        No element is labelled "New".
        Closest: textbox "New todo" (in <todo-list>).""");
  }

  @Test
  void aHiddenMatchNamesWhatHidesIt() {
    assertFails(
        div(button("Add")).id("menu").attr("aria-hidden", "true"),
        byRole(Role.BUTTON).named("Add"),
        """
        No button is named "Add".
        Hidden: button "Add" by <div id="menu">.""");
  }

  @Test
  void aMissingRoleListsThoseThatArePresent() {
    assertFails(
        TODOS,
        byRole(Role.LINK),
        """
        No element has the role link.
        Roles here: button, form, list, listitem, textbox.""");
  }

  @Test
  void severalMatchesAreCounted() {
    assertFails(
        div(p("x"), p("x"), span("x"), span("x")),
        byText("x"),
        """
        More than one element has the text "x".
        Found 4: paragraph "x", paragraph "x", <span> "x" and 1 more.
        Use getAll, or search inside one element.""");
  }
}
