package dev.hookline.test;

import dev.hookline.Context;
import dev.hookline.style.StyleSheet;
import dev.hookline.test.internal.Options;
import dev.hookline.test.internal.Options.Provided;
import dev.hookline.test.internal.SharedTime;
import dev.hookline.test.internal.Strictness;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The options of a hook or a screen under test. Immutable, so tests can share one. Begin with
 * {@link HookTests#setup}.
 */
public final class Setup {
  static final Setup DEFAULT = new Setup(Options.DEFAULT);

  final Options options;

  private Setup(Options options) {
    this.options = options;
  }

  /** Provides a context value from the first render on. The last for a context counts. */
  public <T extends @Nullable Object> Setup provide(Context<T> context, T value) {
    Provided added = new Provided(Objects.requireNonNull(context, "The context is null."), value);
    var contexts = Stream.concat(options.contexts().stream(), Stream.of(added)).toList();
    return new Setup(options.withContexts(contexts));
  }

  /** Renders twice, runs new effects twice, and reports missing dependencies. */
  public Setup strict() {
    return new Setup(options.withStrict(Strictness.STRICT));
  }

  /**
   * As {@link #strict}, and also reports a listener on a misspelt event, a stateful list that is
   * reordered without keys, a collection that is changed in place and then set, a Kotlin delegate
   * that is read just after it was written, and a component that is defined during a render.
   */
  public Setup stricter() {
    return new Setup(options.withStrict(Strictness.STRICTER));
  }

  /** Runs phases only through {@link Harness#step} and {@link Harness#runUntilIdle}. */
  public Setup manual() {
    return new Setup(options.withManual());
  }

  /** How long a wait, or {@code close}, may take on the wall clock. The default is 3 seconds. */
  public Setup timeout(Duration timeout) {
    if (Objects.requireNonNull(timeout, "The timeout is null.").isNegative()) {
      throw new IllegalArgumentException("A timeout cannot be negative, but is " + timeout + ".");
    }
    return new Setup(options.withTimeout(timeout));
  }

  /** What the virtual clock shows at first. The default is 2000-01-01T00:00:00Z. */
  public Setup startingAt(Instant start) {
    Objects.requireNonNull(start, "The starting instant is null.");
    return new Setup(options.withStart(start));
  }

  /**
   * Puts new harnesses on the clock of {@code other}. Any of them can then move it, their timers
   * fire in one order, and a call on one runs what is due in all. Each keeps its own errors.
   *
   * <pre>{@code
   * var first = renderHook(() -> useQuery(cache));
   * var second = setup().sharingTimeWith(first).renderHook(() -> useQuery(cache));
   * first.advance(ofSeconds(1));
   * }</pre>
   *
   * @param other a hook or a screen, whose {@linkplain #startingAt starting instant} is taken too
   */
  public Setup sharingTimeWith(Harness other) {
    Objects.requireNonNull(other, "The harness to share time with is null.");
    return on(other.driver().shareTime()).startingAt(other.driver().start());
  }

  /**
   * The address at which a screen starts: a whole URL, or one such as {@code /users/7?tab=posts}
   * that is resolved against the default, {@code http://localhost/}. Nothing is loaded from it.
   */
  public Setup atUrl(String url) {
    return new Setup(options.withUrl(Objects.requireNonNull(url, "The URL is null.")));
  }

  /**
   * Gives a screen's document these sheets, after any given before and ahead of its own.
   *
   * <pre>{@code
   * Setup app = setup().styledWith(StyleSheet.resource(Shop.class, "/static/app.css"));
   * }</pre>
   */
  public Setup styledWith(StyleSheet... sheets) {
    List<String> texts =
        Stream.of(sheets)
            .map(sheet -> Objects.requireNonNull(sheet, "A style sheet is null.").css())
            .toList();
    return new Setup(options.withSheets(options.sheets().adding(texts)));
  }

  /**
   * Has a screen load its linked and imported style sheets from a folder, as if a server had that
   * folder at its root. Nothing outside it is read. A screen that visits a site loads from the site
   * instead.
   *
   * <pre>{@code
   * renderHtml(setup().loadingSheetsFrom(page.getParent()), page);
   * }</pre>
   */
  public Setup loadingSheetsFrom(Path folder) {
    Objects.requireNonNull(folder, "The folder is null.");
    return new Setup(options.withSheets(options.sheets().withFolder(folder)));
  }

  Setup on(SharedTime time) {
    return new Setup(options.withTime(time));
  }

  /** Renders a hook and runs its effects. */
  public <T extends @Nullable Object> HookHarness<T> renderHook(Supplier<T> hook) {
    Objects.requireNonNull(hook, "The hook is null.");
    return renderHook("", unused -> hook.get());
  }

  /** Renders a hook that takes props, which {@code rerender} can change. */
  public <P extends @Nullable Object, T extends @Nullable Object>
      HookHarness.WithProps<P, T> renderHook(P props, Function<P, T> hook) {
    Objects.requireNonNull(hook, "The hook is null.");
    return new HookHarness.WithProps<>(this, props, hook);
  }
}
