package dev.hookline.apisample;

import dev.hookline.apisample.internal.Engine;
import java.util.List;

/** Types for the API check's own tests. */
public final class Samples {
  private Samples() {}

  public abstract static class ProtectedLeak {
    protected abstract Engine engine();
  }

  public static final class ConstructorLeak {
    public ConstructorLeak(Engine engine) {}
  }

  public interface ArgumentLeak {
    List<? extends Engine> engines();
  }

  public static final class SupertypeLeak extends Engine {}

  public interface BoundLeak<E extends Engine> {}

  public interface HiddenTypeLeak {
    Hidden hidden();
  }

  static final class Hidden {}

  /** Only Hookline implements this interface, which does not stop a user's fake. */
  public interface Shape {
    int old();

    int added();

    default int optional() {
      return 0;
    }
  }

  public interface Closing extends Runnable, AutoCloseable {}

  public abstract static class Base {
    protected Base() {}

    protected abstract int added();
  }

  public abstract static class Closed {
    Closed() {}

    public abstract int added();
  }

  public sealed interface Sealed {
    int added();

    record Only(int added) implements Sealed {}
  }

  public sealed interface Reopened {
    int added();

    non-sealed interface Open extends Reopened {}
  }
}
