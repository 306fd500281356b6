package dev.hookline.test.internal;

import static java.util.stream.Collectors.joining;

import dev.hookline.internal.engine.Root;
import dev.hookline.test.internal.report.Exhibit;
import dev.hookline.test.internal.report.PageSource;
import dev.hookline.test.internal.report.StepLog;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What one harness can tell a failure's message, a report or a list of steps about itself. */
public final class Evidence implements StepLog.Source {
  private final Root root;
  private final Loop loop;
  private final Trace trace;
  private final boolean manual;
  private final @Nullable Owner owner;

  private @Nullable PageSource page;
  private @Nullable Ring<?> values;
  private Receiver receiver = Receiver.UNNAMED;
  private UnaryOperator<String> annotate = UnaryOperator.identity();
  private Consumer<TracedAction> afterAction = action -> {};

  Evidence(Root root, Loop loop, Trace trace, boolean manual, @Nullable Owner owner) {
    this.root = root;
    this.loop = loop;
    this.trace = trace;
    this.manual = manual;
    this.owner = owner;
  }

  /** Sets how advice in a failure speaks of the harness. */
  public void setReceiver(Receiver receiver) {
    this.receiver = receiver;
  }

  /** Has the harness add what it knows to the message of each {@link Driver#failure}. */
  public void annotateFailures(UnaryOperator<String> annotate) {
    this.annotate = annotate;
  }

  /** Tells {@code watcher} of each action once it is over and settled, even if it threw. */
  public void afterEachAction(Consumer<TracedAction> watcher) {
    afterAction = afterAction.andThen(watcher);
  }

  /** Gives the harness a page to show. */
  public void setPageSource(PageSource source) {
    page = source;
  }

  /** Gives the harness a hook's values to show. */
  public void setValues(Ring<?> values) {
    this.values = values;
  }

  /** Whether a report could show this harness. The runs of a search are too many for that. */
  public boolean mayBeReported() {
    return owner == null || owner.reporter() != null;
  }

  @Override
  public @Nullable PageSource page() {
    return page;
  }

  @Override
  public boolean hasValue() {
    return values != null && !values.isEmpty();
  }

  @Override
  public @Nullable Object value() {
    return values == null ? null : values.last();
  }

  @Override
  public boolean isBusy() {
    Thread runner = loop.runner();
    return runner != null && !runner.equals(Thread.currentThread());
  }

  void acted(TracedAction action) {
    afterAction.accept(action);
  }

  void willUnmount() {
    if (page != null) {
      page.willUnmount();
    }
  }

  Exhibit exhibit() {
    return isBusy()
        ? Exhibit.ofBusy(page, trace.linesWithActions())
        : Exhibit.of(page, trace.linesWithActions());
  }

  String explain(String message) {
    return Stream.of(annotate.apply(message), describePending(), traceTail())
        .filter(part -> !part.isEmpty())
        .collect(joining("\n"));
  }

  String describePending() {
    return Pending.describe(root, loop, manual, receiver);
  }

  String traceTail() {
    return Trace.tail(trace.linesWithActions());
  }

  /**
   * The last action and what is pending, as each failure has them, less the lines in {@code said}.
   */
  String notesMissingFrom(String said) {
    return Stream.concat(annotate.apply("").lines(), Pending.loads(root).stream())
        .filter(line -> !said.contains(line))
        .collect(joining("\n"));
  }
}
