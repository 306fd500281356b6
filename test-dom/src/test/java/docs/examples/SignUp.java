package docs.examples;

import static dev.hookline.test.dom.DomTests.*;

import dev.hookline.test.dom.Screen;

class SignUp {
  static void sendTheForm() {
    try (Screen screen =
        renderHtml("<form><label>Name <input required></label><button>Go</button></form>")) {
      screen.get(byText("Go")).click();
      screen.get(byText("Sent"));
    }
  }
}
