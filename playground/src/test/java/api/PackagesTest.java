package api;

import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import org.junit.jupiter.api.Test;

/** Stands in the last module, which sees the classes of all five. */
class PackagesTest {
  @Test
  void noPackagesDependOnEachOtherInACycle() {
    var classes =
        new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
            .withImportOption(location -> !location.contains("/browser-test-classes/"))
            .importPackages("dev.hookline");
    slices().matching("dev.(**)").should().beFreeOfCycles().check(classes);
  }
}
