package dev.hookline.internal.node;

import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** Gives a component its CSS, which may depend on the classes that it renders. */
public final class Styling {
  private static final int MAX_REMEMBERED = 256;

  /** The classes on the elements within a component, and those on its own. */
  public record Classes(Set<String> inside, Set<String> host) {
    public static final Classes NONE = new Classes(Set.of(), Set.of());
  }

  /** The CSS, if it is the same whatever is rendered. */
  public final @Nullable String fixed;

  private final Function<Classes, String> css;

  /** Most instances of a component render the same classes. */
  private final Map<Classes, String> remembered = new ConcurrentHashMap<>();

  private Styling(@Nullable String fixed, Function<Classes, String> css) {
    this.fixed = fixed;
    this.css = css;
  }

  public static Styling of(String css) {
    return new Styling(css, classes -> css);
  }

  public static Styling following(Function<Classes, String> css) {
    return new Styling(null, css);
  }

  public String cssFor(Classes classes) {
    if (remembered.size() > MAX_REMEMBERED) {
      remembered.clear();
    }
    return remembered.computeIfAbsent(classes, css);
  }

  public Styling map(UnaryOperator<String> rewrite) {
    return fixed != null ? of(rewrite.apply(fixed)) : following(css.andThen(rewrite));
  }

  public Styling plus(Styling later) {
    return later.fixed != null
        ? map(first -> first + "\n" + later.fixed)
        : following(classes -> css.apply(classes) + "\n" + later.css.apply(classes));
  }

  /** What each public style sheet also is. */
  public interface Provider {
    Styling styling();
  }
}
