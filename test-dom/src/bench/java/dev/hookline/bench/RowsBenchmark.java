package dev.hookline.bench;

import static dev.hookline.Hooks.useState;
import static dev.hookline.element.ElementHooks.useProp;
import static dev.hookline.html.Html.*;
import static dev.hookline.test.dom.DomTests.*;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.hookline.Setter;
import dev.hookline.element.Component;
import dev.hookline.element.Prop;
import dev.hookline.html.Node;
import dev.hookline.test.dom.PageElement;
import dev.hookline.test.dom.Role;
import dev.hookline.test.dom.Screen;
import java.io.IOException;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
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
  /** The growth measurements run the same workloads with more. */
  private static final int ROWS = Integer.getInteger("rows", 1000);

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
    return rows(version, false);
  }

  private static Node rows(int version, boolean reversed) {
    Node[] rows = new Node[ROWS];
    for (int id = 0; id < ROWS; id++) {
      rows[reversed ? ROWS - 1 - id : id] =
          ROW.with(ID, id).with(LABEL, rowLabel(id, version)).key(id);
    }
    return table(tbody(rows));
  }

  private static Node rowsUnderClass(int version) {
    return div(rows(version)).attr("class", "v" + version);
  }

  /** A table that stays mounted. */
  @State(Scope.Thread)
  public static class Mounted {
    Screen screen;
    int version;

    @Setup
    public void mount() {
      screen = open();
    }

    @TearDown
    public void unmount() {
      screen.close();
    }

    Screen open() {
      return render(rows(0));
    }

    void changeEveryTenthRow() {
      screen.rerender(rows(++version));
    }

    void findButton() {
      assertEquals("Delete 777", screen.get(byRole(Role.BUTTON).named("Delete 777")).text());
    }
  }

  /** A table in an element with a class. */
  public static class UnderClass extends Mounted {
    @Override
    Screen open() {
      return render(rowsUnderClass(0));
    }
  }

  /** A table of which the test holds one node. */
  public static class WithCell extends Mounted {
    private DomNode firstLabel;

    @Override
    Screen open() {
      Screen opened = super.open();
      firstLabel = opened.page().querySelectorAll("td").get(1);
      return opened;
    }
  }

  /** A table in which one row has state of its own. */
  @State(Scope.Thread)
  public static class WithLeaf {
    private Screen screen;
    private PageElement cell;
    private Setter<Integer> setter;
    private int count;

    @Setup
    public void mount() {
      Component leaf =
          Component.hostless("Leaf")
              .render(
                  () -> {
                    var state = useState(0);
                    setter = state.setter();
                    return tr(td(state.get().toString()).id("leaf"));
                  });
      Node others =
          each(
              IntStream.range(1, ROWS).boxed().toList(),
              id -> id == ROWS / 2 ? leaf : ROW.with(ID, id).key(id));
      screen = render(table(tbody(others)));
      cell = screen.get(byCss("#leaf"));
    }

    @TearDown
    public void unmount() {
      screen.close();
    }
  }

  /** The same table from Kotlin, which is compiled after this class and so is found by name. */
  @State(Scope.Thread)
  public static class InKotlin {
    private IntFunction<?> table;

    @Setup
    public void load() throws ReflectiveOperationException {
      table =
          Class.forName("dev.hookline.bench.KotlinRows")
              .asSubclass(IntFunction.class)
              .getConstructor()
              .newInstance();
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
    create(rows(0));
  }

  @Benchmark
  public void rowsKotlin(InKotlin kotlin) {
    create((Node) kotlin.table.apply(ROWS));
  }

  private static void create(Node table) {
    try (Screen screen = render(table)) {
      assertEquals(ROWS, screen.page().querySelectorAll("tr").size());
    }
  }

  @Benchmark
  public void rowsUpdate(WithCell table) {
    table.changeEveryTenthRow();
    assertEquals("row 0 v" + table.version, table.firstLabel.getTextContent());
  }

  @Benchmark
  public void roleQuery(Mounted table) {
    table.changeEveryTenthRow();
    table.findButton();
  }

  @Benchmark
  public void roleQueryChanged(UnderClass table) {
    table.screen.rerender(rowsUnderClass(++table.version));
    table.findButton();
  }

  @Benchmark
  public void rowsReverse(WithCell table) {
    boolean reversed = ++table.version % 2 == 1;
    table.screen.rerender(rows(0, reversed));
    assertEquals(reversed, table.firstLabel.getParentNode().getNextSibling() == null);
  }

  @Benchmark
  public void leafUpdate(WithLeaf table) {
    table.setter.accept(++table.count);
    assertEquals(Integer.toString(table.count), table.cell.text());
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
