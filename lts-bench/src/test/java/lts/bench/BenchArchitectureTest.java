package lts.bench;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.lang.syntax.ArchRuleDefinition;
import com.tngtech.archunit.library.dependencies.SlicesRuleDefinition;
import org.junit.jupiter.api.Test;

/** This module has no descriptor to hold it to account. */
class BenchArchitectureTest {
    private static final JavaClasses CLASSES = new ClassFileImporter().importPath("target/classes");

    @Test
    void theBenchmarksFastLtsUsesOnlyTheExportedApi() {
        ArchRuleDefinition.classes()
                .that()
                .haveNameMatching("lts.bench.race.ToolkitLts.*")
                .should()
                .onlyDependOnClassesThat()
                .resideInAnyPackage("java..", "lts.bench.race", "lts.api", "lts.search", "lts.search.step")
                .check(CLASSES);
    }

    @Test
    void noPackagesFormACycle() {
        SlicesRuleDefinition.slices()
                .matching("lts.(**)")
                .should()
                .beFreeOfCycles()
                .check(CLASSES);
    }
}
