package dev.hookline.test.internal.report;

import dev.hookline.test.internal.text.ValueText;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * Keeps the steps of tests for a tool that runs them one at a time, each with the page or the
 * hook's value after it. While a log is open, every harness that the JVM opens adds to it. Safe
 * from any thread.
 */
public final class StepLog implements AutoCloseable {
  /** A test's later steps are only counted, so that a long loop in it keeps its speed. */
  public static final int MOST_STEPS = 200;

  /** Once a test's pages and sheets have this many characters, only its failure gets another. */
  private static final int MOST_CHARACTERS = 2_000_000;

  private static final int MOST_PASSWORDS = 1_000;
  private static final int LONGEST_DESCRIPTION = 300;

  private static volatile @Nullable StepLog current;

  /** What only the tool knows. */
  public interface Reader {
    /** The line of the test that the calling thread has come from, if any. */
    @Nullable Integer line();

    /** A hook's value in words, by the names of its parts. */
    Map<String, String> partsOf(@Nullable Object value);
  }

  /** A harness, as a log reads it. */
  public interface Source {
    /** Null for a bare hook. */
    @Nullable PageSource page();

    boolean hasValue();

    @Nullable Object value();

    /** Whether another thread is running it, as after a time-out. */
    boolean isBusy();
  }

  /** What made a step. An update came from outside the harness, as a call of a setter does. */
  public enum Kind {
    RENDER,
    ACTION,
    UPDATE,
    FAILURE
  }

  /** What a harness showed at one moment. */
  public sealed interface Picture {}

  /** A screen's page. The HTML and the sheets are those of an {@link InertPage}. */
  public record Page(String html, List<String> sheets, boolean dark) implements Picture {}

  /** A bare hook's value. */
  public record Value(Map<String, String> parts) implements Picture {}

  /** The picture is null if there was nothing to show, or no room for it. */
  public record Step(
      Kind kind, String description, @Nullable Integer line, @Nullable Picture picture) {}

  /**
   * The steps of one test, with passwords masked.
   *
   * @param leftOut how many came after the first {@link #MOST_STEPS}, not counting the failure
   * @param mask hides the same passwords in another text, such as the failure's message
   */
  public record Taken(List<Step> steps, long leftOut, UnaryOperator<String> mask) {}

  private final Reader reader;
  private final List<Step> steps = new ArrayList<>();
  private final Set<String> passwords = new HashSet<>();

  /** Pages share their sheets, so each is counted once. */
  private final Set<String> sheets = new HashSet<>();

  private long characters;
  private long leftOut;
  private @Nullable Source lastUsed;

  private StepLog(Reader reader) {
    this.reader = reader;
  }

  /** Opens a log, in place of any other. */
  public static StepLog open(Reader reader) {
    StepLog log = new StepLog(reader);
    current = log;
    return log;
  }

  /** The log that is open, if any. */
  public static @Nullable StepLog current() {
    return current;
  }

  public @Nullable Integer line() {
    return reader.line();
  }

  public synchronized boolean hasRoom() {
    return steps.size() < MOST_STEPS && equals(current);
  }

  /** A failure shows the harness that the test used last. */
  public synchronized void used(Source source) {
    if (lastUsed != null && !lastUsed.equals(source)) {
      notePasswords(lastUsed);
    }
    lastUsed = source;
  }

  /** Adds a step that has just ended. A null line stands for the caller's. */
  public synchronized void add(
      Source source, Kind kind, Supplier<String> description, @Nullable Integer line) {
    used(source);
    if (!hasRoom()) {
      leftOut++;
      return;
    }
    Picture picture = characters < MOST_CHARACTERS ? pictureOf(source) : null;
    steps.add(new Step(kind, description.get(), line == null ? line() : line, picture));
    notePasswords(source);
  }

  /** Ends a test that has failed at this line, if that is known. */
  public synchronized void addFailure(@Nullable Integer line) {
    if (lastUsed != null) {
      steps.add(new Step(Kind.FAILURE, "failed", line, pictureOf(lastUsed)));
    }
  }

  /** Hands over the steps since the last call, and forgets them. */
  public synchronized Taken take() {
    if (lastUsed != null) {
      notePasswords(lastUsed);
    }
    Mask mask = new Mask(passwords);
    Taken taken =
        new Taken(steps.stream().map(step -> masked(step, mask)).toList(), leftOut, mask::inLog);
    steps.clear();
    passwords.clear();
    sheets.clear();
    characters = 0;
    leftOut = 0;
    lastUsed = null;
    return taken;
  }

  @Override
  public void close() {
    if (equals(current)) {
      current = null;
    }
  }

  private @Nullable Picture pictureOf(Source source) {
    if (source.isBusy()) {
      return null;
    }
    PageSource page = source.page();
    try {
      if (page != null) {
        return pageOf(page.view());
      }
      return source.hasValue() ? new Value(reader.partsOf(source.value())) : null;
    } catch (RuntimeException | StackOverflowError unreadable) {
      // Keeping steps must not change how a test ends.
      return new Value(Map.of("could not be read", ValueText.show(unreadable)));
    }
  }

  private Page pageOf(PageView view) {
    InertPage page = view.page();
    characters += page.html().length();
    characters += page.sheets().stream().filter(sheets::add).mapToLong(String::length).sum();
    return new Page(page.html(), page.sheets(), view.dark());
  }

  private void notePasswords(Source source) {
    PageSource page = source.page();
    if (page != null && !source.isBusy() && passwords.size() < MOST_PASSWORDS) {
      passwords.addAll(page.passwords());
    }
  }

  /** This waits for the test's end, since a text may be on the page before it is a password. */
  private static Step masked(Step step, Mask mask) {
    Picture picture = step.picture;
    if (picture instanceof Page page && !mask.isEmpty()) {
      String html = new InertPage(page.html, page.sheets, List.of()).html(mask);
      picture = new Page(html, page.sheets.stream().map(mask::inCode).toList(), page.dark);
    } else if (picture instanceof Value value) {
      Map<String, String> parts = new LinkedHashMap<>(value.parts);
      parts.replaceAll((name, text) -> mask.inLog(text));
      picture = new Value(parts);
    }
    String description = Budget.start(mask.inText(step.description), LONGEST_DESCRIPTION);
    return new Step(step.kind, description, step.line, picture);
  }
}
