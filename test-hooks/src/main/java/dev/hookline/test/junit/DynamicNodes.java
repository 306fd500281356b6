package dev.hookline.test.junit;

import dev.hookline.internal.engine.Failures;
import dev.hookline.test.internal.Owner;
import java.lang.reflect.Method;
import java.util.Arrays;
import java.util.Iterator;
import java.util.Optional;
import java.util.Spliterator;
import java.util.Spliterators;
import java.util.function.Consumer;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.DynamicContainer;
import org.junit.jupiter.api.DynamicNode;
import org.junit.platform.commons.support.ReflectionSupport;

/**
 * Gives a test factory the harnesses that open while JUnit pulls its tests, which is after the
 * factory has returned. Only each pull is owned: between them, the thread may run any other test.
 */
final class DynamicNodes {
  private final Owner owner;

  DynamicNodes(Owner owner) {
    this.owner = owner;
  }

  /** Takes each type that a factory may return, and leaves any other for JUnit to refuse. */
  @Nullable Object owned(@Nullable Object result) {
    if (result == null || result instanceof DynamicNode) {
      return node(result);
    } else if (result instanceof Stream<?> stream) {
      return owned(stream);
    } else if (result instanceof Object[] array) {
      return owned(Arrays.stream(array));
    } else if (result instanceof Iterator<?> iterator) {
      return pulling(iterator);
    } else if (result instanceof Iterable<?> iterable) {
      return pulling(own(iterable::iterator));
    }
    // Kotlin's Sequence is one of the types that JUnit knows only by this method.
    return ReflectionSupport.findMethod(result.getClass(), "iterator")
        .filter(method -> Iterator.class.isAssignableFrom(method.getReturnType()))
        .map(method -> owned(own(() -> ReflectionSupport.invokeMethod(method, result))))
        .orElse(result);
  }

  private Stream<?> owned(Stream<?> stream) {
    return pulling(own(stream::iterator))
        .onClose(
            () ->
                own(
                    () -> {
                      stream.close();
                      return stream;
                    }));
  }

  private Stream<?> pulling(Iterator<?> source) {
    Iterator<@Nullable Object> nodes =
        new Iterator<>() {
          @Override
          public boolean hasNext() {
            return own(source::hasNext);
          }

          @Override
          public @Nullable Object next() {
            return own(() -> node(source.next()));
          }
        };
    return StreamSupport.stream(
        Spliterators.spliteratorUnknownSize(nodes, Spliterator.ORDERED), false);
  }

  /** A container has a lazy stream of its own. */
  private @Nullable Object node(@Nullable Object node) {
    if (!(node instanceof DynamicContainer container)) {
      return node;
    }
    Stream<DynamicNode> children = owned(container.getChildren()).map(DynamicNode.class::cast);
    return ReflectionSupport.findMethod(DynamicContainer.class, "dynamicContainer", Consumer.class)
        .map(factory -> ReflectionSupport.invokeMethod(factory, null, copier(container, children)))
        .orElseGet(
            () ->
                DynamicContainer.dynamicContainer(
                    container.getDisplayName(),
                    container.getTestSourceUri().orElse(null),
                    children));
  }

  /** From JUnit 6.1, a container also has modes of execution, which only its builder can set. */
  private static Consumer<Object> copier(DynamicContainer container, Stream<DynamicNode> children) {
    return builder -> {
      call(builder, "displayName", container.getDisplayName());
      call(builder, "children", children);
      container.getTestSourceUri().ifPresent(uri -> call(builder, "testSourceUri", uri));
      if (call(container, "getExecutionMode") instanceof Optional<?> own) {
        own.ifPresent(mode -> call(builder, "executionMode", mode));
      }
      if (call(container, "getChildExecutionMode") instanceof Optional<?> inner) {
        inner.ifPresent(mode -> call(builder, "childExecutionMode", mode));
      }
    };
  }

  private static @Nullable Object call(Object target, String name, Object... arguments) {
    Method method =
        Arrays.stream(target.getClass().getMethods())
            .filter(found -> found.getName().equals(name))
            .filter(
                found ->
                    arguments.length == 0 || found.getParameterTypes()[0].isInstance(arguments[0]))
            .findFirst()
            .orElseThrow();
    return ReflectionSupport.invokeMethod(method, target, arguments);
  }

  private <T extends @Nullable Object> T own(Owner.Work<T> work) {
    try {
      return owner.own(work);
    } catch (Throwable failure) {
      throw Failures.<RuntimeException>rethrow(failure);
    }
  }
}
