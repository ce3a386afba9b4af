package lts.model.judge;

import java.util.List;
import java.util.stream.IntStream;
import lts.api.Notice;
import lts.model.design.Design;
import lts.model.design.Diagnostic;
import lts.model.finish.Finished;
import lts.model.text.Words;

/** Warns of the rows in which a fitted curve has no value. */
final class UndefinedRows {
    private UndefinedRows() {}

    static List<Notice> of(Finished fit) {
        Design design = fit.design();
        int[] rows = design.rows()
                .inTable(IntStream.range(0, design.kind().has(Diagnostic.UNDEFINED_ROWS) ? design.n() : 0)
                        .filter(i -> !Double.isFinite(fit.residuals()[i]))
                        .toArray());
        return rows.length == 0
                ? List.of()
                : List.of(Notice.warning(
                                "undefined",
                                "the fitted curve is undefined or infinite in " + Words.count(rows.length, "row") + " ("
                                        + Words.rows(rows, design.table()::rowName) + "), which it therefore rejects")
                        .withRows(rows));
    }
}
