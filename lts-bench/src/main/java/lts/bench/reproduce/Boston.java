package lts.bench.reproduce;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import lts.api.BadInputException;
import lts.api.Column;
import lts.api.Problem;
import lts.io.TableReader;
import lts.model.table.Table;

/** The housing data of Harrison and Rubinfeld (1978), as Critchley et al. use it: without the river dummy, at h = 260. */
final class Boston {
    private static final int ROWS = 506;
    private static final int REGRESSORS = 12;

    private Boston() {}

    static Problem read(Path file) {
        Table table = TableReader.create().read(file);
        List<Column> regressors = table.names().stream()
                .filter(name -> Stream.of("medv", "chas").noneMatch(name::equalsIgnoreCase))
                .map(name -> table.get(name).numbers())
                .toList();
        List<String> response =
                table.names().stream().filter("medv"::equalsIgnoreCase).toList();
        if (table.rows() != ROWS || regressors.size() != REGRESSORS || response.size() != 1) {
            throw new BadInputException("expected " + ROWS + " rows with the columns medv, " + REGRESSORS
                    + " regressors and perhaps chas, but " + file + " has " + table.rows() + " rows of "
                    + table.names());
        }
        return Problem.of(regressors, table.get(response.get(0)).numbers(), true)
                .withH(260);
    }
}
