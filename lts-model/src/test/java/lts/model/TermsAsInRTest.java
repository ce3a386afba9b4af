package lts.model;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import lts.model.table.Table;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Names, coefficients and predictions of R 4.2's lm, which reference.R wrote. Both tables have missing cells, and the new
 * rows lie on breaks and beyond the boundary knots.
 */
class TermsAsInRTest {
    private static final Path FILES = Path.of("src/test/resources/lts/model/terms");
    static final Table FITTED = Examples.table(FILES.resolve("fitted.csv"));
    static final Table NEW = Examples.table(FILES.resolve("new.csv"));

    static Stream<Arguments> references() throws IOException {
        List<String> lines = Files.readAllLines(FILES.resolve("reference.tsv"));
        return IntStream.range(0, lines.size() / 4)
                .mapToObj(i -> Arguments.of(lines.subList(4 * i, 4 * i + 4).toArray()));
    }

    private static void assertClose(String expected, double[] actual) {
        String[] cells = expected.split("\t", -1);
        assertEquals(cells.length, actual.length);
        for (int i = 0; i < cells.length; i++) {
            double wanted = cells[i].startsWith("N") ? Double.NaN : Double.parseDouble(cells[i]);
            assertEquals(wanted, actual[i], Double.isNaN(wanted) ? 0 : 1e-8 * (1e-3 + Math.abs(wanted)), "at " + i);
        }
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("references")
    void aFormulaGivesWhatRGives(String formula, String names, String coefficients, String predictions) {
        Fit fit = RobustRegression.create().withAlpha(1).fit(FITTED, formula);
        assertEquals(names, String.join("\t", fit.model().coefficients().keySet()), formula);
        assertClose(coefficients, FitTest.each(fit, Coefficient::estimate));
        Model saved = Model.fromMap(fit.model().toMap());
        if (!predictions.isEmpty()) {
            assertClose(predictions, saved.predict(NEW));
        }
        for (int row = 0; row < FITTED.rows(); row++) {
            if (!Double.isNaN(fit.fitted()[row])) {
                assertEquals(fit.fitted()[row], saved.predict(FITTED.select(row))[0], 1e-9, formula);
            }
        }
    }
}
