package dev.hookline.test.dom.internal.body;

import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Reaches the body of a {@code SiteResponse} without the copies that its public methods make, which
 * for a large style sheet cost more than the rest of a page. Nobody may change an array that passes
 * through. The class is not named here, since its package depends on this one.
 */
public final class Bodies {
  /** What that class supplies. */
  public interface Access {
    byte[] bodyOf(Object response);

    Object sharing(Object response, byte[] body);
  }

  private static @Nullable Access access;

  private Bodies() {}

  /** Called once, when the class of responses is initialised. */
  public static void install(Access given) {
    access = given;
  }

  public static byte[] of(Object response) {
    return Objects.requireNonNull(access).bodyOf(response);
  }

  /** A copy of the response that shares this body. */
  @SuppressWarnings("unchecked") // The class is final, so the copy is of the same one.
  public static <R> R with(R response, byte[] body) {
    return (R) Objects.requireNonNull(access).sharing(response, body);
  }
}
