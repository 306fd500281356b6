package com.example;

import static dev.hookline.Hooks.*;
import static dev.hookline.element.ElementHooks.useProp;
import static dev.hookline.html.Html.*;
import static dev.hookline.test.HookTests.renderHook;
import static dev.hookline.test.dom.DomTests.*;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.junit.jupiter.api.Assertions.*;

import dev.hookline.element.Component;
import dev.hookline.element.Prop;
import dev.hookline.style.Tokens;
import dev.hookline.test.HookHarness;
import dev.hookline.test.junit.HooklineExtension;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;

/** Goes wherever the versions of a library differ. The Spring Boot projects run this too. */
@ExtendWith(HooklineExtension.class)
class LibrariesTest {
  record Item(String name, int count) {}

  private static final AtomicInteger OPEN = new AtomicInteger();
  private static final Prop<List<Item>> ITEMS = Prop.ofList("items", Item.class);
  private static final Component CART =
      Component.named("x-cart").props(ITEMS).render(() -> p(useProp(ITEMS).get().toString()));

  private final HookHarness<Integer> field = renderHook(LibrariesTest::useOpenCount);

  private static int useOpenCount() {
    useEffect(deps(), () -> onCleanup(OPEN::decrementAndGet));
    return useMemo(deps(), OPEN::incrementAndGet);
  }

  @Test
  void aHarnessInAFieldIsClosedAfterEachTest() {
    assertEquals(1, field.current());
  }

  @Test
  void aPropReadsStandardJsonAlone() {
    assertEquals("[Item[name=tea, count=2]]", cart("[{\"name\": \"tea\", \"count\": 2}]"));
    for (String json : List.of("[{name: 1}]", "[NULL]", "[{\"name\": \"a\tb\"}]", "[] []")) {
      assertThrows(IllegalArgumentException.class, () -> cart(json), json);
    }
  }

  private static String cart(String json) {
    return render(raw("<x-cart items='" + json + "'></x-cart>"), CART).text();
  }

  @Test
  void tokensAreTheSameFromJsonAndYaml() {
    assertEquals(
        Tokens.yaml("size:\n  xl: 40px").css(),
        Tokens.json("{\"size\": {\"xl\": \"40px\"}}").css());
  }

  @Test
  void htmlNestsToTheLimitAndNoFurther() {
    assertEquals("deep", renderHtml("<div>".repeat(512) + "deep").text());
    assertThrows(IllegalArgumentException.class, () -> renderHtml("<div>".repeat(513)));
    assertThrows(IllegalArgumentException.class, () -> raw("<div>".repeat(2000)));
  }

  @Test
  void svgAndTextAreasAreReadAsInABrowser() {
    var shapes = render(markup("<svg>{}</svg>", raw("<circle/><linearGradient/>")));
    assertEquals("linearGradient", shapes.get(byCss("circle + *")).node().getNodeName());
    assertEquals("\nx", renderHtml("<textarea>\n\nx</textarea>").get(byCss("textarea")).value());
  }

  @Test
  void aFileIsReadInTheEncodingThatItDeclares(@TempDir Path folder) throws IOException {
    Path file = folder.resolve("page.html");
    Files.writeString(file, "<meta charset=iso-8859-1><p>Café", ISO_8859_1);
    assertEquals("Café", renderHtml(file).text());
    assertEquals(1, field.current());
  }
}
