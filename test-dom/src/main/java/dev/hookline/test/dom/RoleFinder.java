package dev.hookline.test.dom;

import dev.hookline.test.dom.internal.query.AriaState;
import dev.hookline.test.dom.internal.query.Filter;
import dev.hookline.test.dom.internal.query.RoleQuery;
import dev.hookline.test.dom.internal.query.TextMatch;
import java.util.function.Predicate;
import java.util.regex.Pattern;

/** A finder by role, which can be narrowed. */
public final class RoleFinder extends Finder {
  private final RoleQuery byRole;

  RoleFinder(RoleQuery byRole, boolean hiddenToo) {
    super(byRole, hiddenToo);
    this.byRole = byRole;
  }

  /**
   * Keeps the elements with this accessible name, which is what a screen reader announces: a
   * button's text, a field's label or an {@code aria-label}.
   *
   * <pre>{@code
   * screen.get(byRole(Role.LINK).named("Sign out")).click();
   * }</pre>
   *
   * @param text the whole name, in which a run of white space counts as one space
   * @throws NullPointerException if the text is null
   * @see DomTests#containing
   */
  public RoleFinder named(String text) {
    return new RoleFinder(byRole.named(TextMatch.of(text)), hiddenToo);
  }

  /** Keeps the elements in whose accessible name the pattern is found. */
  public RoleFinder named(Pattern pattern) {
    return new RoleFinder(byRole.named(TextMatch.of(pattern)), hiddenToo);
  }

  /** Keeps the elements whose accessible name passes the test. */
  public RoleFinder named(Predicate<String> test) {
    return new RoleFinder(byRole.named(TextMatch.of(test)), hiddenToo);
  }

  /** Keeps the elements with this accessible description. */
  public RoleFinder describedAs(String text) {
    return with(Filter.matches(AriaState.DESCRIPTION, TextMatch.of(text)));
  }

  /** Keeps the elements in whose accessible description the pattern is found. */
  public RoleFinder describedAs(Pattern pattern) {
    return with(Filter.matches(AriaState.DESCRIPTION, TextMatch.of(pattern)));
  }

  /** Keeps the elements whose accessible description passes the test. */
  public RoleFinder describedAs(Predicate<String> test) {
    return with(Filter.matches(AriaState.DESCRIPTION, TextMatch.of(test)));
  }

  /** Keeps the elements with this {@code aria-valuetext}. */
  public RoleFinder valueText(String text) {
    return with(Filter.matches(AriaState.VALUETEXT, TextMatch.of(text)));
  }

  /** Keeps the elements in whose {@code aria-valuetext} the pattern is found. */
  public RoleFinder valueText(Pattern pattern) {
    return with(Filter.matches(AriaState.VALUETEXT, TextMatch.of(pattern)));
  }

  /** Keeps the elements whose {@code aria-valuetext} passes the test. */
  public RoleFinder valueText(Predicate<String> test) {
    return with(Filter.matches(AriaState.VALUETEXT, TextMatch.of(test)));
  }

  /** Keeps the headings, or other elements with an {@code aria-level}, at this level. */
  public RoleFinder level(int level) {
    return with(Filter.is(AriaState.LEVEL, level));
  }

  /** Keeps the elements that are checked, or those that are not. A mixed one is neither. */
  public RoleFinder checked(boolean checked) {
    return with(Filter.is(AriaState.CHECKED, checked));
  }

  /** Keeps the elements that are selected, or those that are not. */
  public RoleFinder selected(boolean selected) {
    return with(Filter.is(AriaState.SELECTED, selected));
  }

  /** Keeps the elements that are pressed, or those that are not. A plain button is neither. */
  public RoleFinder pressed(boolean pressed) {
    return with(Filter.is(AriaState.PRESSED, pressed));
  }

  /**
   * Keeps the elements that are expanded, or those that are not. One that cannot expand is neither.
   */
  public RoleFinder expanded(boolean expanded) {
    return with(Filter.is(AriaState.EXPANDED, expanded));
  }

  /** Keeps the elements that are busy, or those that are not. */
  public RoleFinder busy(boolean busy) {
    return with(Filter.is(AriaState.BUSY, busy));
  }

  /** Keeps the elements that are current in any way, or those that are not. */
  public RoleFinder current(boolean current) {
    return with(new Filter(AriaState.CURRENT, current, kind -> kind.equals("false") != current));
  }

  /** Keeps the elements with this {@code aria-current}, such as {@code page}. */
  public RoleFinder current(String kind) {
    return with(Filter.matches(AriaState.CURRENT, TextMatch.of(kind)));
  }

  /** Keeps the sliders, spin buttons, meters and the like with this value. */
  public RoleFinder value(double value) {
    return with(Filter.is(AriaState.VALUENOW, AriaState.spell(value)));
  }

  /** Keeps the sliders, spin buttons, meters and the like with this least value. */
  public RoleFinder valueMin(double value) {
    return with(Filter.is(AriaState.VALUEMIN, AriaState.spell(value)));
  }

  /** Keeps the sliders, spin buttons, meters and the like with this greatest value. */
  public RoleFinder valueMax(double value) {
    return with(Filter.is(AriaState.VALUEMAX, AriaState.spell(value)));
  }

  @Override
  public RoleFinder includingHidden() {
    return new RoleFinder(byRole, true);
  }

  private RoleFinder with(Filter filter) {
    return new RoleFinder(byRole.with(filter), hiddenToo);
  }
}
