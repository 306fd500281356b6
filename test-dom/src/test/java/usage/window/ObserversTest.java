package usage.window;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.hookline.Subscription;
import dev.hookline.html.Element;
import dev.hookline.html.Mutation;
import dev.hookline.internal.dom.Browser;
import dev.hookline.test.dom.PageElement;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletionStage;
import org.junit.jupiter.api.Test;
import usage.Pages;

class ObserversTest extends WindowFixture {
  @Test
  void aNewViewportSendsResizeAndWakesMediaWatchers() {
    load("");
    listen("resize");
    Browser browser = browser();
    String query = "(max-width: 600px)";
    Subscription watch = browser.watchMedia(query, () -> log.add("" + browser.matchesMedia(query)));
    screen.setViewport(400, 800);
    screen.setViewport(400, 800);
    assertThat(heard()).containsExactly("resize #window", "true");
    assertThat(Pages.window(screen).property("innerWidth")).isEqualTo(400);

    watch.close();
    screen.setReducedMotion(true);
    assertThat(heard()).isEmpty();
    assertThat(browser.matchesMedia("(prefers-reduced-motion: reduce)")).isTrue();
  }

  @Test
  void aSizeIsToldOnceItIsKnownAndIsZeroWhileHidden() {
    load("<p id=a>a</p>");
    browser().watchSize(handle("a"), box -> log.add(box.width() + " by " + box.height()));
    assertThat(heard()).isEmpty();
    get("a").setSize(30, 20);
    get("a").setBoundingBox(5, 6, 30, 20);
    assertThat(handle("a").boundingBox()).isEqualTo(new Element.Bounds(5, 6, 30, 20));
    get("a").script().setAttribute("hidden", "");
    assertThat(heard()).containsExactly("30.0 by 20.0", "0.0 by 0.0");
    assertThatThrownBy(() -> get("a").setSize(-1, 0)).hasMessageContaining("not negative");
  }

  @Test
  void anElementIsOutOfViewUntilItIsBroughtThereAndAgainOnceItIsRemoved() {
    load("<p id=a>a</p>");
    browser().watchInView(handle("a"), inView -> log.add("" + inView));
    handle("a").scrollIntoView();
    get("a").setInView(true);
    get("a").script().detach();
    assertThat(heard()).containsExactly("false", "true", "false");
  }

  @Test
  void scrollingSendsOneLaterEventForAChange() {
    load("<div id=a></div>");
    listen("scroll");
    Element box = handle("a");
    box.scrollTo(1, 1);
    box.scrollTo(-5, 40);
    assertThat(log).isEmpty();
    get("a").scrollTo(0, 40);
    screen.scrollTo(0, 300);
    assertThat(heard()).containsExactly("scroll a", "scroll #document");
    assertThat(box.property("scrollTop")).isEqualTo(40.0);
    assertThat(Pages.window(screen).scrollPosition()).isEqualTo(new Element.Scroll(0, 300));
  }

  @Test
  void anElementThatIsPutBackIsScrolledToItsStart() {
    load("<main id=m><div id=a></div></main>");
    PageElement box = get("a");
    box.scrollTo(0, 40);
    box.script().appendTo(get("m"));
    assertThat(box.scrollPosition()).isEqualTo(new Element.Scroll(0, 0));
  }

  @Test
  void mutationsAtAndBelowAnElementAreToldInOrder() {
    load("<ul id=list><li id=a class=x></li><li id=b></li></ul><p id=outside></p>");
    List<Mutation> seen = new ArrayList<>();
    browser().watchMutations(handle("list"), seen::addAll);
    get("outside").script().setAttribute("class", "y");
    get("a").script().setAttribute("class", "y");
    get("a").script().appendTo(get("b"));
    assertThat(seen)
        .containsExactly(
            new Mutation.Attribute(handle("a"), "class", "x"),
            new Mutation.Removed(handle("list"), handle("a")),
            new Mutation.Added(handle("b"), handle("a")));
  }

  @Test
  void codeAndTheUserShareOneClipboardWhichCanRefuseCode() {
    load("<input id=a>");
    browser().copy("pike");
    get("a").press("Control+v");
    assertThat(get("a").value()).isEqualTo("pike");

    screen.setClipboardAllowed(false);
    CompletionStage<String> refused = browser().copy("perch");
    assertThat(screen.clipboard()).isEqualTo("pike");
    assertThat(refused).isCompletedExceptionally();
  }
}
