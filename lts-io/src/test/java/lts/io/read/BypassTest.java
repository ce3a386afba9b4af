package lts.io.read;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertIterableEquals;

import java.io.BufferedInputStream;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.StringReader;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import lts.api.BadInputException;
import lts.model.table.Table;
import lts.model.table.Variable;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

/** Reading in blocks on several threads must give what FastCSV gives row by row. */
class BypassTest {
    private static final String[] ODD_CELLS = {
        "",
        "NA",
        "-",
        "abc",
        "007",
        "1e3",
        "1e",
        "-2.5E-3",
        "1e999",
        "0.12345678901234567",
        "1.2.3",
        "-.",
        "-0",
        ".5",
        "5.",
        "1234567890123456789",
        "-999",
        "Inf",
        " 4 ",
        "2,5",
        "1.234",
        "é",
        "5\" pipe",
        "\"a\"\"b\"",
        "\"\"",
        "\"x\ny\"",
        "\"1\r\n2|3|4\n5|6|7\r\"",
        "\"#q\"",
        "#N/A",
        "12%",
        "2023-01-05"
    };
    private static final String[] ODD_LINES = {
        "",
        "||",
        "# a comment",
        "#7|1|2",
        "Source: none",
        "* a note",
        "1|2",
        "8",
        "\"" + "1|2|3\n".repeat(150) + "\"|1|2",
        "1|2|3||"
    };
    private static final String[] FAULTS = {
        "1|2|3|4|5|6", "\"open|1|2", "\"a\"b|1|2", "a|b|c", "d|e|f", "# \"x|\"y\nz\"", "1|\"1,234\"|3", "1|\uffff|3"
    };

    private static String pick(SplittableRandom random, String... choices) {
        return choices[random.nextInt(choices.length)];
    }

    /** Returns a table of three columns in which oddities are rare or common, and begin early or late. */
    private static byte[] awkward(SplittableRandom random) {
        String end = pick(random, "\n", "\n", "\r\n", "\r");
        String mark = pick(random, ".", ".", ",");
        String separator = mark.equals(",") ? pick(random, ";", "\t") : pick(random, ",", ";", "\t", " ", ", ");
        int rarity = 1 << random.nextInt(3, 12);
        int calm = random.nextInt(2500);
        int rows = 2600 + random.nextInt(500);
        int fault = random.nextInt(2 * rows);
        StringBuilder text = new StringBuilder(
                pick(random, "a|b|c" + end, "a|b|c" + end, "a|b|c||" + end, "Title" + end + "a|b|c" + end, ""));
        for (int i = 0; i < rows; i++) {
            if (i == fault || (i > calm && random.nextInt(2 * rarity) == 0)) {
                text.append(pick(random, i == fault ? FAULTS : ODD_LINES)).append(pick(random, end, "\n"));
            }
            for (int j = 0; j < 3; j++) {
                text.append(
                        i > calm && random.nextInt(rarity) == 0
                                ? pick(random, ODD_CELLS)
                                : j == 2 && rows % 3 == 0
                                        ? "\"w" + random.nextInt(i + 1) + "\""
                                        : random.nextInt(-999, 999) + (i > calm ? mark + random.nextInt(100) : ""));
                text.append(j < 2 ? "|" : end);
            }
        }
        text.append(pick(random, "", "1|2|3", "Notes: none" + end, end + end));
        // The one letter that stands for a byte of no encoding.
        String[] parts = text.toString().replace("|", separator).split("\uffff", -1);
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        for (int k = 0; k < parts.length; k++) {
            bytes.writeBytes(k == 0 ? new byte[0] : new byte[] {(byte) 0x81});
            bytes.writeBytes(parts[k].getBytes(StandardCharsets.UTF_8));
        }
        return bytes.toByteArray();
    }

    /** Returns all that a user could see of a reading. */
    private static List<Object> outcome(byte[] file, Dialect dialect, int longText, int block) throws IOException {
        try {
            Table table = DelimitedText.read(
                    new Decoder(new BufferedInputStream(new ByteArrayInputStream(file)), null),
                    dialect,
                    longText,
                    block);
            List<Object> all = new ArrayList<>(table.warnings());
            for (Variable variable : table.variables()) {
                all.add(List.of(variable.name(), variable.isDate(), variable.warning(), variable.doubt()));
                for (int row = 0; row < table.rows(); row++) {
                    all.add(List.of(
                            variable.numbers().get(row),
                            variable.textCode(row),
                            variable.hasText(row) ? variable.text(row) : ""));
                }
            }
            return all;
        } catch (BadInputException refused) {
            return List.of(String.valueOf(refused.getMessage()));
        }
    }

    @Property(seed = "1", tries = 250)
    void blocksOnThreadsGiveTheTableAndMessagesOfReadingRowByRow(@ForAll long seed) throws IOException {
        SplittableRandom random = new SplittableRandom(seed);
        byte[] file = awkward(random);
        Dialect dialect = new Dialect(
                null,
                null,
                null,
                null,
                null,
                random.nextInt(10) == 0 ? 2 : null,
                null,
                null,
                random.nextInt(4) == 0 ? Set.of("-999", "abc", "zz") : Set.of(),
                1 + random.nextInt(4));
        assertIterableEquals(
                outcome(file, dialect, Integer.MAX_VALUE, 0), outcome(file, dialect, 0, 1 << random.nextInt(4, 13)));
    }

    @Test
    void plainRowsNeverReachTheParser() throws IOException {
        Assembler assembler =
                new Assembler(new Dialect(null, null, null, false, null, null, null, null, Set.of(), 2), ',', "");
        RawRow row = new RawRow();
        for (int line = 1; line <= 1000; line++) {
            row.begin(line);
            row.addText("1");
            row.addText("a");
            assembler.accept(row);
        }
        Bypass.Parser waiting = new Bypass.Parser() {
            @Override
            public long line() {
                return 1;
            }

            @Override
            public void skip(int lines) {}
        };
        Bypass bypass =
                new Bypass(new StringReader("2.5,\"b,c\"\r\n".repeat(40_000)), assembler, waiting, ',', true, 2, 1000);
        assertEquals(-1, bypass.read(new char[1], 0, 1));
        assertEquals("b,c", assembler.finish(List.of(), 0).variables().get(1).text(40_999));
    }

    @Property(seed = "1", tries = 3000)
    void aShortDecimalIsTheNearestDouble(@ForAll long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        String text = BigDecimal.valueOf(random.nextLong() >> random.nextInt(64), random.nextInt(18))
                .toPlainString();
        assertEquals(Double.parseDouble(text), new Numerals().parse(text, '.'), text);
    }
}
