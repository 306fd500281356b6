package dev.hookline.test.dom.internal.user;

import dev.hookline.test.dom.internal.page.FlatTree;
import dev.hookline.test.dom.internal.page.Focus;
import dev.hookline.test.dom.internal.page.Forms;
import dev.hookline.test.dom.internal.page.InputType;
import dev.hookline.test.dom.internal.page.LiveElement;
import dev.hookline.test.dom.internal.page.Page;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.htmlunit.html.DomElement;
import org.jspecify.annotations.Nullable;

/** Where Tab takes the focus. Each shadow root and slot orders its own elements. */
final class TabOrder {
  private final Page page;
  private final Widgets widgets;

  /** Where Tab carries on from while nothing has the focus. */
  private @Nullable LiveElement start;

  TabOrder(Page page, Widgets widgets) {
    this.page = page;
    this.widgets = widgets;
  }

  void startFrom(LiveElement clicked) {
    start = clicked;
  }

  /** Past either end the focus leaves the page, and the next Tab brings it back. */
  void move(boolean backwards) {
    LiveElement focused = page.focus().current();
    LiveElement from = focused == null ? start : focused;
    List<LiveElement> order = new ArrayList<>();
    addScope(page.body(), from, order);
    if (backwards) {
      Collections.reverse(order);
    }
    LiveElement next =
        from != null && (tabIndex(from) < 0 || !Focus.isFocusableKind(from))
            ? neighbour(from, backwards)
            : null;
    if (next == null) {
      next = firstStop(order, from);
    }
    if (next != null && next.is("input") && TextEditing.isField(next)) {
      Caret.selectAll(next);
    } else if (next != null) {
      widgets.enter(next, backwards);
    }
    start = next;
    page.focus().moveTo(next);
  }

  /** From outside the order, Tab goes to the nearest stop in the tree, whatever its index. */
  private @Nullable LiveElement neighbour(LiveElement from, boolean backwards) {
    List<LiveElement> all = FlatTree.descendants(page.body(), any -> true);
    if (backwards) {
      Collections.reverse(all);
    }
    return all.contains(from) ? firstStop(all, from) : null;
  }

  private @Nullable LiveElement firstStop(List<LiveElement> order, @Nullable LiveElement from) {
    LiveElement focused = page.focus().current();
    return order.stream()
        .skip(order.indexOf(from) + 1L)
        .filter(candidate -> isStop(candidate, focused))
        .findFirst()
        .orElse(null);
  }

  private static void addScope(
      LiveElement owner, @Nullable LiveElement from, List<LiveElement> order) {
    List<LiveElement> members = new ArrayList<>();
    addMembers(owner, members);
    members.sort(
        Comparator.comparingInt(
            member -> tabIndex(member) > 0 ? tabIndex(member) : Integer.MAX_VALUE));
    for (LiveElement member : members) {
      order.add(member);
      boolean holdsFocus = from != null && FlatTree.closest(from, member::equals) != null;
      if (ownsScope(member) && (tabIndex(member) >= 0 || holdsFocus)) {
        addScope(member, from, order);
      }
    }
  }

  private static void addMembers(LiveElement parent, List<LiveElement> members) {
    FlatTree.forEachChild(
        parent,
        node -> {
          if (node instanceof DomElement child) {
            LiveElement member = LiveElement.of(child);
            members.add(member);
            if (!ownsScope(member)) {
              addMembers(member, members);
            }
          }
        });
  }

  private static boolean ownsScope(LiveElement element) {
    return element.shadowRoot() != null || element.is("slot");
  }

  private static int tabIndex(LiveElement element) {
    return element.intAttribute("tabindex", 0);
  }

  private static boolean isStop(LiveElement element, @Nullable LiveElement from) {
    if (tabIndex(element) < 0
        || !Focus.isFocusableKind(element)
        || !element.equals(element.page().focus().receiver(element))) {
      return false;
    }
    // A radio group is one stop: its checked button, if it has one.
    List<LiveElement> group = Forms.radioGroup(element);
    return !element.is(InputType.RADIO)
        || element.isChecked()
        || (group.stream().noneMatch(LiveElement::isChecked)
            && group.stream().noneMatch(radio -> radio.equals(from)));
  }
}
