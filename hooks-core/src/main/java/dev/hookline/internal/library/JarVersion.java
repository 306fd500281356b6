package dev.hookline.internal.library;

import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.net.URL;
import java.util.Properties;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Finds the version of a library in the jar that its class came from. The manifest is no help,
 * since in a shaded jar it has the version of the program.
 */
final class JarVersion {
  private JarVersion() {}

  /** What Maven wrote into the jar, or else what its file name says, or else null. */
  static @Nullable String of(Class<?> member, String artifact) {
    String path = member.getName().replace('.', '/') + ".class";
    URL location = member.getResource("/" + path);
    if (location == null || !location.toString().endsWith(path)) {
      return null;
    }
    String root = location.toString().substring(0, location.toString().length() - path.length());
    String written = fromMaven(root, artifact);
    return written != null ? written : fromFileName(root, artifact);
  }

  private static @Nullable String fromMaven(String root, String artifact) {
    String file = root + "META-INF/maven/" + artifact.replace(':', '/') + "/pom.properties";
    try (InputStream input = URI.create(file).toURL().openStream()) {
      Properties properties = new Properties();
      properties.load(input);
      return properties.getProperty("version");
    } catch (IOException | IllegalArgumentException unreadable) {
      return null;
    }
  }

  private static @Nullable String fromFileName(String root, String artifact) {
    String name = artifact.substring(artifact.indexOf(':') + 1);
    Matcher jar = Pattern.compile(Pattern.quote(name) + "-(\\d[^/]*)\\.jar").matcher(root);
    return jar.find() ? jar.group(1) : null;
  }
}
