package api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.hookline.Hooks;
import dev.hookline.apisample.Samples;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Compares the public API with the committed listing. A line that is gone breaks programs. A new
 * line is a promise, so it has to be added on purpose, with {@code -Dapi.update}.
 */
class ApiListingTest {
  private static final Path LISTING = Path.of("..", ".ci", "api.txt");

  @Test
  void thePublicApiIsTheListedOne() throws Exception {
    List<Class<?>> types = PublicApi.types();
    List<String> actual = PublicApi.lines(types);
    assertNothingLeaks(types);
    assertNothingIsGone(Files.readAllLines(LISTING), actual);
    assertNoNewAbstractMethod(types, Files.readAllLines(LISTING));
    if (Boolean.getBoolean("api.update")) {
      Files.write(LISTING, actual);
    }
    assertThat(without(actual, Files.readAllLines(LISTING)))
        .as("New public API. Hide it, or list it with -Dapi.update")
        .isEmpty();
  }

  @Test
  void aRemovedOrChangedMemberFailsTheCheck() throws Exception {
    List<String> released = PublicApi.lines(List.of(Hooks.class));
    List<String> changed =
        released.stream().map(line -> line.replace("Hooks.useId()", "Hooks.useId(int)")).toList();
    assertThatThrownBy(() -> assertNothingIsGone(released, changed))
        .hasMessageContaining("Hooks.useId()");
  }

  @ParameterizedTest
  @ValueSource(
      classes = {
        Samples.ProtectedLeak.class,
        Samples.ConstructorLeak.class,
        Samples.ArgumentLeak.class,
        Samples.SupertypeLeak.class,
        Samples.BoundLeak.class,
        Samples.HiddenTypeLeak.class
      })
  void aTypeThatIsNotApiFailsTheCheckWhereverItShows(Class<?> leaky) {
    assertThatThrownBy(() -> assertNothingLeaks(List.of(leaky)))
        .hasMessageContaining(leaky.getName());
  }

  @ParameterizedTest
  @ValueSource(classes = {Samples.Shape.class, Samples.Base.class})
  void aNewAbstractMethodFailsTheCheck(Class<?> type) {
    assertThatThrownBy(() -> checkAddition("added()", type))
        .hasMessageContaining(type.getName() + " needs added");
  }

  @Test
  void anInheritedAbstractMethodFailsTheCheckToo() {
    assertThatThrownBy(() -> checkAddition("is a AutoCloseable", Samples.Closing.class))
        .hasMessageContaining("Closing needs close")
        .hasMessageNotContaining("needs run");
    assertThatThrownBy(
            () -> checkAddition("added()", Samples.Reopened.class, Samples.Reopened.Open.class))
        .hasMessageContaining("Open needs added");
  }

  @Test
  void additionsThatBreakNoSubclassPass() {
    checkAddition("optional()", Samples.Shape.class);
    checkAddition("Shape", Samples.Shape.class);
    checkAddition("added()", Samples.Sealed.class, Samples.Closed.class);
  }

  @Test
  void kotlinPropertiesAreListedWithTheirReceiversAndNullability() {
    Class<?> file = PublicApi.load("dev.hookline.apisample.SamplePropertiesKt");
    assertThat(PublicApi.lines(List.of(file)))
        .anyMatch(line -> line.contains("getHeading") && line.endsWith(".heading: String?"))
        .anyMatch(line -> line.contains("setHeading") && line.endsWith(".heading: String?"))
        .anyMatch(line -> line.endsWith("isShout(String) in Kotlin String.isShout: Boolean"))
        .anyMatch(line -> line.contains("published()"))
        .noneMatch(line -> line.contains("getHidden"));
  }

  /** Checks these types against a listing from before the lines that contain {@code added}. */
  private static void checkAddition(String added, Class<?>... types) {
    List<String> all = PublicApi.lines(List.of(types));
    List<String> released = all.stream().filter(line -> !line.contains(added)).toList();
    assertThat(released).hasSizeLessThan(all.size());
    assertNoNewAbstractMethod(List.of(types), released);
  }

  private static void assertNothingLeaks(List<Class<?>> types) {
    assertThat(ApiRules.leaks(types)).as("Public API that shows a type which is not API").isEmpty();
  }

  private static void assertNoNewAbstractMethod(List<Class<?>> types, List<String> listed) {
    assertThat(ApiRules.newAbstractMethods(types, listed))
        .as("New abstract methods, which break programs' subclasses. Give them defaults")
        .isEmpty();
  }

  private static void assertNothingIsGone(List<String> listed, List<String> actual) {
    assertThat(without(listed, actual))
        .as("Public API that is gone or changed, which breaks programs")
        .isEmpty();
  }

  private static List<String> without(List<String> lines, List<String> others) {
    Set<String> known = new HashSet<>(others);
    return lines.stream().filter(line -> !known.contains(line)).toList();
  }
}
