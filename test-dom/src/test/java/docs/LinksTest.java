package docs;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

/** Keeps the manual's links to its own files and headings whole. */
class LinksTest {
  private static final Pattern FENCED_CODE = Pattern.compile("(?ms)^ *```.*?^ *```");
  private static final Pattern LINK = Pattern.compile("]\\(([^)#:\\s]*)(?:#([^)\\s]*))?\\)");
  private static final Pattern HEADING = Pattern.compile("(?m)^#+ (.*)$");

  @Test
  void everyLinkLeadsToAFileAndAHeading() throws IOException {
    List<String> broken = new ArrayList<>();
    for (Path page : Manual.pages()) {
      String prose = withoutCode(Files.readString(page)).replaceAll("`[^`\\n]*`", "");
      for (MatchResult link : LINK.matcher(prose).results().toList()) {
        Path target = link.group(1).isEmpty() ? page : page.resolveSibling(link.group(1));
        String anchor = link.group(2);
        if (!Files.exists(target)
            || (anchor != null && !anchors(Files.readString(target)).contains(anchor))) {
          broken.add(Manual.ROOT.relativize(page) + ": " + link.group().substring(1));
        }
      }
    }
    assertThat(broken).as("broken links").isEmpty();
  }

  @Test
  void anAnchorIsItsHeadingInLowerCaseWithoutPunctuation() {
    assertThat(anchors("# Kotlin's forms\n```sh\n# a comment\n```\n### Inside `html { }`\n"))
        .containsExactly("kotlins-forms", "inside-html--");
  }

  /** The anchors that GitHub gives a page's headings. */
  private static List<String> anchors(String page) {
    return HEADING
        .matcher(withoutCode(page))
        .results()
        .map(heading -> heading.group(1).toLowerCase(Locale.ROOT))
        .map(heading -> heading.replaceAll("[^\\p{L}\\p{N}_ -]", "").replace(' ', '-'))
        .toList();
  }

  private static String withoutCode(String page) {
    return FENCED_CODE.matcher(page).replaceAll("");
  }
}
