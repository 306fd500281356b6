package dev.hookline.test.dom.internal.user;

import dev.hookline.test.dom.internal.focus.Focus;
import dev.hookline.test.dom.internal.forms.Forms;
import dev.hookline.test.dom.internal.forms.RadioGroup;
import dev.hookline.test.dom.internal.page.Page;
import dev.hookline.test.dom.internal.tree.FlatTree;
import dev.hookline.test.dom.internal.tree.InputType;
import dev.hookline.test.dom.internal.tree.TreeElement;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Where Tab takes the focus. Each shadow root and slot orders its own elements. */
final class TabOrder {
  private final Page page;
  private final Widgets widgets;

  TabOrder(Page page, Widgets widgets) {
    this.page = page;
    this.widgets = widgets;
  }

  /** Past either end the focus leaves the page, and the next Tab brings it back. */
  void move(boolean backwards) {
    TreeElement focused = page.focus().current();
    TreeElement from = focused == null ? page.focus().startingPoint().element(backwards) : focused;
    List<TreeElement> order = new ArrayList<>();
    addScope(page.body(), from, order);
    if (backwards) {
      Collections.reverse(order);
    }
    TreeElement next =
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
    page.focus().startingPoint().set(next);
    page.focus().moveTo(next);
  }

  /** From outside the order, Tab goes to the nearest stop in the tree, whatever its index. */
  private @Nullable TreeElement neighbour(TreeElement from, boolean backwards) {
    List<TreeElement> all = new ArrayList<>();
    addInTreeOrder(page.body(), all);
    if (backwards) {
      Collections.reverse(all);
    }
    return all.contains(from) ? firstStop(all, from) : null;
  }

  private static void addInTreeOrder(TreeElement top, List<TreeElement> all) {
    FlatTree.walk(
        top,
        member -> {
          if (followsInvoker(member)) {
            return false;
          }
          all.add(member);
          for (TreeElement popover : popoversAfter(member)) {
            all.add(popover);
            addInTreeOrder(popover, all);
          }
          return true;
        });
  }

  private @Nullable TreeElement firstStop(List<TreeElement> order, @Nullable TreeElement from) {
    TreeElement focused = page.focus().current();
    return order.stream()
        .skip(order.indexOf(from) + 1L)
        .filter(candidate -> isStop(candidate, focused))
        .findFirst()
        .orElse(null);
  }

  private static void addScope(
      TreeElement owner, @Nullable TreeElement from, List<TreeElement> order) {
    List<TreeElement> members = new ArrayList<>();
    FlatTree.walk(
        owner,
        member -> {
          if (followsInvoker(member)) {
            return false;
          }
          members.add(member);
          return !ownsScope(member);
        });
    members.sort(
        Comparator.comparingInt(
            member -> tabIndex(member) > 0 ? tabIndex(member) : Integer.MAX_VALUE));
    for (TreeElement member : members) {
      order.add(member);
      if (ownsScope(member)
          && (tabIndex(member) >= 0
              || (from != null && FlatTree.closest(from, member::equals) != null))) {
        addScope(member, from, order);
      }
      for (TreeElement popover : popoversAfter(member)) {
        order.add(popover);
        addScope(popover, from, order);
      }
    }
  }

  /** An open popover comes right after the button that opened it, wherever it is in the page. */
  private static boolean followsInvoker(TreeElement element) {
    return Page.of(element).window().popovers().followsInvoker(element);
  }

  private static List<TreeElement> popoversAfter(TreeElement button) {
    return Page.of(button).window().popovers().following(button);
  }

  private static boolean ownsScope(TreeElement element) {
    return element.shadowRoot() != null || element.is("slot");
  }

  private static int tabIndex(TreeElement element) {
    return element.intAttribute("tabindex", 0);
  }

  private static boolean isStop(TreeElement element, @Nullable TreeElement from) {
    if (tabIndex(element) < 0
        || !Focus.isFocusableKind(element)
        || !element.equals(Page.of(element).focus().receiver(element))) {
      return false;
    }
    // A radio group is one stop: its checked button, if it has one.
    if (!element.is(InputType.RADIO) || Forms.isChecked(element)) {
      return true;
    }
    RadioGroup group = RadioGroup.of(element);
    return !group.hasChecked()
        && !element.equals(from)
        && (from == null || !group.equals(RadioGroup.of(from)));
  }
}
