package dev.hookline.test.dom.internal.page;

import dev.hookline.test.dom.internal.forms.FormControl;
import dev.hookline.test.dom.internal.tree.InputType;
import dev.hookline.test.dom.internal.tree.Tree;
import dev.hookline.test.dom.internal.tree.TreeElement;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** What the password fields of a test's pages have held, so that a report can mask it. */
public final class Passwords {
  private static final int MOST_KEPT = 1_000;

  /** A field stays here when a "Show" button changes its type. */
  private final Set<TreeElement> fields = new HashSet<>();

  private final Set<String> earlier = new LinkedHashSet<>();
  private boolean keeps;

  /** Starts to keep passwords, which the pages of a live server must not. */
  public void keep() {
    keeps = true;
  }

  /** Takes over what the page before this one knew. */
  public void continueFrom(Passwords before) {
    before.known().forEach(this::addEarlier);
  }

  /** Whether this is a password field, or once was. */
  public boolean holdsOne(TreeElement input) {
    return input.is(InputType.PASSWORD) || fields.contains(input);
  }

  /** Every password so far, but not each start of one on the way to it. */
  public Collection<String> known() {
    List<String> known = new ArrayList<>(earlier);
    for (TreeElement field : fields) {
      known.add(FormControl.of(field).text());
      known.add(field.attributeOrEmpty("value"));
    }
    return known;
  }

  void attributeWillChange(Object node, String name, @Nullable String value) {
    if (keeps && value != null && marksPassword(name, value) && Tree.element(node).is("input")) {
      fields.add(Tree.element(node));
    }
  }

  private static boolean marksPassword(String name, String value) {
    return name.equals("type")
        ? value.equalsIgnoreCase("password")
        : name.equals("autocomplete") && value.toLowerCase(Locale.ROOT).contains("-password");
  }

  void controlWillChange(TreeElement control, @Nullable String next) {
    if (fields.contains(control)) {
      String text = FormControl.of(control).text();
      if (next == null || !next.startsWith(text)) {
        addEarlier(text);
      }
    }
  }

  private void addEarlier(String password) {
    if (!password.isEmpty() && earlier.add(password) && earlier.size() > MOST_KEPT) {
      earlier.remove(earlier.iterator().next());
    }
  }
}
