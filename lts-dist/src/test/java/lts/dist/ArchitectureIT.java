package lts.dist;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.tngtech.archunit.base.DescribedPredicate;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import com.tngtech.archunit.lang.syntax.ArchRuleDefinition;
import com.tngtech.archunit.library.dependencies.SlicesRuleDefinition;
import java.io.IOException;
import java.lang.module.ModuleDescriptor;
import java.lang.module.ModuleFinder;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ArchitectureIT {
    private static Path classes(String module) {
        return Installation.ROOT.resolve("lts-" + module + "/target/classes");
    }

    private static Set<String> words(String text) {
        return text == null
                ? Set.of()
                : Stream.of(text.split(" ")).map(word -> "lts." + word).collect(Collectors.toSet());
    }

    @ParameterizedTest
    @CsvSource({
        "api,,api",
        "linalg,,",
        "search,api linalg,search search.step",
        "heuristics,api linalg search,",
        "exact,api linalg search,",
        "scale,api linalg search,",
        "sparse,search,",
        "curves,search,",
        "glm,linalg search,",
        "table,api,model.table",
        "model,api linalg table,model model.subset",
        "io,linalg model,io",
        "cli,io,",
        "testkit,api,testkit"
    })
    void aModuleRequiresAndExportsOnlyWhatItMay(String name, String requires, String exports) {
        ModuleDescriptor module =
                ModuleFinder.of(classes(name)).find("lts." + name).orElseThrow().descriptor();
        Set<String> required =
                module.requires().stream().map(ModuleDescriptor.Requires::name).collect(Collectors.toSet());
        assertFalse(required.contains("jdk.incubator.vector"), "users would inherit the incubator warning");
        assertEquals(
                words(requires),
                required.stream().filter(each -> each.startsWith("lts.")).collect(Collectors.toSet()));
        assertEquals(
                words(exports),
                module.exports().stream()
                        .filter(each -> !each.isQualified())
                        .map(ModuleDescriptor.Exports::source)
                        .collect(Collectors.toSet()));
        if (name.equals("api")) {
            assertEquals(Set.of("java.base", "org.jspecify"), required);
        }
    }

    @Test
    void aProgramThatRequiresTheModelReadsTheTable() {
        ModuleDescriptor model = ModuleFinder.of(classes("model"))
                .find("lts.model")
                .orElseThrow()
                .descriptor();
        assertTrue(model.requires().stream()
                .anyMatch(each -> each.name().equals("lts.table")
                        && each.modifiers().contains(ModuleDescriptor.Requires.Modifier.TRANSITIVE)));
    }

    @ParameterizedTest
    @ValueSource(strings = {"api", "linalg", "search"})
    void sparseLtsAndCurvesGetNothingThatAThirdPartyLacks(String name) {
        for (ModuleDescriptor.Exports exported : ModuleFinder.of(classes(name))
                .find("lts." + name)
                .orElseThrow()
                .descriptor()
                .exports()) {
            assertFalse(exported.targets().contains("lts.sparse"), exported.source());
            assertFalse(exported.targets().contains("lts.curves"), exported.source());
        }
    }

    /** Only the design, and the engine that the request picks, know which class they have. */
    @Test
    void noStageAfterTheDesignAsksForTheKindOrTheFamily() {
        JavaClasses model = new ClassFileImporter().importPath(classes("model"));
        String[] stages = Stream.of("solve", "anomaly", "finish", "errors", "judge", "compare", "pipeline")
                .map(name -> "lts.model." + name)
                .toArray(String[]::new);
        DescribedPredicate<JavaClass> variants = DescribedPredicate.describe(
                "are one kind or family",
                type -> !type.isInterface()
                        && (type.isAssignableTo("lts.model.design.ModelKind")
                                || type.isAssignableTo("lts.model.family.Family")));
        assertTrue(model.stream().filter(variants).count() >= 5, "the kinds have moved");
        ArchRuleDefinition.noClasses()
                .that()
                .resideInAnyPackage(stages)
                .should()
                .dependOnClassesThat(variants)
                .orShould()
                .accessField("lts.model.design.ModelKind", "LINEAR")
                .orShould()
                .accessField("lts.model.family.Family", "GAUSSIAN")
                .orShould()
                .callMethod("lts.model.design.ModelKind", "predictor")
                .check(model);
        ArchRuleDefinition.noClasses()
                .that()
                .resideInAnyPackage(stages)
                .and()
                .doNotImplement("lts.model.solve.Engine")
                .and()
                .areNotInterfaces()
                .should()
                .accessField("lts.model.request.Choice", "CURVE")
                .orShould()
                .accessField("lts.model.request.Choice", "ABSORBED")
                .orShould()
                .dependOnClassesThat()
                .areAssignableTo("lts.model.statistics.LinearisedCurve")
                .check(model);
    }

    @Test
    void theViewsOfAFitDoNotDependOnIt() {
        ArchRuleDefinition.noClasses()
                .that()
                .haveNameMatching("lts\\.model\\.(\\w+Summary|FitFields|Diagnostics|Anomalies|Coefficient)")
                .should()
                .dependOnClassesThat()
                .haveFullyQualifiedName("lts.model.Fit")
                .check(new ClassFileImporter().importPath(classes("model")));
    }

    @Test
    void everyPackageSaysWhatItIsFor() throws IOException {
        try (DirectoryStream<Path> modules = Files.newDirectoryStream(Installation.ROOT, "lts-*")) {
            for (Path module : modules) {
                Path sources = module.resolve("src/main/java/lts");
                try (Stream<Path> files = Files.exists(sources) ? Files.walk(sources) : Stream.empty()) {
                    files.filter(Files::isRegularFile)
                            .map(file -> file.resolveSibling("package-info.java"))
                            .forEach(info -> assertTrue(Files.exists(info), info + " is missing"));
                }
            }
        }
    }

    @Test
    void noPackagesFormACycle() {
        List<Path> folders = Stream.of(
                        "api",
                        "linalg",
                        "search",
                        "heuristics",
                        "exact",
                        "scale",
                        "sparse",
                        "curves",
                        "glm",
                        "table",
                        "model",
                        "io",
                        "cli",
                        "testkit")
                .map(ArchitectureIT::classes)
                .toList();
        SlicesRuleDefinition.slices()
                .matching("lts.(**)")
                .should()
                .beFreeOfCycles()
                .check(new ClassFileImporter()
                        .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
                        .importPaths(folders));
    }
}
