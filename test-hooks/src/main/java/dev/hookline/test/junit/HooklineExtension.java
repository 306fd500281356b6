package dev.hookline.test.junit;

import dev.hookline.internal.engine.Failures;
import dev.hookline.test.internal.Owner;
import java.lang.reflect.Constructor;
import java.lang.reflect.Method;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.extension.AfterAllCallback;
import org.junit.jupiter.api.extension.AfterEachCallback;
import org.junit.jupiter.api.extension.DynamicTestInvocationContext;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.junit.jupiter.api.extension.ExtensionContext.Namespace;
import org.junit.jupiter.api.extension.InvocationInterceptor;
import org.junit.jupiter.api.extension.ReflectiveInvocationContext;

/**
 * Closes the harnesses that a test left open, fails that test with their errors, and adds the tail
 * of their traces to a failure. Use it with {@code @ExtendWith(HooklineExtension.class)}.
 */
public final class HooklineExtension
    implements InvocationInterceptor, AfterEachCallback, AfterAllCallback {
  /** JUnit calls this. */
  public HooklineExtension() {}

  /** Gives a harness in a field to the test that the instance is made for. */
  @Override
  public ExtensionContextScope getTestInstantiationExtensionContextScope(ExtensionContext root) {
    return ExtensionContextScope.TEST_METHOD;
  }

  @Override
  public <T> T interceptTestClassConstructor(
      Invocation<T> invocation,
      ReflectiveInvocationContext<Constructor<T>> call,
      ExtensionContext context)
      throws Throwable {
    return owner(context).own(invocation::proceed);
  }

  @Override
  public void interceptBeforeAllMethod(
      Invocation<@Nullable Void> invocation,
      ReflectiveInvocationContext<Method> call,
      ExtensionContext context)
      throws Throwable {
    owner(context).own(invocation::proceed);
  }

  @Override
  public void interceptBeforeEachMethod(
      Invocation<@Nullable Void> invocation,
      ReflectiveInvocationContext<Method> call,
      ExtensionContext context)
      throws Throwable {
    owner(context).own(invocation::proceed);
  }

  @Override
  public void interceptTestMethod(
      Invocation<@Nullable Void> invocation,
      ReflectiveInvocationContext<Method> call,
      ExtensionContext context)
      throws Throwable {
    owner(context).own(invocation::proceed);
  }

  @Override
  public void interceptTestTemplateMethod(
      Invocation<@Nullable Void> invocation,
      ReflectiveInvocationContext<Method> call,
      ExtensionContext context)
      throws Throwable {
    owner(context).own(invocation::proceed);
  }

  @Override
  public <T> T interceptTestFactoryMethod(
      Invocation<T> invocation, ReflectiveInvocationContext<Method> call, ExtensionContext context)
      throws Throwable {
    return owner(context).own(invocation::proceed);
  }

  @Override
  public void interceptAfterEachMethod(
      Invocation<@Nullable Void> invocation,
      ReflectiveInvocationContext<Method> call,
      ExtensionContext context)
      throws Throwable {
    owner(context).own(invocation::proceed);
  }

  @Override
  public void interceptAfterAllMethod(
      Invocation<@Nullable Void> invocation,
      ReflectiveInvocationContext<Method> call,
      ExtensionContext context)
      throws Throwable {
    owner(context).own(invocation::proceed);
  }

  @Override
  public void interceptDynamicTest(
      Invocation<@Nullable Void> invocation,
      DynamicTestInvocationContext call,
      ExtensionContext context)
      throws Throwable {
    // A dynamic test has no callback after it.
    Throwable thrown = null;
    try {
      owner(context).own(invocation::proceed);
    } catch (Throwable failure) {
      thrown = failure;
    }
    Throwable failure = owner(context).finish(thrown);
    if (failure != null) {
      throw failure;
    }
  }

  @Override
  public void afterEach(ExtensionContext context) {
    finish(context);
  }

  @Override
  public void afterAll(ExtensionContext context) {
    finish(context);
  }

  private static void finish(ExtensionContext context) {
    Throwable thrown = context.getExecutionException().orElse(null);
    Owner owner = owner(context);
    if (thrown != null) {
      owner.addTraces(thrown);
    }
    // JUnit ranks the two errors itself, so that one from a cleanup beats a failed assumption.
    Throwable error = thrown == null ? owner.finish(null) : owner.close();
    if (error != null) {
      throw Failures.<RuntimeException>rethrow(error);
    }
  }

  /** A store falls back on its parent's, so the key has to tell a test from its class. */
  private static Owner owner(ExtensionContext context) {
    return context
        .getStore(Namespace.create(HooklineExtension.class))
        .getOrComputeIfAbsent(context.getUniqueId(), id -> new Owner(), Owner.class);
  }
}
