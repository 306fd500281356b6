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

  private final TokenLimits limits = new TokenLimits();
  private final Source source;
  private final JsonReader reader;

  private JsonEntries(Source source) {
    this.source = source;
    this.reader = StrictJson.reader(source.text);
  }

  static List<TokenEntry> read(Source source) {
    return new JsonEntries(source).document();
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
              "Put keys and texts in double quotes, close each bracket, and leave out comments and trailing commas.");
    }
  }

  private List<TokenEntry> group(int depth) throws IOException {
    List<TokenEntry> entries = new ArrayList<>();
    reader.beginObject();
    while (reader.hasNext()) {
      String key = reader.nextName();
      Place place = place();
      limits.countEntry(depth, place);
      entries.add(
          switch (reader.peek()) {
            case BEGIN_OBJECT -> TokenEntry.group(key, place, group(depth + 1));
            case BEGIN_ARRAY -> throw TokenEntry.isList(key, place);
            case BOOLEAN -> TokenEntry.value(key, place, String.valueOf(reader.nextBoolean()));
            case NULL -> {
              reader.nextNull();
              yield TokenEntry.value(key, place, "");
            }
            default -> TokenEntry.value(key, place, reader.nextString());
          });
    }
    reader.endObject();
    return entries;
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
