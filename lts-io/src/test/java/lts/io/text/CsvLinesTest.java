package lts.io.text;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.DoubleStream;
import lts.model.table.Variable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CsvLinesTest {
    private static List<String> lines(int rows, int threads, CsvLines.Row spelling) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        CsvLines.write(rows, 50, threads, "\r\n", spelling, (bytes, length) -> out.write(bytes, 0, length));
        return out.toString(StandardCharsets.UTF_8).lines().toList();
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 3})
    void numbersComeInOrderAsTheirVariablesSpellThemAndReadBack(int threads) throws IOException {
        SplittableRandom random = new SplittableRandom(threads);
        double[] values = DoubleStream.concat(
                        DoubleStream.of(
                                0,
                                -0.0,
                                1e-4,
                                9.9999e-5,
                                0.1,
                                1,
                                1000,
                                1e15,
                                1e15 - 1,
                                1e15 - 0.5,
                                0.1 + 0.2,
                                0.001,
                                0.01,
                                10,
                                1e14,
                                Math.nextDown(1.0),
                                Math.nextDown(0.001),
                                0.999999999999999,
                                Double.MAX_VALUE,
                                Double.NEGATIVE_INFINITY),
                        DoubleStream.generate(() -> BigDecimal.valueOf(
                                                random.nextLong() >> random.nextInt(64), random.nextInt(-2, 22))
                                        .doubleValue())
                                .limit(30_000))
                .toArray();
        List<String> lines = lines(values.length, threads, (row, line) -> {
            line.datum(values[row]);
            line.number(values[row], false, "");
        });
        assertEquals(values.length, lines.size());
        for (int i = 0; i < values.length; i++) {
            String[] cells = lines.get(i).split(",", -1);
            assertEquals(Variable.spell(values[i]), cells[0]);
            assertEquals(values[i], Double.parseDouble(cells[1]));
        }
    }

    @Test
    void textIsQuotedWhereItMustBe() throws IOException {
        assertEquals(
                List.of("\"#1\",#2,,é,\"a,\"\"b\",\"c", "d\""),
                lines(
                        1,
                        2,
                        (row, line) ->
                                List.of("#1", "#2", "", "é", "a,\"b", "c\nd").forEach(line::text)));
    }

    @Test
    void aFullDiskIsReportedAsItself() {
        assertEquals(
                "full",
                assertThrows(
                                IOException.class,
                                () -> CsvLines.write(
                                        100_000, 1, 2, "\n", (row, line) -> line.datum(row), (bytes, length) -> {
                                            throw new IOException("full");
                                        }))
                        .getMessage());
    }
}
