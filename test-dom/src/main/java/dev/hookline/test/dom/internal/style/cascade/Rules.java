package dev.hookline.test.dom.internal.style.cascade;

import dev.hookline.internal.css.CssNode.Declaration;
import dev.hookline.test.dom.internal.style.cascade.ParsedSheet.Registration;
import dev.hookline.test.dom.internal.style.cascade.ParsedSheet.Scope;
import dev.hookline.test.dom.internal.style.selector.Selector;
import dev.hookline.test.dom.internal.style.sheet.MissingSheet;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The sheets that are in force in one tree. Making this takes no time for each of their rules. */
final class Rules {
  /** A shared sheet with its place in this tree, and its media rules and layers by number. */
  static final class Applied {
    private final ParsedSheet sheet;
    private final int position;
    private final boolean[] media;
    private final List<Layer> layers;

    Applied(ParsedSheet sheet, int position, Device device, List<Layer> layers) {
      this.sheet = sheet;
      this.position = position;
      this.media = sheet.mediaOn(device);
      this.layers = layers;
    }
  }

  /** A declaration under a selector that an element may match. */
  record Candidate(RuleIndex.Entry entry, Layer layer, int sheet) {
    /** Orders those of one importance. */
    static final Comparator<Candidate> STRONGEST_FIRST =
        Comparator.<Candidate>comparingInt(
                it -> it.declaration().important() ? -it.layer.rank() : it.layer.rank())
            .thenComparingLong(it -> it.selector().specificity())
            .thenComparingInt(Candidate::sheet)
            .thenComparingInt(it -> it.entry.declared().order())
            .reversed();

    Selector selector() {
      return entry.selector();
    }

    Declaration declaration() {
      return entry.declared().declaration();
    }

    /** The queries of each {@code @container} rule around it. */
    List<List<ContainerQuery>> containers() {
      return entry.declared().scope().containers();
    }
  }

  private record Indexed(Applied applied, RuleIndex index) {}

  private final List<Applied> sheets;
  private final List<MissingSheet> missing;
  private final Map<String, Registration> registrations = new HashMap<>();
  private final Map<String, List<Indexed>> byProperty = new HashMap<>();

  Rules(List<Applied> all, List<MissingSheet> missing) {
    this.missing = missing;
    sheets = new ArrayList<>();
    for (Applied applied : all) {
      if (!applied.sheet.isEmpty()) {
        sheets.add(applied);
      }
      for (Registration registration : applied.sheet.registrations()) {
        if (applied.media[registration.media()]) {
          registrations.put(registration.property(), registration);
        }
      }
    }
  }

  boolean isEmpty() {
    return sheets.isEmpty();
  }

  List<MissingSheet> missing() {
    return missing;
  }

  @Nullable Registration registration(String property) {
    return registrations.get(property);
  }

  boolean declares(String property) {
    return !declaring(property).isEmpty();
  }

  /** The declarations of a property whose selectors the element may match, in no order. */
  List<Candidate> candidates(String property, String pseudoElement, ElementKeys subject) {
    List<Candidate> found = new ArrayList<>();
    for (Indexed sheet : declaring(property)) {
      Map<String, List<RuleIndex.Entry>> byKey = sheet.index.byKey(pseudoElement);
      if (byKey != null) {
        collect(byKey.get(RuleIndex.ANY), sheet.applied, subject, found);
        for (String key : subject.keys()) {
          collect(byKey.get(key), sheet.applied, subject, found);
        }
      }
    }
    return found;
  }

  private static void collect(
      @Nullable List<RuleIndex.Entry> entries,
      Applied sheet,
      ElementKeys subject,
      List<Candidate> found) {
    if (entries == null) {
      return;
    }
    for (RuleIndex.Entry entry : entries) {
      if (subject.mayMatch(entry.selector())) {
        Scope scope = entry.declared().scope();
        if (sheet.media[scope.media()]) {
          found.add(new Candidate(entry, sheet.layers.get(scope.layer()), sheet.position));
        }
      }
    }
  }

  private List<Indexed> declaring(String property) {
    List<Indexed> found = byProperty.get(property);
    if (found == null) {
      found = new ArrayList<>();
      for (Applied applied : sheets) {
        RuleIndex index = applied.sheet.declaring(property);
        if (index != null) {
          found.add(new Indexed(applied, index));
        }
      }
      byProperty.put(property, found);
    }
    return found;
  }
}
