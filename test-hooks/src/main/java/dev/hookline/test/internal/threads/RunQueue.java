package dev.hookline.test.internal.threads;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.File;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;

/**
 * Asks Linux how many of this program's threads could run. Java shows a thread that was handed work
 * as waiting until it gets a processor, which on a busy machine takes long. The kernel knows at
 * once.
 */
final class RunQueue implements AutoCloseable {
  private static final File TASKS = new File("/proc/self/task");

  static final boolean AVAILABLE = new File("/proc/thread-self/stat").canRead();

  /** The JVM's compilers, collectors and helpers. Linux cuts a name at 15 bytes. */
  private static final Pattern JVM_THREAD =
      Pattern.compile(
          "(C[12] Compiler|JVMCI|GC Thread|G1 |Z[A-Z][a-z]|Shenandoah|VM |Sweeper |Service Thread"
              + "|Monitor Deflat|Signal Dispatch|Notification Th|Reference Handl|Finalizer"
              + "|Common-Cleaner|StringDedup|JFR ).*");

  private final Map<String, RandomAccessFile> open = new HashMap<>();
  private final Set<String> jvmThreads = new HashSet<>();
  private final byte[] buffer = new byte[48];

  /** The threads that run, wait for a processor or wait for a disk, the caller included. */
  int length() {
    String[] ids = TASKS.list();
    int length = 0;
    for (String id : ids == null ? new String[0] : ids) {
      if (!jvmThreads.contains(id) && canRun(id)) {
        length++;
      }
    }
    return length;
  }

  @Override
  public void close() {
    Set.copyOf(open.keySet()).forEach(this::forget);
  }

  private boolean canRun(String id) {
    String stat = read(id);
    // The line starts as in "4711 (main) R".
    int nameEnd = stat.lastIndexOf(") ");
    if (nameEnd < 0) {
      return false;
    }
    if (JVM_THREAD.matcher(stat).region(stat.indexOf('(') + 1, nameEnd).matches()) {
      jvmThreads.add(id);
      return false;
    }
    char state = stat.charAt(nameEnd + 2);
    return state == 'R' || state == 'D';
  }

  /** Empty if the thread has ended. */
  private String read(String id) {
    try {
      RandomAccessFile file = open.get(id);
      if (file == null) {
        file = new RandomAccessFile(new File(TASKS, id + "/stat"), "r");
        open.put(id, file);
      }
      file.seek(0);
      return new String(buffer, 0, Math.max(0, file.read(buffer)), ISO_8859_1);
    } catch (IOException ended) {
      forget(id);
      return "";
    }
  }

  private void forget(String id) {
    RandomAccessFile file = open.remove(id);
    try {
      if (file != null) {
        file.close();
      }
    } catch (IOException ignored) {
      // The file was only read, so a failure to close it loses nothing.
    }
  }
}
