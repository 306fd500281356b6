package dev.hookline.test.dom;

import dev.hookline.test.dom.internal.audit.Audit;
import dev.hookline.test.dom.internal.audit.Finding;
import dev.hookline.test.dom.internal.audit.Rule;
import dev.hookline.test.dom.internal.tree.TreeElement;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What an {@linkplain Searchable#audit(AuditOptions) audit} leaves out. Immutable, and usable on
 * any screen.
 *
 * <pre>{@code
 * AuditOptions known = AuditOptions.all().withoutRules("page-zoom").without(byTestId("advert"));
 * assertThat(screen).passesAudit(known);
 * }</pre>
 */
public final class AuditOptions {
  private static final AuditOptions ALL = new AuditOptions(Set.of(), List.of());

  private final Set<Rule> rulesLeftOut;
  private final List<Finder> partsLeftOut;

  private AuditOptions(Set<Rule> rulesLeftOut, List<Finder> partsLeftOut) {
    this.rulesLeftOut = rulesLeftOut;
    this.partsLeftOut = partsLeftOut;
  }

  /** Every rule, on every element. */
  public static AuditOptions all() {
    return ALL;
  }

  /**
   * Also leaves out these rules.
   *
   * @param rules each a {@linkplain Violation#rule name} or an {@linkplain Violation#actRule id}
   * @throws IllegalArgumentException if one is neither
   */
  public AuditOptions withoutRules(String... rules) {
    Set<Rule> more = new TreeSet<>(rulesLeftOut);
    for (String name : rules) {
      more.add(Rule.named(name));
    }
    return new AuditOptions(more, partsLeftOut);
  }

  /**
   * Also leaves out each element on the screen that the finder matches, hidden or not, with all
   * that is in it. There need be no match.
   */
  public AuditOptions without(Finder part) {
    List<Finder> more = new ArrayList<>(partsLeftOut);
    more.add(Objects.requireNonNull(part, "The finder is null."));
    return new AuditOptions(rulesLeftOut, more);
  }

  /** Does the work of {@link Searchable#audit(AuditOptions)}. */
  List<Violation> audit(Searchable place) {
    TreeElement top = ScreenSearch.top(place);
    Session session =
        place instanceof PageElement inside ? inside.session : ((Screen) place).session;
    List<Finding> found = place instanceof Screen ? Audit.of(session.page()) : Audit.of(top);
    if (found.isEmpty()) {
      return List.of();
    }
    List<TreeElement> parts =
        partsLeftOut.stream()
            .flatMap(part -> new ScreenSearch(session, part.includingHidden(), null).all().stream())
            .map(match -> match.element)
            .toList();
    return found.stream()
        .filter(finding -> !rulesLeftOut.contains(finding.rule()))
        .filter(finding -> parts.stream().noneMatch(finding::isIn))
        .map(finding -> new Violation(session, finding))
        .toList();
  }

  /** Options are equal if they leave out the same rules, and hold the very same finders. */
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof AuditOptions that
        && rulesLeftOut.equals(that.rulesLeftOut)
        && partsLeftOut.equals(that.partsLeftOut);
  }

  @Override
  public int hashCode() {
    return Objects.hash(rulesLeftOut, partsLeftOut);
  }

  @Override
  public String toString() {
    return Stream.concat(
            rulesLeftOut.stream().map(rule -> ", without " + rule),
            partsLeftOut.stream().map(part -> ", without any " + part))
        .collect(Collectors.joining("", "all rules", ""));
  }
}
