package usage.report;

import dev.hookline.test.dom.Screen;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;

/** A report, read back from its file. */
record Written(String text, Document report) {
  static Written by(Screen screen) {
    return at(screen.writeReport());
  }

  static Written at(Path file) {
    try {
      String text = Files.readString(file);
      return new Written(text, Jsoup.parse(text));
    } catch (IOException error) {
      throw new UncheckedIOException(error);
    }
  }

  /** The last page of the first screen. */
  Document page() {
    return pages("section > .view iframe").get(0);
  }

  List<Document> pages(String frames) {
    return report.select(frames).stream().map(frame -> Jsoup.parse(frame.attr("srcdoc"))).toList();
  }

  List<String> sheets() {
    return report.select("template[id^=sheet]").stream().map(Element::wholeText).toList();
  }

  List<String> steps() {
    return report.select(".steps > ol > li > :first-child > span").eachText();
  }

  String textOf(String selector) {
    return report.select(selector).text();
  }
}
