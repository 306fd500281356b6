package dev.hookline.test.internal.report;

import static dev.hookline.test.internal.report.Markup.escape;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Base64;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** One self-contained HTML file that shows a test's harnesses, and its failure if it has one. */
public final class Report {
  private static final int LONGEST_NAME = 300;
  private static final int LONGEST_MESSAGE = 40_000;

  private static final String DOCUMENT =
      """
      <!doctype html>
      <html lang="en">
      <head>
      <meta charset="utf-8">
      <meta http-equiv="Content-Security-Policy" content="default-src 'none'; \
      script-src 'sha256-%s'; style-src 'unsafe-inline'; img-src data:; font-src data:; \
      base-uri 'none'; form-action 'none'">
      <meta name="viewport" content="width=device-width, initial-scale=1">
      <title>%s · Hookline</title>
      <link rel="icon" href="data:,">
      <style>%s</style>
      </head>
      <body>
      <header>%s<div><p>%s</p><h1>%2$s</h1></div><span class="brand">Hookline</span></header>
      <main>
      <noscript><p class="aside">Scripts are off, so the page is shown without its style sheets.</p></noscript>
      %s</main>
      %s<script type="module">%s</script>
      </body>
      </html>
      """;

  private static final String FAILURE =
      """
      <div class="panel failure"><h2>%s</h2><pre tabindex="0">%s</pre>
      <details><summary>Stack trace</summary><pre tabindex="0">%s</pre></details></div>
      """;

  private final TestName test;
  private final @Nullable Throwable failure;
  private final List<Exhibit> exhibits;
  private final int harnessesLeftOut;
  private final Mask mask;
  private final Budget budget = new Budget();
  private final SheetTable sheets;

  /** Takes the harnesses in the order in which to show them. */
  public Report(
      TestName test, @Nullable Throwable failure, List<Exhibit> exhibits, int harnessesLeftOut) {
    this.test = test;
    this.failure = failure;
    this.exhibits = exhibits;
    this.harnessesLeftOut = harnessesLeftOut;
    mask = new Mask(exhibits.stream().flatMap(exhibit -> exhibit.passwords().stream()).toList());
    sheets = new SheetTable(budget, mask);
  }

  /** Writes the file, prints its address, and returns its path. */
  public Path write() {
    // A parameterised test's name may hold a password too.
    List<String> names = test.path().stream().map(mask::inText).toList();
    try {
      Path file = ReportFiles.write(String.join(" ", names), test.id(), html(names));
      System.out.println("Hookline report: " + file.toUri());
      return file;
    } catch (IOException error) {
      throw new UncheckedIOException("Cannot write the report: " + error, error);
    }
  }

  private String html(List<String> names) throws IOException {
    String script = resource("report.js");
    int last = names.size() - 1;
    String content = (failure == null ? "" : failure(failure)) + sections();
    return DOCUMENT.formatted(
        sha256(script),
        escape(Budget.start(names.get(last), LONGEST_NAME)),
        resource("report.css"),
        failure == null
            ? "<span class=\"badge\">Snapshot</span>"
            : "<span class=\"badge failed\">Failed</span>",
        escape(Budget.start(String.join(" › ", names.subList(0, last)), LONGEST_NAME)),
        content,
        sheets.html(),
        script);
  }

  private String failure(Throwable thrown) {
    StringWriter stack = new StringWriter();
    thrown.printStackTrace(new PrintWriter(stack));
    String html =
        FAILURE.formatted(
            escape(thrown.getClass().getName()),
            log(Objects.requireNonNullElse(thrown.getMessage(), "").strip()),
            log(stack.toString()));
    budget.take(html); // It comes first, so it fits.
    return html;
  }

  private String log(String text) {
    return escape(Budget.start(mask.inLog(text), LONGEST_MESSAGE));
  }

  private String sections() {
    List<Section> sections =
        exhibits.stream().map(exhibit -> new Section(exhibit, budget, mask, sheets)).toList();
    sections.forEach(Section::addEssentials);
    sections.forEach(Section::addEarlierViews);
    StringBuilder html = new StringBuilder();
    String end = failure == null ? "When this was written" : "At the failure";
    for (int i = 0; i < sections.size(); i++) {
      html.append(sections.get(i).html(i + 1, sections.size(), end));
    }
    if (harnessesLeftOut > 0) {
      html.append("<p class=\"aside\">Earlier screens and hooks left out: ")
          .append(harnessesLeftOut)
          .append(".</p>\n");
    }
    return html.toString();
  }

  /** A browser reads each line break as LF before it checks a script's hash. */
  private static String resource(String name) throws IOException {
    try (InputStream in = Objects.requireNonNull(Report.class.getResourceAsStream(name), name)) {
      return new String(in.readAllBytes(), UTF_8).replace("\r\n", "\n");
    }
  }

  private static String sha256(String text) {
    try {
      byte[] digest = MessageDigest.getInstance("SHA-256").digest(text.getBytes(UTF_8));
      return Base64.getEncoder().encodeToString(digest);
    } catch (NoSuchAlgorithmException impossible) {
      throw new IllegalStateException("Every JDK has SHA-256.", impossible);
    }
  }
}
