package lts.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options of the commands that search subsets of rows. */
final class SubsetOptions {
    @Option(
            names = "--columns",
            paramLabel = "A,B",
            order = 1,
            description = "The columns, or arithmetic such as log(x). Default: all that hold numbers.")
    List<String> columns = new ArrayList<>();

    @Option(
            names = "--solver",
            paramLabel = "ID",
            order = 3,
            description = "The subset minimizer: iterated (the default) or relaxation.")
    @Nullable
    String minimizer;

    @Option(
            names = "--report",
            paramLabel = "OUT.html",
            order = 22,
            description = "Write a page with the summary and a plot.")
    @Nullable
    Path report;

    @Mixin
    WhereOption where = new WhereOption();

    @Mixin
    LabelOption label = new LabelOption();
}
