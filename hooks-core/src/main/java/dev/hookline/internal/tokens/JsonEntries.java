package dev.hookline.internal.tokens;

import com.google.gson.stream.JsonReader;
import com.google.gson.stream.JsonToken;
import dev.hookline.internal.library.StrictJson;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads entries from JSON as a stream, which keeps numbers as typed and shows repeated keys. */
final class JsonEntries {
  private static final Pattern POSITION = Pattern.compile("at line (\\d+) column (\\d+)");

  private final Source source;
  private final JsonReader reader;

  private JsonEntries(Source source) {
    this.source = source;
    this.reader = StrictJson.reader(source.text);
  }

  static List<TokenEntry> read(Source source) {
    return source.text.isBlank() ? List.of() : new JsonEntries(source).document();
  }

  private List<TokenEntry> document() {
    try {
      if (reader.peek() != JsonToken.BEGIN_OBJECT) {
        throw place()
            .error(
                "The tokens are not an object.", "Write them as {\"size\": {\"xl\": \"40px\"}}.");
      }
      List<TokenEntry> entries = group(1);
      if (reader.peek() != JsonToken.END_DOCUMENT) {
        throw new IOException("There is more after the object.");
      }
      return entries;
    } catch (IOException malformed) {
      throw place()
          .error(
              "This is not valid JSON, near column " + position(2) + ".",
              "Put keys and texts in double quotes, close each bracket, and leave out comments, trailing commas, NaN and code fences.");
    }
  }

  private List<TokenEntry> group(int depth) throws IOException {
    List<TokenEntry> entries = new ArrayList<>();
    reader.beginObject();
    while (reader.hasNext()) {
      entries.add(entry(reader.nextName(), depth));
    }
    reader.endObject();
    return entries;
  }

  private List<TokenEntry> items(int depth) throws IOException {
    List<TokenEntry> items = new ArrayList<>();
    reader.beginArray();
    while (reader.hasNext()) {
      items.add(entry(String.valueOf(items.size()), depth));
    }
    reader.endArray();
    return items;
  }

  private TokenEntry entry(String key, int depth) throws IOException {
    Place place = place();
    TokenLimits.checkDepth(depth, place);
    return switch (reader.peek()) {
      case BEGIN_OBJECT -> TokenEntry.group(key, place, group(depth + 1));
      case BEGIN_ARRAY -> TokenEntry.list(key, place, items(depth + 1));
      case BOOLEAN -> TokenEntry.value(key, place, String.valueOf(reader.nextBoolean()));
      case NULL -> {
        reader.nextNull();
        yield TokenEntry.value(key, place, "");
      }
      default -> TokenEntry.value(key, place, reader.nextString());
    };
  }

  private Place place() {
    return source.at(position(1));
  }

  /** Gson tells where it is only in this text. */
  private int position(int group) {
    Matcher matcher = POSITION.matcher(reader.toString());
    return matcher.find() ? Integer.parseInt(matcher.group(group)) : 0;
  }
}
