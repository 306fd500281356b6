package docs.examples;

import static dev.hookline.Hooks.*;
import static dev.hookline.html.Html.button;

import dev.hookline.State;
import dev.hookline.html.Node;

class ClickLogger {
  static Node counter() {
    State<Integer> count = useState(0); // const [count, setCount] = useState(0)
    useEffect(
        deps(count),
        () -> { // the dependencies come first
          System.out.println("Showing " + count.get());
          onCleanup(
              () -> System.out.println("Cleaning up")); // a cleanup is registered, not returned
        });
    return button("Add").onClick(event -> count.update(n -> n + 1));
  }
}
