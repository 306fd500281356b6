package usage.harness;

import static dev.hookline.test.HookTests.renderHook;
import static dev.hookline.test.HookTests.setup;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertTimeoutPreemptively;
import static org.junit.platform.engine.discovery.DiscoverySelectors.selectClass;
import static usage.harness.Fixtures.useCleanup;

import dev.hookline.test.HookHarness;
import dev.hookline.test.Setup;
import dev.hookline.test.junit.HooklineExtension;
import java.io.IOException;
import java.time.Duration;
import java.util.Map;
import java.util.Queue;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.CyclicBarrier;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Disabled;
import org.junit.jupiter.api.DynamicContainer;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Nested;
import org.junit.jupiter.api.RepeatedTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.parallel.Execution;
import org.junit.jupiter.api.parallel.ExecutionMode;
import org.junit.platform.engine.TestExecutionResult;
import org.junit.platform.launcher.EngineFilter;
import org.junit.platform.launcher.TestExecutionListener;
import org.junit.platform.launcher.TestIdentifier;
import org.junit.platform.launcher.core.LauncherDiscoveryRequestBuilder;
import org.junit.platform.launcher.core.LauncherFactory;

class ExtensionTest {
  private static final Duration LONG = Duration.ofSeconds(30);
  private static final Queue<String> CLEANED = new ConcurrentLinkedQueue<>();

  /**
   * Runs a class of tests, in parallel where it asks for that, and gives the error of each that
   * failed.
   */
  private static Map<String, Throwable> failuresOf(Class<?> tests) {
    CLEANED.clear();
    Map<String, Throwable> failures = new ConcurrentHashMap<>();
    LauncherFactory.create()
        .execute(
            LauncherDiscoveryRequestBuilder.request()
                .selectors(selectClass(tests))
                .filters(EngineFilter.includeEngines("junit-jupiter"))
                .configurationParameter(
                    "junit.jupiter.conditions.deactivate", "org.junit.*DisabledCondition")
                .configurationParameter("junit.jupiter.execution.parallel.enabled", "true")
                .configurationParameter("junit.jupiter.execution.parallel.config.strategy", "fixed")
                .configurationParameter(
                    "junit.jupiter.execution.parallel.config.fixed.parallelism", "4")
                .build(),
            new TestExecutionListener() {
              @Override
              public void executionFinished(TestIdentifier test, TestExecutionResult result) {
                if (result.getStatus() == TestExecutionResult.Status.FAILED) {
                  failures.put(test.getDisplayName(), result.getThrowable().orElseThrow());
                }
              }
            });
    return failures;
  }

  private static HookHarness<String> leaveOpen(String name) {
    return renderHook(() -> useCleanup(() -> CLEANED.add(name)));
  }

  private static void leaveBroken(String name) {
    renderHook(
        () -> {
          useCleanup(
              () -> {
                throw new IOException(name);
              });
          return useCleanup(() -> CLEANED.add(name));
        });
  }

  @Test
  void aCleanupThatThrowsFailsItsOwnTestAndNoOtherAndTheOtherCleanupsStillRun() {
    Map<String, Throwable> failures = failuresOf(SideBySide.class);
    assertThat(failures).containsOnlyKeys("guilty()");
    assertThat(failures.get("guilty()")).hasMessage("broken");
    assertThat(CLEANED).containsExactlyInAnyOrder("neighbour", "broken", "innocent");
  }

  @Test
  void harnessesFromEveryPartOfATestAreClosedWhenThatPartsOwnerEnds() {
    assertThat(failuresOf(Lifecycle.class)).isEmpty();
    assertThat(CLEANED).containsExactly("after", "test", "before", "field", "class");
  }

  @Test
  void aHarnessInAFieldLastsAsLongAsItsInstance() {
    assertThat(failuresOf(OneInstance.class)).isEmpty();
    assertThat(CLEANED).containsExactly("inner", "middle", "inner", "middle", "outer");
  }

  @Test
  void dynamicAndAbortedTestsAnswerForTheirOwnHarnesses() {
    assertThat(failuresOf(Unusual.class)).containsOnlyKeys("guilty", "aborted()");
  }

  @Test
  void aFactoryOwnsWhatOpensWhileItsTestsArePulled() {
    assertThat(failuresOf(Lazy.class)).containsOnlyKeys("guilty()");
    assertThat(CLEANED)
        .containsExactlyInAnyOrder("a", "b", "closing", "iterable", "contained", "broken");
  }

  @Test
  void aTestOwnsWhatOpensUnderAPreemptiveTimeout() {
    assertThat(failuresOf(Preemptive.class)).containsOnlyKeys("guilty()");
    assertThat(CLEANED).containsExactlyInAnyOrder("broken", "nested");
  }

  @Test
  @Timeout(value = 30, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
  void aTestThatIsStuckInAHarnessAfterItsTimeoutStillEnds() {
    assertThat(failuresOf(Stuck.class).get("isGivenUp()")).isInstanceOf(InterruptedException.class);
    assertThat(CLEANED).containsExactly("apart");
    Stuck.GATE.release();
  }

  @Test
  void aPoolsThreadDoesNotBelongToTheTestThatStartedIt() {
    assertThat(failuresOf(Pooled.class)).isEmpty();
    assertThat(CLEANED).isEmpty();
  }

  @Test
  void aFailedAssertionGetsTheTailOfTheTrace() {
    assertThat(failuresOf(Failing.class).get("fails()").getSuppressed())
        .singleElement()
        .asString()
        .contains("props changed from 1 to 2");
  }

  @Disabled("Run by the enclosing class")
  @ExtendWith(HooklineExtension.class)
  @Execution(ExecutionMode.CONCURRENT)
  static class SideBySide {
    private static final CyclicBarrier BOTH_OPEN = new CyclicBarrier(2);

    @Test
    void guilty() throws Exception {
      leaveOpen("neighbour");
      leaveBroken("broken");
      BOTH_OPEN.await(30, TimeUnit.SECONDS);
    }

    @Test
    void innocent() throws Exception {
      leaveOpen("innocent");
      BOTH_OPEN.await(30, TimeUnit.SECONDS);
    }
  }

  @Disabled("Run by the enclosing class")
  @ExtendWith(HooklineExtension.class)
  @TestInstance(TestInstance.Lifecycle.PER_CLASS)
  static class OneInstance {
    private final HookHarness<String> outer = leaveOpen("outer");

    @Nested
    class Middle {
      private final HookHarness<String> middle = leaveOpen("middle");

      @Nested
      class Inner {
        private final HookHarness<String> inner = leaveOpen("inner");

        @RepeatedTest(2)
        void allAreOpen() {
          assertThat(CLEANED).doesNotContain("outer");
          assertThat(inner.current()).isEqualTo(middle.current()).isEqualTo(outer.current());
        }
      }
    }
  }

  @Disabled("Run by the enclosing class")
  @ExtendWith(HooklineExtension.class)
  static class Lifecycle {
    private final HookHarness<String> field = leaveOpen("field");

    @BeforeAll
    static void openForTheClass() {
      leaveOpen("class");
    }

    @BeforeEach
    void openBefore() {
      leaveOpen("before");
    }

    @Test
    @Timeout(value = 30, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
    void opensOnAThreadOfJunits() {
      assertThat(leaveOpen("test").current()).isEqualTo(field.current());
    }

    @AfterEach
    void openAfter() {
      leaveOpen("after");
    }
  }

  @Disabled("Run by the enclosing class")
  @ExtendWith(HooklineExtension.class)
  static class Unusual {
    @TestFactory
    Stream<DynamicTest> dynamic() {
      return Stream.of(
          DynamicTest.dynamicTest("guilty", () -> leaveBroken("dynamic")),
          DynamicTest.dynamicTest("innocent", () -> leaveOpen("dynamic")));
    }

    @Test
    void aborted() {
      leaveBroken("aborted");
      Assumptions.abort();
    }
  }

  @Disabled("Run by the enclosing class")
  @ExtendWith(HooklineExtension.class)
  @Execution(ExecutionMode.CONCURRENT)
  static class Lazy {
    private static DynamicTest using(String name) {
      HookHarness<String> hook = leaveOpen(name);
      return DynamicTest.dynamicTest(
          name,
          () -> {
            hook.current();
            assertThat(CLEANED).doesNotContain(name);
          });
    }

    @TestFactory
    Stream<DynamicTest> stream() {
      return Stream.of("a", "b").map(Lazy::using).onClose(() -> leaveOpen("closing"));
    }

    @TestFactory
    Iterable<DynamicTest> iterable() {
      return () -> Stream.of("iterable").map(Lazy::using).iterator();
    }

    @TestFactory
    DynamicContainer container() {
      return DynamicContainer.dynamicContainer("box", Stream.of("contained").map(Lazy::using));
    }

    @TestFactory
    Stream<DynamicTest> guilty() {
      return Stream.of("broken")
          .map(
              name -> {
                leaveBroken(name);
                return DynamicTest.dynamicTest(name, () -> {});
              });
    }
  }

  @Disabled("Run by the enclosing class")
  @ExtendWith(HooklineExtension.class)
  @Execution(ExecutionMode.CONCURRENT)
  static class Preemptive {
    @Test
    void guilty() {
      assertTimeoutPreemptively(LONG, () -> leaveBroken("broken"));
    }

    @Test
    @Timeout(value = 30, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
    void innocent() {
      assertTimeoutPreemptively(
          LONG, () -> assertTimeoutPreemptively(LONG, () -> leaveOpen("nested")));
    }
  }

  @Disabled("Run by the enclosing class")
  @ExtendWith(HooklineExtension.class)
  @Execution(ExecutionMode.CONCURRENT)
  @TestInstance(TestInstance.Lifecycle.PER_CLASS)
  static class Pooled {
    private final ExecutorService pool = Executors.newSingleThreadExecutor();
    private final CyclicBarrier turn = new CyclicBarrier(2);

    @Test
    void startsTheThread() throws Exception {
      pool.submit(() -> {}).get();
      turn.await(30, TimeUnit.SECONDS);
      turn.await(30, TimeUnit.SECONDS);
    }

    @Test
    void borrowsIt() throws Exception {
      turn.await(30, TimeUnit.SECONDS);
      pool.submit(() -> leaveBroken("pooled")).get();
      pool.submit(() -> assertTimeoutPreemptively(LONG, () -> leaveBroken("timed"))).get();
      pool.shutdown();
      turn.await(30, TimeUnit.SECONDS);
    }
  }

  @Disabled("Run by the enclosing class")
  @ExtendWith(HooklineExtension.class)
  static class Stuck {
    static final Semaphore GATE = new Semaphore(0);

    @Test
    void isGivenUp() {
      Thread test = Thread.currentThread();
      leaveOpen("apart");
      Setup shared = setup().sharingTimeWith(leaveOpen("first"));
      assertTimeoutPreemptively(
          LONG,
          () ->
              shared.renderHook(
                  () -> {
                    // This ends the wait as the time-out would, with no real time to pass.
                    test.interrupt();
                    GATE.acquireUninterruptibly();
                    return 1;
                  }));
    }
  }

  @Disabled("Run by the enclosing class")
  @ExtendWith(HooklineExtension.class)
  static class Failing {
    @Test
    void fails() {
      try (var hook = renderHook(1, n -> n)) {
        hook.rerender(2);
        assertThat(hook.current()).isEqualTo(3);
      }
    }
  }
}
