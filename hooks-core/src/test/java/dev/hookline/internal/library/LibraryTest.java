package dev.hookline.internal.library;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;

import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class LibraryTest {
  private static void doesNotLink() {
    throw new NoSuchMethodError();
  }

  private static Library gson(String minimum, Runnable probe) {
    return new Library("Gson", "com.google.code.gson:gson", minimum, "com.google.gson.Gson", probe);
  }

  @Test
  void anOldLibraryIsNamedWithItsVersionAndTheMinimumOnEveryCall() {
    Library library = gson("99.1", LibraryTest::doesNotLink);
    for (int call = 0; call < 2; call++) {
      assertThatIllegalStateException()
          .isThrownBy(library::require)
          .withMessageMatching(
              "Hookline needs Gson 99.1 or later, but this program has Gson 2[.\\d]+"
                  + " Ask for a newer com.google.code.gson:gson in your build.*");
    }
  }

  @Test
  void aNewLibraryPassesEvenIfItDroppedWhatTheProbeUses() {
    assertThatCode(gson("2.0", LibraryTest::doesNotLink)::require).doesNotThrowAnyException();
  }

  @Test
  void aProbeThatLinksSettlesItOnce() {
    AtomicInteger probes = new AtomicInteger();
    Library library = gson("99", probes::incrementAndGet);
    library.require();
    library.require();
    assertThat(probes).hasValue(1);
  }

  @Test
  void aJarWithoutMavensFileIsKnownByItsName() {
    assertThat(JarVersion.of(Test.class, "org.junit.jupiter:junit-jupiter-api")).matches("\\d.*");
  }

  @Test
  void anOldLibraryWithNoMetadataIsStillNamed() {
    Library shaded =
        new Library("Lib", "x:lib", "2", getClass().getName(), LibraryTest::doesNotLink);
    assertThatIllegalStateException()
        .isThrownBy(shaded::require)
        .withMessageContaining("Lib 2 or later, but this program has an older one");
  }

  @Test
  void aMissingLibraryIsNamed() {
    Library missing = new Library("Lib", "x:lib", "2", "x.Lib", LibraryTest::doesNotLink);
    assertThatIllegalStateException()
        .isThrownBy(missing::require)
        .withMessageContaining("Lib 2 or later, but this program does not have it");
  }

  @ParameterizedTest
  @ValueSource(strings = {"1.8.1", "1.8.1-patched-3", "1.8.1.2", "1.10", "1.11.0-RC", "2"})
  void versionsAreComparedByNumber(String found) {
    assertThatCode(() -> Library.requireVersion("Lib", "x:lib", "1.8.1", found))
        .doesNotThrowAnyException();
  }

  @ParameterizedTest
  @ValueSource(strings = {"1.8.0", "1.8", "1.8-9", "1.7.30", "0.99.99"})
  void anEarlierVersionIsRefused(String found) {
    assertThatIllegalStateException()
        .isThrownBy(() -> Library.requireVersion("Lib", "x:lib", "1.8.1", found))
        .withMessageContaining("has Lib " + found);
  }
}
