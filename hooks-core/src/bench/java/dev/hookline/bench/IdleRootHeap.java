package dev.hookline.bench;

import static dev.hookline.Hooks.*;

import dev.hookline.HookRoot;
import dev.hookline.State;
import java.lang.management.ManagementFactory;
import java.lang.management.MemoryMXBean;
import java.util.ArrayList;
import java.util.List;

/** Prints the bytes of heap that one idle root with five hooks holds. */
public final class IdleRootHeap {
  private static final int ROOTS = 100_000;

  private IdleRootHeap() {}

  public static void main(String[] arguments) {
    List<HookRoot<?>> roots = new ArrayList<>(ROOTS);
    idleRoot(); // What all roots share is not counted.
    long before = heapInUse();
    for (int i = 0; i < ROOTS; i++) {
      roots.add(idleRoot());
    }
    System.out.println((heapInUse() - before) / (double) ROOTS);
    roots.forEach(HookRoot::close);
  }

  private static HookRoot<?> idleRoot() {
    var root = runHook(IdleRootHeap::useFiveHooks);
    root.settled().join();
    return root;
  }

  private static Runnable useFiveHooks() {
    State<Integer> count = useState(0);
    var latest = useRef(0);
    int doubled = useMemo(deps(count), () -> count.get() * 2);
    useEffect(deps(doubled), () -> onCleanup(() -> latest.set(doubled)));
    return useCallback(deps(), () -> count.update(n -> n + 1));
  }

  private static long heapInUse() {
    MemoryMXBean memory = ManagementFactory.getMemoryMXBean();
    memory.gc();
    return memory.getHeapMemoryUsage().getUsed();
  }
}
