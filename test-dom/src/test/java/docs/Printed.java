package docs;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.util.List;

/** Catches what a sample prints. */
public final class Printed {
  private Printed() {}

  public static List<String> linesOf(Runnable sample) {
    PrintStream original = System.out;
    var bytes = new ByteArrayOutputStream();
    System.setOut(new PrintStream(bytes, true, UTF_8));
    try {
      sample.run();
    } finally {
      System.setOut(original);
    }
    return bytes.toString(UTF_8).lines().toList();
  }
}
