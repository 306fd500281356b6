package dev.hookline.element;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import com.google.gson.Gson;
import com.google.gson.annotations.SerializedName;
import java.time.Instant;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class PropItemsTest {
  enum Size {
    S,
    M,
    EXTRA_LARGE {},
    @SerializedName("2xl")
    HUGE
  }

  enum Twin {
    FOO_BAR,
    FooBar
  }

  record Shirt(Size size, boolean sold, int count, LocalDate made, List<Size> others) {}

  private static Object read(Prop<?> prop, String text) {
    return prop.spec.parse("<x-a>", text);
  }

  private static <T> void assertTextForm(Prop<T> prop, String text, T value) {
    assertThat(prop.spec.print(value)).isEqualTo(text);
    assertThat(read(prop, text)).isEqualTo(value);
  }

  private static void assertRefused(Class<?> type, String item) {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> read(Prop.ofList("p", type), "[" + item + "]"))
        .withMessageContaining("needs a JSON array of " + type.getSimpleName());
    assertThatIllegalArgumentException()
        .isThrownBy(() -> read(Prop.ofMap("p", type), "{\"a\": " + item + "}"));
  }

  @Test
  void itemsAreReadAsSinglePropsAre() {
    assertThat(read(Prop.ofList("p", Size.class), "[\"s\", \"Extra-Large\", \"M\", \"huge\"]"))
        .isEqualTo(List.of(Size.S, Size.EXTRA_LARGE, Size.M, Size.HUGE));
    assertThat(read(Prop.ofList("p", Boolean.class), "[\"yes\", \"\", \" False\", true, false]"))
        .isEqualTo(List.of(true, true, false, true, false));
    assertThat(read(Prop.ofMap("p", int.class), "{\"a\": \" 4\"}")).isEqualTo(Map.of("a", 4));
  }

  @Test
  void whatASinglePropRefusesIsRefused() {
    assertRefused(Size.class, "\"XL\"");
    assertRefused(Long.class, "9223372036854775808");
    assertRefused(Byte.class, "200");
    assertRefused(Double.class, "\"1f\"");
    assertRefused(LocalDate.class, "\"2030-02-30\"");
    assertRefused(int.class, "null");
    assertRefused(Shirt.class, "{\"size\": \"XL\"}");
    assertRefused(Shirt.class, "{\"others\": [\"XL\"]}");
    assertRefused(Shirt.class, "{\"count\": null}");
  }

  @Test
  void theErrorListsTheChoicesAndItsCauseNamesTheItem() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> read(Prop.ofList("p", Size.class), "[\"s\", \"XL\"]"))
        .withMessageContaining("each one of s, m, extra-large, huge")
        .havingCause()
        .withMessageContaining("$[1]");
  }

  @Test
  void whatIsPrintedReadsBack() {
    assertTextForm(
        Prop.ofList("p", Size.class),
        "[\"extra-large\",\"2xl\",null]",
        Arrays.asList(Size.EXTRA_LARGE, Size.HUGE, null));
    assertTextForm(
        Prop.ofList("p", Twin.class), "[\"foo-bar\",\"FooBar\"]", List.of(Twin.values()));
    assertTextForm(Prop.ofEnum("p", Twin.class), "FooBar", Twin.FooBar);
    assertTextForm(Prop.ofList("p", Double.class), "[\"NaN\",-0.0]", List.of(Double.NaN, -0.0));
    assertTextForm(Prop.ofList("p", Float.class), "[0.1]", List.of(0.1f));
    assertTextForm(
        Prop.ofMap("p", Instant.class),
        "{\"a\":\"1970-01-01T00:00:00Z\"}",
        Map.of("a", Instant.EPOCH));
    assertTextForm(
        Prop.ofList("p", Shirt.class),
        "[{\"size\":\"s\",\"sold\":true,\"count\":2,\"made\":\"2030-01-31\",\"others\":[\"m\"]}]",
        List.of(new Shirt(Size.S, true, 2, LocalDate.of(2030, 1, 31), List.of(Size.M))));
  }

  @Test
  void whatGsonPrintsByItsOwnRulesStillReads() {
    List<Shirt> shirts =
        List.of(
            new Shirt(Size.EXTRA_LARGE, false, 1, LocalDate.of(2030, 1, 31), List.of(Size.HUGE)));
    assertThat(read(Prop.ofList("p", Shirt.class), new Gson().toJson(shirts))).isEqualTo(shirts);
  }
}
