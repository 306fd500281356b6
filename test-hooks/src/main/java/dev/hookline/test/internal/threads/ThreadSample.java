package dev.hookline.test.internal.threads;

import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;

/** A thread as it was last seen. The sample holds until its state or processor time changes. */
record ThreadSample(Thread.State state, long cpuTime, Activity activity, boolean pooled) {
  private static final ThreadMXBean THREADS = ManagementFactory.getThreadMXBean();

  /** Threads of the JVM and of test runners, which never work for the code under test. */
  private static final Pattern BYSTANDER =
      Pattern.compile(
          "DestroyJavaVM|Common-Cleaner|Cleaner-|process reaper|surefire-|junit-.*timeout");

  /** The live threads that could work for the code under test, but for the caller. */
  @SuppressWarnings("ReferenceEquality")
  static List<Thread> candidates() {
    ThreadGroup system = systemGroup();
    Thread[] all = new Thread[32];
    int count;
    while ((count = system.enumerate(all)) == all.length) {
      all = new Thread[2 * all.length];
    }
    return Arrays.stream(all, 0, count)
        .filter(thread -> thread != Thread.currentThread() && thread.getThreadGroup() != system)
        .filter(thread -> !BYSTANDER.matcher(thread.getName()).lookingAt())
        .toList();
  }

  static ThreadSample of(Thread thread) {
    // Taken first, so that a thread that moves on meanwhile is looked at again.
    long cpuTime = cpuTime(thread);
    Thread.State state = thread.getState();
    StackTraceElement[] stack = thread.getStackTrace();
    return new ThreadSample(state, cpuTime, Activity.of(state, stack), Activity.isPooled(stack));
  }

  /** Whether the thread has not run since. */
  boolean stillHolds(Thread thread) {
    return state == thread.getState() && cpuTime == cpuTime(thread);
  }

  @SuppressWarnings("deprecation") // Java 17 has no threadId().
  private static long cpuTime(Thread thread) {
    return THREADS.isThreadCpuTimeSupported() ? THREADS.getThreadCpuTime(thread.getId()) : -1;
  }

  private static ThreadGroup systemGroup() {
    ThreadGroup group = Thread.currentThread().getThreadGroup();
    while (group.getParent() != null) {
      group = group.getParent();
    }
    return group;
  }
}
