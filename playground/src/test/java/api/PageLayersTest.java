package api;

import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAPackage;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Holds test-dom's packages to the layers that docs/architecture.md describes. */
class PageLayersTest {
  private static final String DOM = "dev.hookline.test.dom";
  private static final String TREE = DOM + ".internal.tree";
  private static final List<String> LOWEST_FIRST =
      List.of("tree", "url", "regex", "events", "forms", "style", "focus", "window", "page");
  private static final JavaClasses CLASSES =
      new ClassFileImporter()
          .withImportOption(new ImportOption.DoNotIncludeTests())
          .importPackages(DOM);

  @Test
  void eachLayerUsesOnlyThoseBelowIt() {
    var forbidden = resideInAPackage(DOM + "..");
    for (String name : LOWEST_FIRST) {
      String layer = DOM + ".internal." + name + "..";
      forbidden = forbidden.and(resideInAPackage(layer).negate());
      noClasses()
          .that()
          .resideInAPackage(layer)
          .should()
          .dependOnClassesThat(forbidden)
          .check(CLASSES);
    }
  }

  @Test
  void onlyTheTreeAndTheTwoClassesThatHandOutNodesNameHtmlUnit() {
    assertThat(outsideTheTree())
        .filteredOn(
            type ->
                type.getDirectDependenciesFromSelf().stream()
                    .anyMatch(use -> isHtmlUnit(use.getTargetClass())))
        .extracting(JavaClass::getSimpleName)
        .containsExactlyInAnyOrder("Screen", "PageElement");
  }

  @Test
  void onlyNodeAndPageGetHtmlUnitsObjectsFromTheTree() {
    assertThat(
            outsideTheTree().stream()
                .flatMap(type -> type.getMethodCallsFromSelf().stream())
                .filter(
                    call ->
                        isHtmlUnit(call.getTarget().getRawReturnType())
                            || isHtmlUnit(call.getTargetOwner()))
                .map(call -> call.getOrigin().getFullName()))
        .containsExactlyInAnyOrder(DOM + ".Screen.page()", DOM + ".PageElement.node()");
  }

  private static List<JavaClass> outsideTheTree() {
    return CLASSES.stream().filter(type -> !type.getPackageName().equals(TREE)).toList();
  }

  private static boolean isHtmlUnit(JavaClass type) {
    return type.getPackageName().startsWith("org.htmlunit");
  }
}
