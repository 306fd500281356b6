package dev.hookline.test.dom.internal.events;

import dev.hookline.html.Event;
import dev.hookline.html.FormFile;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;

/** What one clipboard or drag event carries, and how much of it a listener may use. */
public final class TransferData implements Event.Transfer {
  /** The modes of the HTML standard's drag data store. */
  public enum Access {
    /** Only the types can be seen. */
    PROTECTED,
    READ,
    WRITE
  }

  public static final String TEXT = "text/plain";
  public static final String URLS = "text/uri-list";
  public static final TransferData NONE = new TransferData(Access.READ, Map.of(), List.of());

  private final Map<String, String> texts;
  private final List<FormFile> files;
  private Access access;

  /** Copies the texts, which are by media type, and the files. */
  public TransferData(Access access, Map<String, String> texts, List<FormFile> files) {
    this.access = access;
    this.texts = new LinkedHashMap<>(texts);
    this.files = List.copyOf(files);
  }

  /** A copy for another event. */
  public TransferData with(Access next) {
    return new TransferData(next, texts, files);
  }

  /** The texts by media type, whatever the access. */
  public Map<String, String> texts() {
    return Collections.unmodifiableMap(texts);
  }

  /** Refuses writes from now on, since nothing would hear of one after the dispatch. */
  void endWrites() {
    if (access == Access.WRITE) {
      access = Access.READ;
    }
  }

  @Override
  public List<String> types() {
    List<String> types = new ArrayList<>(texts.keySet());
    if (!files.isEmpty()) {
      types.add("Files");
    }
    return List.copyOf(types);
  }

  @Override
  public String get(String type) {
    String text = access == Access.PROTECTED ? "" : texts.getOrDefault(mediaType(type), "");
    return type.strip().equalsIgnoreCase("url")
        ? text.lines().filter(line -> !line.startsWith("#")).findFirst().orElse("")
        : text;
  }

  @Override
  public List<FormFile> files() {
    return access == Access.PROTECTED ? List.of() : files;
  }

  @Override
  public void set(String type, String text) {
    Objects.requireNonNull(text, "The text is null.");
    if (access != Access.WRITE) {
      throw new IllegalStateException(
          "Only dragstart, copy and cut events can be given data, and only by their listeners.");
    }
    texts.put(mediaType(type), text);
  }

  private static String mediaType(String type) {
    String name =
        Objects.requireNonNull(type, "The type is null.").strip().toLowerCase(Locale.ROOT);
    if (name.equals("text") || name.startsWith(TEXT + ";")) {
      return TEXT;
    }
    return name.equals("url") || name.startsWith(URLS + ";") ? URLS : name;
  }
}
