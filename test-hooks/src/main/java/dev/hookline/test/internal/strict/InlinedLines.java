package dev.hookline.test.internal.strict;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.io.InputStream;
import java.util.HashMap;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Kotlin numbers the code that it inlines, such as a tag's builder, past the end of the file. The
 * class's source map (JSR 45) leads back to the line of the call.
 */
final class InlinedLines {
  private static final String SECTION = "*S KotlinDebug\n";

  /** As in {@code 47#1:170,3}: line 47 of the class's own file became three lines from 170. */
  private static final Pattern ENTRY = Pattern.compile("(?m)^(\\d+)#1:(\\d+)(?:,(\\d+))?$");

  private static final ClassValue<Map<Integer, Integer>> CALLS =
      new ClassValue<>() {
        @Override
        protected Map<Integer, Integer> computeValue(Class<?> type) {
          return parse(read(type));
        }
      };

  private InlinedLines() {}

  /** The line of the source file for a line that a stack frame of this class gives. */
  static int inSource(Class<?> type, int line) {
    return CALLS.get(type).getOrDefault(line, line);
  }

  private static Map<Integer, Integer> parse(String classFile) {
    Map<Integer, Integer> calls = new HashMap<>();
    int start = classFile.indexOf(SECTION);
    int end = start < 0 ? -1 : classFile.indexOf("*E", start);
    Matcher entry = ENTRY.matcher(end < 0 ? "" : classFile.substring(start, end));
    while (entry.find()) {
      int count = entry.group(3) == null ? 1 : Integer.parseInt(entry.group(3));
      for (int i = 0; i < count; i++) {
        calls.put(Integer.parseInt(entry.group(2)) + i, Integer.parseInt(entry.group(1)));
      }
    }
    return calls;
  }

  /** Empty if the class file cannot be had, which leaves each line as it is. */
  private static String read(Class<?> type) {
    try (InputStream file =
        type.getResourceAsStream("/" + type.getName().replace('.', '/') + ".class")) {
      return file == null ? "" : new String(file.readAllBytes(), ISO_8859_1);
    } catch (IOException unreadable) {
      return "";
    }
  }
}
