package lts.dist;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import com.tngtech.archunit.library.dependencies.SlicesRuleDefinition;
import java.lang.module.ModuleDescriptor;
import java.lang.module.ModuleFinder;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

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
        "model,api linalg,model model.subset model.table",
        "io,model,io",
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
    void noPackagesFormACycle() {
        List<Path> folders = Stream.of(
                        "api",
                        "linalg",
                        "search",
                        "heuristics",
                        "exact",
                        "scale",
                        "model",
                        "io",
                        "cli",
                        "testkit",
                        "spark",
                        "bench")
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
