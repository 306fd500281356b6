package docs.examples;

import static dev.hookline.test.dom.DomTests.*;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.hookline.html.FormData;
import dev.hookline.test.dom.Screen;
import org.junit.jupiter.api.Test;

class OrderTest {
  @Test
  void fillsInTheForm() {
    try (Screen screen =
        renderHtml(
            """
        <form>
          <label>Name <input name=name></label>
          <label>Size <select name=size><option>S<option>L</select></label>
          <label>Gift <input name=gift type=checkbox></label>
        </form>""")) {
      screen.get(byLabel("Name")).type("Adx");
      screen.press("Backspace");
      screen.type("a");
      screen.get(byLabel("Size")).select("L");
      screen.get(byLabel("Gift")).check();

      FormData order = screen.get(byCss("form")).formData();
      assertEquals("Ada", order.get("name"));
      assertEquals("L", order.get("size"));
      assertEquals("on", order.get("gift"));
    }
  }
}
