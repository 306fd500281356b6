package dev.hookline.element;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.net.URLDecoder;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** A path with parameters: {@code :name} for one segment, and {@code *name} for the rest. */
record RoutePattern(List<String> segments) {
  static RoutePattern parse(String pattern) {
    if (!pattern.startsWith("/")) {
      throw malformed(pattern, "it does not start with a slash");
    }
    List<String> segments = segmentsOf(pattern);
    Set<String> names = new HashSet<>();
    for (int i = 0; i < segments.size(); i++) {
      String segment = segments.get(i);
      if (segment.startsWith("*") && i < segments.size() - 1) {
        throw malformed(pattern, segment + " takes the rest of the path, so it has to be last");
      }
      if (segment.equals(":")) {
        throw malformed(pattern, "a parameter has no name");
      }
      if ((segment.startsWith(":") || segment.startsWith("*")) && !names.add(nameOf(segment))) {
        throw malformed(pattern, "it names " + nameOf(segment) + " twice");
      }
    }
    return new RoutePattern(segments);
  }

  /** The path is split before it is decoded, so an encoded slash stays inside its parameter. */
  Optional<Map<String, String>> match(String rawPath) {
    List<String> path = segmentsOf(rawPath).stream().map(RoutePattern::decode).toList();
    Map<String, String> parameters = new LinkedHashMap<>();
    for (int i = 0; i < segments.size(); i++) {
      String segment = segments.get(i);
      if (segment.startsWith("*")) {
        parameters.put(nameOf(segment), String.join("/", path.subList(i, path.size())));
        return Optional.of(Collections.unmodifiableMap(parameters));
      }
      if (i == path.size() || !(segment.startsWith(":") || segment.equals(path.get(i)))) {
        return Optional.empty();
      }
      if (segment.startsWith(":")) {
        parameters.put(nameOf(segment), path.get(i));
      }
    }
    return path.size() == segments.size()
        ? Optional.of(Collections.unmodifiableMap(parameters))
        : Optional.empty();
  }

  private static List<String> segmentsOf(String path) {
    return Arrays.stream(path.split("/", -1)).filter(segment -> !segment.isEmpty()).toList();
  }

  private static String nameOf(String parameter) {
    return parameter.substring(1);
  }

  /** Unlike in a query, a plus sign in a path is no space. */
  private static String decode(String segment) {
    return URLDecoder.decode(segment.replace("+", "%2B"), UTF_8);
  }

  private static IllegalArgumentException malformed(String pattern, String reason) {
    return new IllegalArgumentException(
        "\"%s\" is no route pattern: %s. An example is \"/users/:id/files/*path\"."
            .formatted(pattern, reason));
  }
}
