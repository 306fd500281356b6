package dev.hookline.test.dom.internal.explore;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** The controls that an exploration has seen and used, each kind once. */
public final class Reach {
  private final Map<Long, String> seen = new LinkedHashMap<>();
  private final Set<Long> used = new HashSet<>();
  private final Set<Long> screens = new HashSet<>();

  /** Looks for hidden controls too, but only once for each set of shown ones. */
  public void see(Survey survey) {
    if (screens.add(survey.sight().layout())) {
      for (Control control : survey.controlsInMarkup()) {
        seen.computeIfAbsent(control.place().kind(), kind -> survey.describeKind(control));
      }
    }
  }

  public void use(Control control, Survey survey) {
    if (used.add(control.place().kind())) {
      seen.computeIfAbsent(control.place().kind(), kind -> survey.describeKind(control));
    }
  }

  public List<String> used() {
    return seen.entrySet().stream()
        .filter(kind -> used.contains(kind.getKey()))
        .map(Map.Entry::getValue)
        .distinct()
        .toList();
  }

  public List<String> unreached() {
    Set<String> reached = new HashSet<>(used());
    return seen.values().stream().filter(name -> !reached.contains(name)).distinct().toList();
  }
}
