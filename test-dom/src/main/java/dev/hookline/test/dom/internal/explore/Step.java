package dev.hookline.test.dom.internal.explore;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/**
 * One line of a test.
 *
 * @param value the text, key, held modifier, option or name of a file that the verb takes
 * @param destination where a drag ends
 */
public record Step(Verb verb, Place target, String value, Place destination) {
  /** What a step does. */
  public enum Verb {
    CLICK,
    DOUBLE_CLICK,
    RIGHT_CLICK,
    HOVER,
    UNHOVER,
    DRAG,
    TYPE,
    PASTE,
    CLEAR,
    PRESS,
    SELECT,
    DESELECT,
    PICK,
    UPLOAD,
    SCROLL_IN,
    SCROLL_OUT,
    PRESS_ANYWHERE,
    BACK,
    FORWARD,
    RELOAD,
    NEXT_TIMER,
    /** Completes the waiting call whose position is the target's index. */
    COMPLETE_CALL
  }

  /**
   * An element, in terms that outlast a change to the steps before: the {@code index}th of those
   * with its role and wording, or the last of them if there are fewer.
   */
  public record Place(long kind, int index) {
    public static final Place NONE = new Place(0, 0);

    private List<Place> earlier() {
      return IntStream.of(0, index / 2, index - 1)
          .filter(other -> other >= 0 && other < index)
          .distinct()
          .mapToObj(other -> new Place(kind, other))
          .toList();
    }
  }

  public Step(Verb verb, Place target, String value) {
    this(verb, target, value, Place.NONE);
  }

  public Step(Verb verb, Place target) {
    this(verb, target, "");
  }

  /** Steps that might do as well. Each is strictly simpler, so that shrinking ends. */
  public List<Step> simpler() {
    List<Step> steps = new ArrayList<>();
    if (verb == Verb.DOUBLE_CLICK || (verb == Verb.CLICK && !value.isEmpty())) {
      steps.add(new Step(Verb.CLICK, target));
    }
    if (entersText()) {
      simplerTexts().forEach(text -> steps.add(entering(target, text)));
    }
    target.earlier().forEach(place -> steps.add(new Step(verb, place, value, destination)));
    destination.earlier().forEach(place -> steps.add(new Step(verb, target, value, place)));
    return steps;
  }

  /** Steps that might leave a field as this one and a later one do together. */
  public List<Step> combinedWith(Step later) {
    if (!target.equals(later.target)) {
      return List.of();
    }
    if (entersText() && later.entersText()) {
      return List.of(entering(target, value + later.value), later);
    }
    return verb == later.verb && (verb == Verb.SELECT || verb == Verb.PICK)
        ? List.of(later)
        : List.of();
  }

  public boolean entersText() {
    return verb == Verb.TYPE || verb == Verb.PASTE;
  }

  /** Nobody types a long text key by key. */
  static Step entering(Place field, String text) {
    return new Step(text.length() > 40 ? Verb.PASTE : Verb.TYPE, field, text);
  }

  private List<String> simplerTexts() {
    int[] points = value.codePoints().toArray();
    int length = points.length;
    List<String> texts = new ArrayList<>(List.of("a", "1", "0", "a".repeat(length)));
    for (int cut = length / 2; cut > 0; cut /= 2) {
      texts.add(new String(points, 0, length - cut));
      texts.add(new String(points, cut, length - cut));
    }
    for (int gap = 1; gap < length - 1 && length <= 20; gap++) {
      texts.add(new String(points, 0, gap) + new String(points, gap + 1, length - gap - 1));
    }
    Comparator<String> simplicity =
        Comparator.comparingInt(String::length).thenComparingInt(Step::oddity);
    return texts.stream().filter(text -> simplicity.compare(text, value) < 0).distinct().toList();
  }

  private static int oddity(String text) {
    return text.matches("a+") ? 0 : text.equals("1") ? 1 : text.equals("0") ? 2 : 3;
  }
}
