package dev.hookline.internal.tokens;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.snakeyaml.engine.v2.api.LoadSettings;
import org.snakeyaml.engine.v2.events.AliasEvent;
import org.snakeyaml.engine.v2.events.DocumentStartEvent;
import org.snakeyaml.engine.v2.events.Event;
import org.snakeyaml.engine.v2.events.MappingEndEvent;
import org.snakeyaml.engine.v2.events.MappingStartEvent;
import org.snakeyaml.engine.v2.events.NodeEvent;
import org.snakeyaml.engine.v2.events.ScalarEvent;
import org.snakeyaml.engine.v2.events.SequenceEndEvent;
import org.snakeyaml.engine.v2.exceptions.Mark;
import org.snakeyaml.engine.v2.exceptions.MarkedYamlEngineException;
import org.snakeyaml.engine.v2.exceptions.ReaderException;
import org.snakeyaml.engine.v2.exceptions.YamlEngineException;
import org.snakeyaml.engine.v2.parser.ParserImpl;
import org.snakeyaml.engine.v2.scanner.StreamReader;

/** Reads entries from YAML's events, so that no value is ever converted to a type. */
final class YamlEntries {
  private static final String COLOR =
      "[ \\t]+(#(?:\\p{XDigit}{3,4}|\\p{XDigit}{6}|\\p{XDigit}{8}))(?![\\w-])";
  private static final Pattern LOST_COLOR = Pattern.compile(COLOR);
  private static final Pattern LOST_COLOR_IN_BRACES =
      Pattern.compile("[{,][^#\"'{,\\n]*[^#\"'{,\\s]" + COLOR);

  private static final Set<String> NULLS = Set.of("~", "null", "Null", "NULL");

  private final TokenLimits limits = new TokenLimits();
  private final Map<String, TokenEntry> anchors = new HashMap<>();
  private final Source source;
  private final int[] codePoints;
  private final Iterator<Event> events;

  private YamlEntries(Source source) {
    this.source = source;
    this.codePoints = source.text.codePoints().toArray();
    // With the whole text in one buffer, no surrogate pair is ever cut in two.
    LoadSettings settings = LoadSettings.builder().setBufferSize(source.text.length() + 1).build();
    this.events = new ParserImpl(settings, new StreamReader(settings, source.text));
  }

  static List<TokenEntry> read(Source source) {
    try {
      return new YamlEntries(source).stream();
    } catch (MarkedYamlEngineException malformed) {
      int line = lineOf(malformed.getProblemMark());
      Matcher color = LOST_COLOR_IN_BRACES.matcher(source.text);
      if (color.find() && source.lineAt(color.start()) <= line) {
        throw lostColor(color, source.at(source.lineAt(color.start())));
      }
      throw source
          .at(line)
          .error(
              "This is not valid YAML: " + malformed.getProblem() + ".",
              "Indent and separate with plain spaces, not tabs or no-break spaces, and put a value that has special characters in quotes.");
    } catch (ReaderException unreadable) {
      throw source
          .at(source.lineAt(source.text.indexOf(unreadable.getCodePoint())))
          .error(
              String.format("YAML does not allow the character U+%04X.", unreadable.getCodePoint()),
              "Remove it.");
    } catch (YamlEngineException malformed) {
      throw source
          .at(0)
          .error(
              "This is not valid YAML: " + malformed.getMessage(), "Save plain YAML 1.2 as UTF-8.");
    }
  }

  private List<TokenEntry> stream() {
    List<TokenEntry> entries = List.of();
    while (events.hasNext()) {
      if (events.next() instanceof DocumentStartEvent) {
        Event first = events.next();
        TokenEntry document = node(first, "The file", place(first), 0);
        if (document.value() != null && document.value().isEmpty()) {
          continue;
        }
        if (!document.isGroup() || !entries.isEmpty()) {
          throw place(first)
              .error(
                  "The tokens are not one group of keys.",
                  "Write one document of lines such as \"gap: 4px\".");
        }
        entries = document.children();
      }
    }
    return entries;
  }

  private TokenEntry node(Event event, String key, Place place, int depth) {
    TokenLimits.checkDepth(depth, place);
    if (event instanceof AliasEvent alias) {
      TokenEntry target = anchors.get(alias.getAlias().getValue());
      if (target == null) {
        throw place.error(
            "The alias *" + alias.getAlias() + " has no finished anchor before it.",
            "Define the anchor earlier, outside this group.");
      }
      return target.as(key, place);
    }
    TokenEntry entry;
    if (event instanceof ScalarEvent scalar) {
      entry = TokenEntry.value(key, place, text(scalar));
    } else if (event instanceof MappingStartEvent) {
      entry = TokenEntry.group(key, place, group(depth + 1));
    } else {
      entry = TokenEntry.list(key, place, items(depth + 1));
    }
    ((NodeEvent) event).getAnchor().ifPresent(anchor -> anchors.put(anchor.getValue(), entry));
    return entry;
  }

  private List<TokenEntry> group(int depth) {
    List<TokenEntry> own = new ArrayList<>();
    Map<String, TokenEntry> merged = new LinkedHashMap<>();
    for (Event event = events.next(); !(event instanceof MappingEndEvent); event = events.next()) {
      if (!(event instanceof ScalarEvent key)) {
        throw place(event)
            .error(
                "This key is not a plain name.",
                "Write a name, or a variation such as (size=small).");
      }
      TokenEntry entry = node(events.next(), key.getValue(), place(key), depth);
      if (entry.key().equals("<<")) {
        merge(entry, merged);
      } else {
        own.add(entry);
      }
    }
    own.forEach(entry -> merged.remove(entry.key()));
    own.addAll(0, merged.values());
    return own;
  }

  /** Of several groups that have a key, the first wins. */
  private void merge(TokenEntry entry, Map<String, TokenEntry> merged) {
    for (TokenEntry group : entry.isList() ? entry.children() : List.of(entry)) {
      if (!group.isGroup()) {
        throw entry
            .place()
            .error("Only groups can be merged with <<.", "Write <<: *a, or <<: [*a, *b].");
      }
      limits.countParts(group.children().size(), entry.place());
      group.children().forEach(inherited -> merged.putIfAbsent(inherited.key(), inherited));
    }
  }

  private List<TokenEntry> items(int depth) {
    List<TokenEntry> items = new ArrayList<>();
    for (Event event = events.next(); !(event instanceof SequenceEndEvent); event = events.next()) {
      items.add(node(event, String.valueOf(items.size()), place(event), depth));
    }
    return items;
  }

  private String text(ScalarEvent scalar) {
    if (scalar.getTag().isPresent() && !scalar.getTag().get().startsWith("tag:yaml.org")) {
      throw place(scalar)
          .error("YAML reads " + scalar.getTag().get() + " as a tag.", "Put the value in quotes.");
    }
    if (scalar.isPlain()) {
      int end = scalar.getEndMark().orElseThrow().getIndex();
      int stop = end;
      while (stop < codePoints.length && (codePoints[stop] == ' ' || codePoints[stop] == '\t')) {
        stop++;
      }
      int length = Math.min(stop + "#rrggbbaa ".length(), codePoints.length) - end;
      Matcher color = LOST_COLOR.matcher(new String(codePoints, end, length));
      if (color.lookingAt()) {
        throw lostColor(color, source.at(lineOf(scalar.getEndMark())));
      }
    }
    return isNull(scalar) ? "" : scalar.getValue();
  }

  private static boolean isNull(ScalarEvent scalar) {
    return scalar
        .getTag()
        .map(tag -> tag.endsWith(":null"))
        .orElse(scalar.isPlain() && NULLS.contains(scalar.getValue()));
  }

  private static IllegalArgumentException lostColor(Matcher color, Place place) {
    return place.error(
        "YAML reads the unquoted " + color.group(1) + " as a comment.",
        "Put the whole value in quotes, as in \""
            + color.group(1)
            + "\". If it is a comment, put a space after the #.");
  }

  private Place place(Event event) {
    return source.at(lineOf(event.getStartMark()));
  }

  private static int lineOf(Optional<Mark> mark) {
    return mark.map(found -> found.getLine() + 1).orElse(0);
  }
}
