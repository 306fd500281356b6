package dev.hookline.internal.library;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.Gson;
import com.google.gson.JsonElement;
import com.google.gson.Strictness;
import com.google.gson.TypeAdapter;
import com.google.gson.stream.JsonReader;
import com.google.gson.stream.JsonToken;
import java.io.IOException;
import java.io.StringReader;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

/** The newest Gson's own strict mode is the reference. */
class StrictJsonTest {
  private static final TypeAdapter<JsonElement> TREE = new Gson().getAdapter(JsonElement.class);
  private static final String REFUSED = "refused";
  private static final String SAMPLE =
      "{\"A\\\\\": [true, false, null, -1.5E3, 2e-1, \"\\\"[T\\u00C9'\\n\"],\n\t\"b\": {}}";
  private static final List<String> PIECES =
      List.of("\\ \" ' \n \t \u0001 \u007F E T U L N e [ ] { } , : 0 / # É".split(" "));

  @Test
  void agreesWithStrictModeOnDamagedText() {
    Random random = new Random(11);
    int refused = 0;
    for (int round = 0; round < 5000; round++) {
      StringBuilder text = new StringBuilder(SAMPLE);
      for (int edits = random.nextInt(3); edits > 0; edits--) {
        int at = random.nextInt(text.length());
        text.replace(at, at + random.nextInt(2), PIECES.get(random.nextInt(PIECES.size())));
      }
      refused += readBothWays(text.toString()).equals(REFUSED) ? 1 : 0;
    }
    assertThat(refused).isBetween(1000, 4000);
  }

  @Test
  void agreesOnTheDepthAndAcrossBuffers() {
    assertThat(readBothWays("[".repeat(255) + "]".repeat(255))).isNotEqualTo(REFUSED);
    assertThat(readBothWays("[".repeat(256) + "]".repeat(256))).isEqualTo(REFUSED);
    assertThat(readBothWays("[" + (SAMPLE + ",").repeat(500) + "1]")).isNotEqualTo(REFUSED);
    assertThat(readBothWays("[" + (SAMPLE + ",").repeat(500) + "truE]")).isEqualTo(REFUSED);
  }

  private static String readBothWays(String text) {
    JsonReader reference = new JsonReader(new StringReader(text));
    reference.setStrictness(Strictness.STRICT);
    String result = read(StrictJson.reader(text));
    assertThat(result).as(text).isEqualTo(read(reference));
    return result;
  }

  private static String read(JsonReader reader) {
    try {
      JsonElement value = TREE.read(reader);
      return reader.peek() == JsonToken.END_DOCUMENT ? value.toString() : REFUSED;
    } catch (IOException malformed) {
      return REFUSED;
    }
  }
}
