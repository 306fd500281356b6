package dev.hookline.internal.library;

import com.google.gson.JsonArray;
import org.jsoup.nodes.TextNode;
import org.snakeyaml.engine.v2.api.LoadSettings;

/** The libraries that the core uses. docs/versions.md lists the same minimums. */
@SuppressWarnings("ReturnValueIgnored") // A probe only has to link.
public final class Libraries {
  public static final Library GSON =
      new Library(
          "Gson",
          "com.google.code.gson:gson",
          "2.10",
          "com.google.gson.Gson",
          () -> new JsonArray().asList());

  public static final Library JSOUP =
      new Library(
          "jsoup",
          "org.jsoup:jsoup",
          "1.21.1",
          "org.jsoup.Jsoup",
          () -> new TextNode("").nodeValue());

  public static final Library SNAKEYAML =
      new Library(
          "SnakeYAML Engine",
          "org.snakeyaml:snakeyaml-engine",
          "2.6",
          "org.snakeyaml.engine.v2.api.Load",
          () -> LoadSettings.builder().build().getSchema());

  private Libraries() {}
}
