package dev.hookline.test.dom;

import static dev.hookline.test.dom.DomTests.*;
import static dev.hookline.test.dom.assertj.DomAssertions.assertThat;
import static java.nio.charset.StandardCharsets.UTF_16;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SnapshotTest {
  private static final String CART = "<h1>Cart</h1><ul><li>Tea<li>Milk</ul>";

  @Test
  void theTreeHasRolesNamesStatesAndText() {
    try (Screen screen =
        renderHtml(
            """
            <x-card><template shadowrootmode=open><style>p {}</style><h2><slot></slot></h2></template>Cart</x-card>
            <div>Say <span>"hi"</span></div><div>again</div><p hidden>no</p><p aria-hidden=true>no</p>
            <nav aria-label=Main><a href=/ aria-current=page>Home</a></nav>
            <input aria-label=Name value=Ada disabled><input type=checkbox aria-label=Gift checked>
            <button aria-expanded=false aria-label=More>…</button>""")) {
      assertThat(screen.accessibilityTree())
          .isEqualTo(
              """
              heading "Cart" [level=2]
              "Say \\"hi\\""
              "again"
              navigation "Main"
                link "Home" [current=page]
              textbox "Name" [disabled, value="Ada"]
              checkbox "Gift" [checked]
              button "More" [expanded=false]
                "…"
              """);
    }
  }

  @Test
  void aPasswordStaysOutOfTheTree() {
    try (Screen screen = renderHtml("<input type=password aria-label=Key value=secret>")) {
      assertThat(screen.accessibilityTree()).contains("\"Key\" [value=\"••••••\"]");
    }
  }

  @Test
  void aMismatchShowsADiff() {
    try (Screen screen = renderHtml(CART)) {
      assertThat(screen.get(byRole(Role.HEADING)))
          .hasAccessibilityTree("\n    heading \"Cart\" [level=1]\n  ");
      assertThatThrownBy(
              () ->
                  assertThat(screen)
                      .hasAccessibilityTree(screen.accessibilityTree().replace("Milk", "Rum")))
          .hasMessage(
              """
              Expected the screen to have the given accessibility tree, but it differs (- expected, + found):
              @@ -4,3 +4,3 @@
                   "Tea"
                 listitem
              -    "Rum"
              +    "Milk\"""");
    }
  }

  @Test
  void aFileIsRecordedOnceAndNeverOverwritten(@TempDir Path folder) throws IOException {
    Path file = folder.resolve("new/cart.txt");
    try (Screen cart = renderHtml(CART);
        Screen other = renderHtml("<p>Empty")) {
      assertThatThrownBy(() -> assertThat(cart).matchesSnapshot(file))
          .hasMessageStartingWith("Wrote the new snapshot");
      assertThatThrownBy(() -> assertThat(other).matchesSnapshot(file))
          .hasMessageContaining("+paragraph");
      assertThat(cart).matchesSnapshot(file);

      String stored = Files.readString(file);
      Files.writeString(file, stored.replace("\n", "\r\n"), UTF_16);
      assertThat(cart).matchesSnapshot(file);

      Files.writeString(file, stored.replace("version 1", "version 3"));
      assertThatThrownBy(() -> assertThat(cart).matchesSnapshot(file))
          .hasMessageContaining("not a snapshot that this version reads");
    }
  }
}
