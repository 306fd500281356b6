package dev.hookline.bench;

import static dev.hookline.element.ElementHooks.useProp;
import static dev.hookline.html.Html.*;
import static dev.hookline.test.dom.DomTests.*;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.hookline.element.Component;
import dev.hookline.element.Prop;
import dev.hookline.html.Node;
import dev.hookline.test.dom.Role;
import dev.hookline.test.dom.Screen;
import java.io.IOException;
import org.htmlunit.BrowserVersion;
import org.htmlunit.WebClient;
import org.htmlunit.html.DomElement;
import org.htmlunit.html.DomNode;
import org.htmlunit.html.HtmlPage;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;

/** The workloads on a table of 1,000 rows, and their floor. */
public class RowsBenchmark {
  private static final int ROWS = 1000;
  private static final Prop<Integer> ID = Prop.ofInt("id").orElse(0);
  private static final Prop<String> LABEL = Prop.ofString("label").orElse("");
  private static final Component ROW =
      Component.hostless("Row").props(ID, LABEL).render(RowsBenchmark::row);

  private static Node row() {
    int id = useProp(ID).get();
    return tr(td(Integer.toString(id)), td(useProp(LABEL).get()), td(button("Delete " + id)));
  }

  private static String rowLabel(int id, int version) {
    return id % 10 != 0 ? "row " + id : "row " + id + " v" + version;
  }

  private static Node rows(int version) {
    Node[] rows = new Node[ROWS];
    for (int id = 0; id < ROWS; id++) {
      rows[id] = ROW.with(ID, id).with(LABEL, rowLabel(id, version)).key(id);
    }
    return table(tbody(rows));
  }

  /** A table that stays mounted. */
  @State(Scope.Thread)
  public static class Mounted {
    private Screen screen;
    private DomNode firstLabel;
    private int version;

    @Setup
    public void mount() {
      screen = render(rows(version));
      firstLabel = screen.page().querySelectorAll("td").get(1);
    }

    @TearDown
    public void unmount() {
      screen.close();
    }

    private void changeEveryTenthRow() {
      screen.rerender(rows(++version));
    }
  }

  /** A page of HtmlUnit's alone. */
  @State(Scope.Thread)
  public static class BarePage {
    private WebClient client;
    private HtmlPage page;

    @Setup
    public void open() throws IOException {
      client = new WebClient(BrowserVersion.CHROME, false, null, -1);
      page = client.loadHtmlCodeIntoCurrentWindow("<!doctype html><body>");
    }

    @TearDown
    public void close() {
      client.close();
    }

    private DomElement element(String tag, DomNode... children) {
      DomElement element = page.createElement(tag);
      for (DomNode child : children) {
        element.appendChild(child);
      }
      return element;
    }

    private DomElement element(String tag, String text) {
      return element(tag, (DomNode) page.createTextNode(text));
    }
  }

  @Benchmark
  public void rowsCreate() {
    try (Screen screen = render(rows(0))) {
      assertEquals(ROWS, screen.page().querySelectorAll("tr").size());
    }
  }

  @Benchmark
  public void rowsUpdate(Mounted table) {
    table.changeEveryTenthRow();
    assertEquals("row 0 v" + table.version, table.firstLabel.getTextContent());
  }

  @Benchmark
  public void roleQuery(Mounted table) {
    table.changeEveryTenthRow();
    assertEquals("Delete 777", table.screen.get(byRole(Role.BUTTON).named("Delete 777")).text());
  }

  @Benchmark
  public void floor(BarePage bare) {
    DomElement body = bare.element("tbody");
    for (int id = 0; id < ROWS; id++) {
      body.appendChild(
          bare.element(
              "tr",
              bare.element("td", Integer.toString(id)),
              bare.element("td", rowLabel(id, 0)),
              bare.element("td", bare.element("button", "Delete " + id))));
    }
    DomElement table = bare.element("table", body);
    bare.page.getBody().appendChild(table);
    assertEquals(ROWS, bare.page.querySelectorAll("tr").size());
    table.remove();
  }
}
