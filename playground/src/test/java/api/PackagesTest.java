package api;

import static com.tngtech.archunit.base.DescribedPredicate.not;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.belongToAnyOf;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAnyPackage;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.tngtech.archunit.base.DescribedPredicate;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaMember;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.domain.properties.HasModifiers;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import com.tngtech.archunit.lang.ArchRule;
import dev.hookline.internal.engine.Root;
import dev.hookline.internal.engine.Scheduler;
import dev.hookline.internal.engine.SerialScheduler;
import dev.hookline.internal.engine.Workers;
import dev.hookline.internal.server.ServerRender;
import dev.hookline.internal.text.Unicode;
import dev.hookline.test.dom.internal.host.HostedPage;
import dev.hookline.test.internal.VirtualTime;
import dev.hookline.test.internal.code.Language;
import dev.hookline.test.internal.explore.SearchHost;
import dev.hookline.test.internal.inspect.Inspector;
import dev.hookline.test.internal.report.StepLog;
import dev.hookline.test.internal.text.ValueText;
import java.util.List;
import org.htmlunit.html.DomNode;
import org.junit.jupiter.api.Test;

/** Stands in the last module, which sees the classes of all five. */
class PackagesTest {
  private static final String PAGE_SEAM = HostedPage.class.getPackageName();
  private static final String INSPECTOR = Inspector.class.getPackageName();

  /** The other internal types that the playground may use, with the types nested in them. */
  private static final DescribedPredicate<JavaClass> SHARED_TOOLS =
      belongToAnyOf(
          Scheduler.class,
          SerialScheduler.class,
          Workers.class,
          VirtualTime.class,
          ServerRender.class,
          ValueText.class,
          Language.class,
          StepLog.class,
          SearchHost.class,
          Unicode.class);

  private static final DescribedPredicate<JavaClass> BEHIND_THE_SEAM =
      resideInAnyPackage("dev.hookline..internal..", "org.htmlunit..")
          .and(not(resideInAnyPackage(PAGE_SEAM, INSPECTOR)))
          .and(not(SHARED_TOOLS));

  private static final ArchRule STAYS_BEFORE_THE_SEAM =
      noClasses().should().dependOnClassesThat(BEHIND_THE_SEAM);

  private static final JavaClasses CLASSES =
      new ClassFileImporter()
          .withImportOption(new ImportOption.DoNotIncludeTests())
          .withImportOption(location -> !location.contains("/browser-test-classes/"))
          .importPackages("dev.hookline");

  @Test
  void noPackagesDependOnEachOtherInACycle() {
    slices().matching("dev.(**)").should().beFreeOfCycles().check(CLASSES);
  }

  @Test
  void thePlaygroundUsesOnlyTheSeam() {
    STAYS_BEFORE_THE_SEAM.check(CLASSES.that(resideInAnyPackage("dev.hookline.playground..")));
  }

  @Test
  void aHostThatReachesPastTheSeamFailsTheCheck() {
    JavaClasses host = new ClassFileImporter().importClasses(IntrusiveHost.class);
    assertThatThrownBy(() -> STAYS_BEFORE_THE_SEAM.check(host))
        .hasMessageContaining("engine.Root")
        .hasMessageContaining("DomNode")
        .hasMessageContaining("2 times");
  }

  @Test
  void thePagesSeamShowsNothingOfWhatIsBehindIt() {
    List<JavaMember> members =
        CLASSES.that(resideInAnyPackage(PAGE_SEAM)).stream()
            .filter(
                type ->
                    isPublic(type)
                        && type.getEnclosingClass().map(PackagesTest::isPublic).orElse(true))
            .flatMap(type -> type.getMembers().stream())
            .filter(PackagesTest::isPublic)
            .toList();
    assertThat(members)
        .isNotEmpty()
        .filteredOn(member -> member.getAllInvolvedRawTypes().stream().anyMatch(BEHIND_THE_SEAM))
        .isEmpty();
  }

  private static boolean isPublic(HasModifiers declaration) {
    return declaration.getModifiers().contains(JavaModifier.PUBLIC);
  }

  interface IntrusiveHost {
    HostedPage allowed(Scheduler scheduler);

    Root root();

    DomNode node();
  }
}
