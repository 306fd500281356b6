package dev.hookline.test.internal.strict;

import dev.hookline.Setter;
import dev.hookline.State;
import dev.hookline.internal.engine.Lint;
import dev.hookline.test.internal.text.ValueText;
import java.lang.StackWalker.StackFrame;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Stands in for a state, to find a Kotlin delegate that one handler writes and then reads. */
final class WatchedDelegate implements State<@Nullable Object> {
  /** From the call of a setter to the call of the getter that Kotlin adds for {@code ++count}. */
  private static final int PREFIX_BYTES = 7;

  /** One use of the delegate: the user's frame that made it, and the handler that is running. */
  private record Access(Thread thread, StackFrame frame, String handler) {}

  private record Write(Access access, @Nullable Object value) {}

  private final State<@Nullable Object> state;
  private final Findings findings;
  private volatile @Nullable Write write;

  WatchedDelegate(State<@Nullable Object> state, Findings findings) {
    this.state = state;
    this.findings = findings;
  }

  @Override
  public @Nullable Object get() {
    return state.get();
  }

  @Override
  public Setter<@Nullable Object> setter() {
    return state.setter();
  }

  @Override
  public void setValue(@Nullable Object thisRef, Object property, @Nullable Object value) {
    // A render that sets its own state is run again, so what it goes on to read does not count.
    Access access = Lint.isRendering() ? null : access();
    if (access != null) {
      write = Objects.equals(value, get()) ? null : new Write(access, value);
      findings.later(() -> write = null);
    }
    set(value);
  }

  @Override
  public @Nullable Object getValue(@Nullable Object thisRef, Object property) {
    Write last = write;
    Access read = last == null ? null : access();
    if (last != null && read != null && follows(last, read)) {
      Line line = Line.of(read.frame);
      findings.add(
          "Stale read",
          line,
          "a state's delegate was read at %s, just after %s wrote %s to it. It still gives %s, the value of this render."
              .formatted(
                  line,
                  Line.of(last.access.frame),
                  ValueText.show(last.value),
                  ValueText.show(get())),
          "Put the new value in a local val, then assign that and go on using it, as in: val next = count + 1; count = next; save(next)");
    }
    return get();
  }

  private boolean follows(Write last, Access read) {
    return last.access.thread.equals(read.thread)
        && last.access.handler.equals(read.handler)
        && !isPrefixOperator(last, read.frame);
  }

  /** Kotlin reads the property again after {@code ++count}, even if nothing uses the result. */
  private boolean isPrefixOperator(Write last, StackFrame read) {
    StackFrame written = last.access.frame;
    int distance = read.getByteCodeIndex() - written.getByteCodeIndex();
    return written.getLineNumber() == read.getLineNumber()
        && distance > 0
        && distance <= PREFIX_BYTES
        && last.value instanceof Number now
        && get() instanceof Number old
        && Math.abs(now.doubleValue() - old.doubleValue()) == 1;
  }

  /** Null if no code of the user's is behind it. */
  private static @Nullable Access access() {
    List<StackFrame> calls =
        Line.STACK.walk(
            frames ->
                frames
                    .dropWhile(frame -> !Line.isUsers(frame))
                    .takeWhile(frame -> !frame.getClassName().startsWith("dev.hookline."))
                    .filter(Line::isUsers)
                    .toList());
    if (calls.size() < 2) {
      return null;
    }
    // The first is the accessor that Kotlin makes for the property, at the line of its declaration.
    StackFrame handler = calls.get(calls.size() - 1);
    return new Access(
        Thread.currentThread(),
        calls.get(1),
        handler.getClassName() + "." + handler.getMethodName());
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof WatchedDelegate that && state.equals(that.state);
  }

  @Override
  public int hashCode() {
    return state.hashCode();
  }

  @Override
  public String toString() {
    return state.toString();
  }
}
