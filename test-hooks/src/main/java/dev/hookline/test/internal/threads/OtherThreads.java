package dev.hookline.test.internal.threads;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.WeakHashMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;

/**
 * Tells one wait whether real work is in flight. Work passes through pools and libraries that no
 * harness can follow, so this looks at the threads themselves: they are at rest when none is
 * working, none is about to, and none has run during the look.
 */
public final class OtherThreads implements AutoCloseable {
  /** How long a thread that has begun to wait for a real timer or a socket is given. */
  private static final long GRACE_NANOS = TimeUnit.MILLISECONDS.toNanos(250);

  /** Without a run queue to ask, how long a thread is given to wake, and how often in a row. */
  private static final long WAKE_NANOS = TimeUnit.MILLISECONDS.toNanos(5);

  private static final int CAREFUL_LOOKS = 20;

  /** Kept between waits, so that a thread that has long been blocked gets no new grace period. */
  private static final Map<Thread, ThreadSample> LAST_SEEN =
      Collections.synchronizedMap(new WeakHashMap<>());

  /** Threads outside any pool that have outlasted a wait's patience. */
  private static final Set<Thread> ENDLESS =
      Collections.synchronizedSet(Collections.newSetFromMap(new WeakHashMap<>()));

  /** Tests that wait in parallel must not wait for each other. */
  private static final Set<Thread> WAITING = ConcurrentHashMap.newKeySet();

  private final long patience;
  private final boolean outermost = WAITING.add(Thread.currentThread());
  private final RunQueue runQueue = new RunQueue();
  private final Map<Thread, ThreadSample> seen = new HashMap<>(LAST_SEEN);
  private final Set<Thread> givenUp = new HashSet<>();
  private final List<Thread> working = new ArrayList<>();
  private final Set<Thread> expecting = new HashSet<>();

  private boolean restless;
  private long restlessSince;
  private boolean workedLong;
  private long graceEnd;
  private long graceLeft;
  private boolean ran = true;
  private int looksAtRest;

  /** Work that has not paused for {@code patience} nanoseconds is no longer waited for. */
  public OtherThreads(long patience) {
    this.patience = patience;
    graceLeft = patience / 2;
  }

  /** Whether nothing more is to be expected of other threads, so that virtual time may move. */
  public boolean areAtRest() {
    if (anyIsAtWork()) {
      ran = true;
      looksAtRest = 0;
      return patienceIsOver();
    }
    restless = false;
    return graceIsOver();
  }

  /** The caller has had work to do, which may have started a real timer: the grace starts anew. */
  public void renewGrace() {
    graceEnd = System.nanoTime() + grace();
  }

  /** Whether a thread was seen to have run since the last call. */
  public boolean ranSinceLastAsked() {
    boolean answer = ran;
    ran = false;
    return answer;
  }

  /** Whether work has gone on without a pause for more than half of the patience. */
  public boolean haveWorkedLong() {
    return workedLong;
  }

  /** A line that names the threads at work, or nothing. */
  public String describe() {
    String names = working.stream().map(Thread::getName).sorted().collect(joining(", "));
    return names.isEmpty()
        ? ""
        : "\nThese threads are still at work: "
            + names
            + ". A longer timeout(...) gives them more time.";
  }

  @Override
  public void close() {
    runQueue.close();
    LAST_SEEN.putAll(seen);
    if (outermost) {
      WAITING.remove(Thread.currentThread());
    }
  }

  private boolean anyIsAtWork() {
    List<Thread> threads = ThreadSample.candidates();
    List<Thread> watched = new ArrayList<>();
    int excused = 1; // The caller is running too.
    working.clear();
    for (Thread thread : threads) {
      if (isExcused(thread)) {
        excused += thread.getState() == Thread.State.RUNNABLE ? 1 : 0;
      } else {
        watched.add(thread);
        if (look(thread) == Activity.WORKING) {
          working.add(thread);
        }
      }
    }
    if (!working.isEmpty()) {
      return true;
    }
    // The threads are read one by one, so work could have passed from a later to an earlier one.
    return !watched.isEmpty()
        && (anyIsWaking(excused)
            || !watched.stream().allMatch(this::isAsSeen)
            || !threads.equals(ThreadSample.candidates()));
  }

  private boolean isExcused(Thread thread) {
    if (givenUp.contains(thread) && look(thread) == Activity.IDLE) {
      givenUp.remove(thread);
    }
    return givenUp.contains(thread) || WAITING.contains(thread) || ENDLESS.contains(thread);
  }

  private boolean isAsSeen(Thread thread) {
    ThreadSample last = seen.get(thread);
    return last != null && last.stillHolds(thread);
  }

  private Activity look(Thread thread) {
    ThreadSample last = seen.get(thread);
    if (last != null && last.stillHolds(thread)) {
      return last.activity();
    }
    ThreadSample now = ThreadSample.of(thread);
    seen.put(thread, now);
    ran |= !givenUp.contains(thread);
    if (now.activity() != Activity.EXPECTING) {
      expecting.remove(thread);
    } else {
      if (expecting.isEmpty()) {
        graceEnd = System.nanoTime() + grace();
      }
      expecting.add(thread);
    }
    return now.activity();
  }

  private boolean anyIsWaking(int excused) {
    if (RunQueue.AVAILABLE) {
      return runQueue.length() > excused;
    }
    if (looksAtRest++ < CAREFUL_LOOKS) {
      LockSupport.parkNanos(WAKE_NANOS);
    }
    return false;
  }

  private boolean patienceIsOver() {
    long now = System.nanoTime();
    if (!restless) {
      restless = true;
      restlessSince = now;
    }
    workedLong |= now - restlessSince > patience / 2;
    if (now - restlessSince < patience) {
      return false;
    }
    for (Thread thread : working) {
      ThreadSample last = seen.get(thread);
      (last != null && last.pooled() ? givenUp : ENDLESS).add(thread);
    }
    // From here on time moves, even if the threads never all rest at once.
    restless = working.isEmpty();
    ran = false;
    return true;
  }

  private boolean graceIsOver() {
    expecting.removeIf(thread -> !thread.isAlive());
    if (expecting.isEmpty()) {
      return true;
    }
    if (System.nanoTime() - graceEnd < 0) {
      return false;
    }
    graceLeft -= grace();
    expecting.clear();
    return true;
  }

  /**
   * Each grace period that ends with no activity shortens the next, so they cannot use up the wait.
   */
  private long grace() {
    return Math.min(GRACE_NANOS, graceLeft / 4);
  }
}
