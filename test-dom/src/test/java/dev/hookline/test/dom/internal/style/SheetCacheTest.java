package dev.hookline.test.dom.internal.style;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.hookline.test.dom.internal.style.sheet.SheetBytes;
import dev.hookline.test.dom.internal.style.sheet.SheetSource;
import dev.hookline.test.dom.internal.style.sheet.SizedCache;
import dev.hookline.test.dom.internal.url.WebUrl;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class SheetCacheTest {
  private final SizedCache<String, Object> cache = new SizedCache<>(250_000);

  @Test
  void whatWasUsedLongestAgoGoesFirst() {
    List<String> made = new ArrayList<>();
    for (String key : List.of("a", "b", "a", "c", "a", "b")) {
      cache.get(key, 100_000, () -> made.add(key));
    }
    assertThat(made).containsExactly("a", "b", "c", "b");
  }

  @Test
  void aValueOverTheCapacityEvictsNothing() {
    Object kept = cache.get("small", 10, Object::new);
    assertThat(cache.get("huge", 300_000, () -> "made")).isEqualTo("made");
    assertThat(cache.get("small", 10, Object::new)).isSameAs(kept);
  }

  @Test
  void threadsMakeEachValueOnce() {
    AtomicInteger made = new AtomicInteger();
    IntStream.range(0, 20_000)
        .parallel()
        .forEach(i -> cache.get("key " + i % 50, 10, made::incrementAndGet));
    assertThat(made).hasValue(50);
  }

  @Test
  void aFailureIsNotKept() {
    assertThatThrownBy(() -> cache.get("a", 1, () -> Integer.parseInt("x")))
        .isInstanceOf(NumberFormatException.class);
    assertThat(cache.get("a", 1, () -> 7)).isEqualTo(7);
  }

  @Test
  void sheetsAreTheSameOnlyIfEveryByteAndTheEncodingAre() {
    byte[] bytes = new byte[1_000];
    SheetBytes original = key(bytes, UTF_8);
    assertThat(key(bytes.clone(), UTF_8)).isEqualTo(original).hasSameHashCodeAs(original);
    assertThat(key(bytes, ISO_8859_1)).isNotEqualTo(original);
    for (int i = 0; i < bytes.length; i++) {
      byte[] changed = bytes.clone();
      changed[i] = 1;
      assertThat(key(changed, UTF_8)).isNotEqualTo(original);
    }
  }

  private static SheetBytes key(byte[] bytes, Charset charset) {
    WebUrl url = WebUrl.parse("http://localhost/a.css", null);
    return new SheetBytes(new SheetSource.Content(bytes, "text/css", url), charset);
  }
}
