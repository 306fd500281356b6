package dev.hookline.test.junit;

import dev.hookline.internal.engine.Failures;
import dev.hookline.test.internal.Owner;
import dev.hookline.test.internal.report.TestName;
import java.lang.reflect.Constructor;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.extension.AfterAllCallback;
import org.junit.jupiter.api.extension.AfterEachCallback;
import org.junit.jupiter.api.extension.AfterTestExecutionCallback;
import org.junit.jupiter.api.extension.DynamicTestInvocationContext;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.junit.jupiter.api.extension.ExtensionContext.Namespace;
import org.junit.jupiter.api.extension.ExtensionContext.Store;
import org.junit.jupiter.api.extension.InvocationInterceptor;
import org.junit.jupiter.api.extension.ReflectiveInvocationContext;

/**
 * Closes the harnesses that a test left open, and fails that test with their errors. A failure gets
 * the tail of their traces, and an HTML report under the build folder that shows their pages. Use
 * it with {@code @ExtendWith(HooklineExtension.class)}.
 */
public final class HooklineExtension
    implements InvocationInterceptor,
        AfterTestExecutionCallback,
        AfterEachCallback,
        AfterAllCallback {
  private static final Namespace NAMESPACE = Namespace.create(HooklineExtension.class);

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
    if (context.getTestMethod().isPresent()) {
      return owner(context).own(invocation::proceed);
    }
    // JUnit 5.11 never says which test an instance is for, so that test claims its owner later.
    context.getParent().ifPresent(HooklineExtension::owner);
    Map<Object, Owner> unclaimed = unclaimed(context);
    Owner outer =
        call.getArguments().isEmpty() ? null : unclaimed.remove(call.getArguments().get(0));
    Owner owner = outer == null ? new Owner() : outer;
    T instance = owner.own(invocation::proceed);
    unclaimed.put(instance, owner);
    return instance;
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
  @SuppressWarnings({"unchecked", "NullAway"}) // JUnit takes a stream whatever the method's type.
  public <T> T interceptTestFactoryMethod(
      Invocation<T> invocation, ReflectiveInvocationContext<Method> call, ExtensionContext context)
      throws Throwable {
    Owner owner = owner(context);
    Object tests = owner.own(invocation::proceed);
    return (T) new DynamicNodes(owner).owned(tests);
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

  /** Reports a failure now, since an {@code @AfterEach} method may change the page. */
  @Override
  public void afterTestExecution(ExtensionContext context) {
    context.getExecutionException().ifPresent(owner(context)::report);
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
      owner.report(thrown);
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
    Store store = context.getStore(NAMESPACE);
    Owner owner = store.get(context.getUniqueId(), Owner.class);
    if (owner == null) {
      // An instance that serves a whole class belongs to that class, so it has the first claim.
      Owner outer = context.getParent().map(HooklineExtension::owner).orElse(null);
      owner =
          store.getOrComputeIfAbsent(
              context.getUniqueId(),
              id -> claim(context).reportingAs(() -> nameOf(context), outer),
              Owner.class);
    }
    return owner;
  }

  private static TestName nameOf(ExtensionContext context) {
    List<String> path = new ArrayList<>();
    // The root is the engine.
    for (var at = context; at.getParent().isPresent(); at = at.getParent().orElseThrow()) {
      path.add(0, at.getDisplayName());
    }
    return new TestName(path, context.getUniqueId());
  }

  private static Owner claim(ExtensionContext context) {
    return context
        .getTestInstance()
        .map(instance -> unclaimed(context).remove(instance))
        .orElseGet(Owner::new);
  }

  /** The owners of what constructors opened, by the innermost instance that each has made. */
  @SuppressWarnings("unchecked") // Nothing else is stored under this key.
  private static Map<Object, Owner> unclaimed(ExtensionContext context) {
    return context
        .getRoot()
        .getStore(NAMESPACE)
        .getOrComputeIfAbsent(
            Owner.class, key -> Collections.synchronizedMap(new IdentityHashMap<>()), Map.class);
  }
}
