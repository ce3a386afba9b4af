package lts.spark;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.lang.syntax.ArchRuleDefinition;
import com.tngtech.archunit.library.dependencies.SlicesRuleDefinition;
import org.junit.jupiter.api.Test;

/** This module has no descriptor to hold it to account. */
class SparkArchitectureTest {
    private static final JavaClasses CLASSES = new ClassFileImporter().importPath("target/classes");

    @Test
    void sparkKnowsNoSolverModule() {
        ArchRuleDefinition.noClasses()
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage(
                        "lts.heuristics..",
                        "lts.exact..",
                        "lts.scale..",
                        "lts.sparse..",
                        "lts.curves..",
                        "lts.glm..",
                        "lts.io..",
                        "lts.cli..")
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
