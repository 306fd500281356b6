package usage.window;

import static dev.hookline.test.dom.DomTests.byCss;
import static dev.hookline.test.dom.DomTests.byRole;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.hookline.html.Element;
import dev.hookline.html.Event;
import dev.hookline.html.EventType;
import dev.hookline.test.dom.Role;
import java.util.List;
import org.junit.jupiter.api.Test;

/** What the recorded traces leave out: listeners that act, and changes to the page. */
class PopoverTest extends WindowFixture {
  private static final String MENUS =
      """
      <button id=a popovertarget=outer>a</button>
      <div id=outer popover><button id=b popovertarget=inner>b</button></div>
      <div id=inner popover>inner</div>""";

  @Test
  void aButtonIsExpandedWhileItsPopoverIsOpen() {
    load(MENUS);
    screen.get(byRole(Role.BUTTON).expanded(false)).click();
    assertThat(screen.get(byRole(Role.BUTTON).expanded(true))).isEqualTo(get("a"));
  }

  @Test
  void openingCanBePreventedAndClosingCannot() {
    load(MENUS);
    get("a").click();
    get("outer").on(EventType.named("beforetoggle"), Event::preventDefault);
    screen.press("Escape");
    assertThat(get("outer").isVisible()).isFalse();
    get("a").click();
    assertThat(get("outer").isVisible()).isFalse();
  }

  @Test
  void beforetoggleSeesTheOldStateAndToggleTheNew() {
    load(MENUS);
    for (String type : List.of("beforetoggle", "toggle")) {
      get("outer")
          .on(EventType.named(type), event -> log.add("" + event.target().property("popoverOpen")));
    }
    get("a").click();
    assertThat(heard()).containsExactly("false", "true");
  }

  @Test
  void aListenerThatAsksForTheSameChangeDoesNotLoop() {
    load(MENUS);
    get("a").click();
    listen("beforetoggle");
    get("outer").on(EventType.named("beforetoggle"), event -> event.target().hidePopover());
    screen.press("Escape");
    assertThat(heard()).containsExactly("beforetoggle outer");
  }

  @Test
  void aPopoverThatLeavesThePageClosesWithThoseNestedInIt() {
    load(MENUS);
    get("a").click();
    get("b").click();
    Element outer = handle("outer");
    get("outer").script().detach();
    assertThat(screen.getAll(byCss(":popover-open"))).isEmpty();
    assertThatThrownBy(outer::showPopover).hasMessageEndingWith("it is not in the page.");
  }

  @Test
  void aPopoverClosesWhenItsKindChanges() {
    load(MENUS);
    get("a").click();
    get("outer").script().setAttribute("popover", "AUTO");
    assertThat(get("outer").isVisible()).isTrue();
    get("outer").script().setAttribute("popover", "manual");
    assertThat(get("outer").isVisible()).isFalse();
  }

  @Test
  void aSubmitButtonOpensNoPopover() {
    load("<form><button id=a popovertarget=p>a</button></form><p id=p popover>p</p>");
    get("a").click();
    assertThat(get("p").isVisible()).isFalse();
  }

  @Test
  void tabReachesPopoversWhoseButtonsAreInEachOther() {
    load(
        """
        <div id=p popover=manual><button id=a popovertarget=q>a</button></div>
        <div id=q popover=manual><button id=b popovertarget=p>b</button></div>""");
    handle("p").showPopover();
    get("a").click();
    handle("p").hidePopover();
    get("b").click();
    screen.press("Tab");
    assertThat(screen.focused()).isEqualTo(get("a"));
  }
}
