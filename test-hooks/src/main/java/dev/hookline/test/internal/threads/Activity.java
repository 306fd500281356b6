package dev.hookline.test.internal.threads;

import java.util.Arrays;

/** What a thread is doing, as far as its state and its stack tell. */
enum Activity {
  /** It runs, sleeps or queues for a monitor, so it goes on by itself. */
  WORKING,
  /** It waits for a real timer or a socket, which may answer soon or never. */
  EXPECTING,
  /** It waits for another thread to give it something to do. */
  IDLE;

  static Activity of(Thread.State state, StackTraceElement[] stack) {
    return switch (state) {
      case BLOCKED -> WORKING;
      case RUNNABLE -> isInputWait(stack) ? EXPECTING : WORKING;
      case TIMED_WAITING -> ofTimedWait(stack);
      case NEW, WAITING, TERMINATED -> IDLE;
    };
  }

  /** Whether the thread belongs to a pool, and so may have another task the next time. */
  static boolean isPooled(StackTraceElement[] stack) {
    return has(stack, "ThreadPoolExecutor", "runWorker")
        || has(stack, "ForkJoinPool", "runWorker")
        || has(stack, "CoroutineScheduler$Worker", "run");
  }

  private static Activity ofTimedWait(StackTraceElement[] stack) {
    if (has(stack, "java.lang.Thread", "sleep")) {
      return WORKING;
    }
    // A pool's spare thread waits with a time limit too, after which it ends.
    boolean spare =
        has(stack, "CoroutineScheduler$Worker", "park")
            || has(stack, "ForkJoinPool", "awaitWork")
            || (has(stack, "ThreadPoolExecutor", "getTask") && !has(stack, "DelayedWorkQueue", ""));
    return spare ? IDLE : EXPECTING;
  }

  /** Java calls a thread runnable while it is blocked in a native read, poll or accept. */
  private static boolean isInputWait(StackTraceElement[] stack) {
    if (stack.length == 0 || !stack[0].isNativeMethod()) {
      return false;
    }
    String type = stack[0].getClassName();
    return type.startsWith("sun.nio.")
        || type.startsWith("java.io.")
        || type.startsWith("java.lang.Process")
        || !(type.startsWith("java.") || type.startsWith("jdk."));
  }

  private static boolean has(StackTraceElement[] stack, String type, String method) {
    return Arrays.stream(stack)
        .anyMatch(
            frame ->
                frame.getClassName().endsWith(type) && frame.getMethodName().startsWith(method));
  }
}
