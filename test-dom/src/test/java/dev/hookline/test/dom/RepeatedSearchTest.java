package dev.hookline.test.dom;

import static dev.hookline.html.Html.*;
import static dev.hookline.test.dom.DomTests.*;
import static org.assertj.core.api.Assertions.assertThat;

import dev.hookline.html.Node;
import java.lang.ref.Reference;
import java.lang.ref.WeakReference;
import java.util.List;
import org.junit.jupiter.api.Test;

/** A search may reuse what an earlier one found, but never after that has gone stale. */
class RepeatedSearchTest {
  private static List<String> texts(Searchable place, Finder finder) {
    return place.getAll(finder).stream().map(PageElement::text).toList();
  }

  private static Node buttons(String... names) {
    return div(each(List.of(names), name -> button(name).key(name)));
  }

  @Test
  void seesElementsComeGoAndMove() {
    try (Screen screen = render(buttons("a", "b"))) {
      assertThat(texts(screen, byRole(Role.BUTTON))).containsExactly("a", "b");
      screen.rerender(buttons("a", "b", "c"));
      assertThat(texts(screen, byRole(Role.BUTTON))).containsExactly("a", "b", "c");
      screen.rerender(buttons("c", "a", "b"));
      assertThat(texts(screen, byRole(Role.BUTTON))).containsExactly("c", "a", "b");
      screen.rerender(buttons("c", "b"));
      assertThat(texts(screen, byRole(Role.BUTTON).includingHidden())).containsExactly("c", "b");
    }
  }

  @Test
  void seesARoleThatAnAncestorChanges() {
    Node body = tbody(tr(td("x")));
    try (Screen screen = render(table(body))) {
      assertThat(texts(screen, byRole(Role.CELL))).containsExactly("x");
      assertThat(texts(screen, byRole(Role.GRIDCELL))).isEmpty();
      screen.rerender(table(body).attr("role", "grid"));
      assertThat(texts(screen, byRole(Role.CELL))).isEmpty();
      assertThat(texts(screen, byRole(Role.GRIDCELL))).containsExactly("x");
    }
  }

  @Test
  void seesANameThatOnlyTextChanges() {
    try (Screen screen = render(button("Start"))) {
      assertThat(texts(screen, byRole(Role.BUTTON).named("Stop"))).isEmpty();
      screen.rerender(button("Stop"));
      assertThat(texts(screen, byRole(Role.BUTTON).named("Stop"))).containsExactly("Stop");
    }
  }

  @Test
  void seesWhatOnlyLiveStateHides() {
    String html =
        "<style>:checked + button { display: none }</style><input type=checkbox><button>a";
    try (Screen screen = renderHtml(html)) {
      assertThat(texts(screen, byRole(Role.BUTTON))).containsExactly("a");
      screen.get(byRole(Role.CHECKBOX)).click();
      assertThat(texts(screen, byRole(Role.BUTTON))).isEmpty();
    }
  }

  @Test
  void keepsPlacesApart() {
    try (Screen screen = renderHtml("<nav><button>a</button></nav><button>b</button>")) {
      PageElement nav = screen.get(byRole(Role.NAVIGATION));
      assertThat(texts(screen, byRole(Role.BUTTON))).containsExactly("a", "b");
      assertThat(texts(nav, byRole(Role.BUTTON))).containsExactly("a");
    }
  }

  @Test
  void doesNotKeepARemovedElementAlive() {
    try (Screen screen = render(buttons("a", "b"))) {
      Reference<Object> first = new WeakReference<>(screen.page().querySelector("button"));
      assertThat(texts(screen, byRole(Role.BUTTON).named("b"))).containsExactly("b");
      screen.rerender(buttons("b"));
      System.gc();
      assertThat(first.refersTo(null)).isTrue();
    }
  }
}
