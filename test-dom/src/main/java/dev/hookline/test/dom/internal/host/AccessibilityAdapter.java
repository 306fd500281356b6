package dev.hookline.test.dom.internal.host;

import dev.hookline.test.dom.internal.audit.Audit;
import dev.hookline.test.dom.internal.page.Page;
import dev.hookline.test.dom.internal.snapshot.AccessibilityTree;
import dev.hookline.test.dom.internal.snapshot.TreeFormat;
import java.util.List;

/** Asks the code behind a test's snapshots and audits. */
record AccessibilityAdapter(Page page) implements HostedAccessibility {
  @Override
  public List<Line> tree() {
    return AccessibilityTree.linesOf(page.body(), TreeFormat.full()).stream()
        .map(line -> new Line(line.depth(), line.text(), new ElementAdapter(line.element())))
        .toList();
  }

  @Override
  public List<Violation> audit() {
    return Audit.of(page.body()).stream()
        .map(
            found ->
                new Violation(
                    found.rule().toString(),
                    found.describeElement(),
                    found.problem(),
                    found.fix(),
                    new ElementAdapter(found.element())))
        .toList();
  }
}
