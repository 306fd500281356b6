package dev.hookline.internal.engine;

import dev.hookline.internal.engine.Observer.Step;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** A hook that is the whole tree of its root. */
public final class HookScope<P extends @Nullable Object, T extends @Nullable Object> extends Scope {
  private final Function<? super P, ? extends T> hook;
  private final Consumer<? super T> onCommit;
  private P props;
  private P nextProps;
  private @Nullable T result;

  /** {@code onCommit} gets the value of each committed render, before that render's effects. */
  public HookScope(
      Root root, P props, Function<? super P, ? extends T> hook, Consumer<? super T> onCommit) {
    super(root);
    this.hook = hook;
    this.onCommit = onCommit;
    this.props = props;
    this.nextProps = props;
  }

  /** Asks for the first render. */
  public void start() {
    root.setTop(this);
    root.submit(this, () -> {});
  }

  /** Safe from any thread. */
  public void updateProps(UnaryOperator<P> change) {
    root.submit(this, () -> nextProps = change.apply(nextProps));
  }

  @Override
  protected void render() {
    run();
  }

  @Override
  protected boolean takeProps() {
    P before = props;
    props = nextProps;
    if (Objects.equals(before, props)) {
      return false;
    }
    trace(Step.CHANGED, "props", before, props);
    return true;
  }

  @Override
  protected void body() {
    result = hook.apply(props);
  }

  @Override
  @SuppressWarnings("NullAway") // A render has returned, so the result is a T.
  protected void patch() {
    if (isUncommitted()) {
      onCommit.accept(result);
    }
  }

  @Override
  public String describe() {
    return "the hook";
  }
}
