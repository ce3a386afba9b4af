package lts.io;

import static lts.io.Inputs.assertRefused;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.io.IOException;
import java.io.ObjectInputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import lts.api.BadInputException;
import lts.model.Interval;
import lts.model.Inversion;
import lts.model.Model;
import lts.model.Predictions;
import lts.model.RobustRegression;
import lts.model.table.Table;
import lts.model.table.Variable;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The files of each format stay as they were written, and every later release must predict from them as theirs did. */
class SavedModelsTest {
    private static final Path FILES = Path.of("src/test/resources/lts/io");
    private static final Path FORMAT_2 = FILES.resolve("model-format-2.json");
    private static final Table WORDS = TableReader.create().read(FILES.resolve("written-by-1.0.0/words.csv"));

    private static double[] predictions(Path file) throws IOException {
        return Files.readAllLines(file).stream()
                .mapToDouble(Double::parseDouble)
                .toArray();
    }

    /** Their levels are dates in three spellings, percentages, numbers in brackets, and accents in the order of their codes. */
    @ParameterizedTest
    @CsvSource({"words, csv", "dates-1900, xlsx", "dates-1904, xlsx"})
    void aModelOfTheFirstReleasePredictsAsItDid(String name, String ending, @TempDir Path folder) throws IOException {
        Path old = FILES.resolve("written-by-1.0.0");
        Model model = ModelFile.read(old.resolve(name + ".json"));
        ModelFile.write(model, folder.resolve("again.json"));
        for (TableReader reader :
                List.of(TableReader.create(), TableReader.create().withDateOrder(DateOrder.MDY))) {
            Table table = reader.read(old.resolve(name + "." + ending));
            assertArrayEquals(predictions(old.resolve(name + ".txt")), model.predict(table));
            assertArrayEquals(
                    model.predict(table),
                    ModelFile.read(folder.resolve("again.json")).predict(table));
            assertEquals(List.of(), model.warnings(table));
            assertRefused("format 1", () -> model.predict(table, Interval.CONFIDENCE, 0.95));
        }
    }

    @Test
    void aModelOfTheSecondFormatOpensFromAFileAndFromAStream() throws Exception {
        Model model = ModelFile.read(FORMAT_2);
        Model fresh = RobustRegression.create()
                .withAlpha(1)
                .fitBy(WORDS, model.formula(), "flag")
                .model();
        assertArrayEquals(fresh.predict(WORDS), model.predict(WORDS), 1e-8);
        assertArrayEquals(
                fresh.predict(WORDS, Interval.PREDICTION, 0.9).upper(),
                model.predict(WORDS, Interval.PREDICTION, 0.9).upper(),
                1e-8);
        try (ObjectInputStream in = new ObjectInputStream(Files.newInputStream(FILES.resolve("model-format-2.ser")))) {
            assertEquals(model, in.readObject());
        }
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "\"bases\" | \"base\" | basis of poly(x, 2) is absent",
                "\"norms\" : [ | \"norms\" : [ 1, | one norm more",
                "\"unfitted\" : [ | \"unfitted\" : [ \"TRUE\" | repeated",
                "\"groups\" | \"group\" | 'groups'"
            })
    void damageToItsNewPartsIsExplained(String from, String to, String expected, @TempDir Path folder)
            throws IOException {
        Path file = Files.writeString(
                folder.resolve("m.json"), Files.readString(FORMAT_2).replace(from, to));
        assertRefused(expected, () -> ModelFile.read(file));
    }

    /** That release took a stopwatch's minutes as hours, and quarters as words. */
    @Test
    void aModelOfTheSecondReleaseGetsItsColumnsAsItReadThem() throws IOException {
        Path old = FILES.resolve("written-by-1.1.0");
        Model model = ModelFile.read(old.resolve("laps.json"));
        Table table = TableReader.create().read(old.resolve("laps.csv"));
        assertArrayEquals(predictions(old.resolve("laps.txt")), model.predict(table), 1e-10);
        assertArrayEquals(model.predict(table), Model.fromMap(model.toMap()).predict(table));
        assertEquals(
                2,
                model.warnings(table).stream()
                        .filter(text -> text.contains("release 1.1"))
                        .count());
    }

    /** That release read the texts "1.1" and "1.10" of a JSON file as one level, where later ones read two. */
    @ParameterizedTest
    @CsvSource({"factor", "absorbed", "curves"})
    void aModelOfTheThirdReleaseFindsItsLevelsAndGroups(String name) throws IOException {
        Path old = FILES.resolve("written-by-1.2.0");
        Model model = ModelFile.read(old.resolve(name + ".json"));
        Table table = TableReader.create().read(old.resolve("lots.jsonl"));
        assertArrayEquals(predictions(old.resolve(name + ".txt")), model.predict(table), 1e-10);
        assertArrayEquals(model.predict(table), Model.fromMap(model.toMap()).predict(table));
    }

    @Property(seed = "1", tries = 1000)
    void aMangledModelByGroupsPredictsOrIsRefused(@ForAll long seed) throws IOException {
        Path file = Files.write(
                Path.of("target/mangled-groups.json"), TableReaderTest.mangle(Files.readAllBytes(FORMAT_2), seed));
        try {
            assertEquals(WORDS.rows(), ModelFile.read(file).predict(WORDS).length);
            assertEquals(
                    WORDS.rows(),
                    ModelFile.read(file)
                            .predict(WORDS, Interval.PREDICTION, 0.9)
                            .lower()
                            .length);
        } catch (BadInputException refused) {
            assertFalse(refused.getMessage().isBlank());
        }
    }

    /** Between them they have learnt knots, weights, a spread, an empty cell, a curve and a family. Each table holds what was predicted then. */
    @ParameterizedTest
    @CsvSource({"format-3/linear", "format-3/curve", "format-4/each", "format-4/counts"})
    void aModelOfALaterFormatPredictsAsItDid(String name) {
        Model model = ModelFile.read(FILES.resolve(name + ".json"));
        Table table = TableReader.create().read(FILES.resolve(name + ".csv"));
        Predictions found = model.predict(table, Interval.PREDICTION, 0.95);
        assertArrayEquals(table.get("prediction").numbers().toArray(), model.predict(table), 1e-9);
        assertArrayEquals(table.get("lower").numbers().toArray(), found.lower(), 1e-9);
        assertArrayEquals(table.get("upper").numbers().toArray(), found.upper(), 1e-9);
    }

    @Test
    void aModelOfTheFourthFormatKeepsItsStandardsAndItsDerivedQuantities() {
        Model model = ModelFile.read(FILES.resolve("format-4/each.json"));
        Table table = TableReader.create().read(FILES.resolve("format-4/each.csv"));
        Table readings = Table.of(
                table.get("drug"),
                Variable.ofNumbers("signal", table.get("prediction").numbers().toArray()));
        Inversion found = Inversion.of(model, readings, 0.95);
        assertArrayEquals(table.get("dose").numbers().toArray(), found.estimates(), 1e-6);
        assertEquals("beyond the standards", found.notes().get(2).split(";", -1)[0]);
        assertEquals(
                model.coefficients().get("ec50.B") / model.coefficients().get("ec50.A"),
                model.derived().get("potency").estimate(),
                1e-12);
    }

    @Test
    void datesAndPlainNumbersDoNotStandForEachOther(@TempDir Path folder) throws IOException {
        Path file = Files.writeString(
                folder.resolve("days.csv"),
                "day,y\n20230130,1\n20230131,2.1\n20230201,2.9\n20230202,4\n20230203,5.2\n");
        Table numbers = TableReader.create().read(file);
        Table dates = TableReader.create().withDateOrder(DateOrder.YMD).read(file);
        RobustRegression squares = RobustRegression.create().withAlpha(1);
        Model ofDates = Model.fromMap(squares.fit(dates, "y ~ day").model().toMap());
        Model ofNumbers = Model.fromMap(squares.fit(numbers, "y ~ day").model().toMap());
        assertEquals(3.04, ofDates.predict(dates)[2], 1e-6);
        assertRefused("held dates when", () -> ofDates.predict(numbers));
        assertRefused("held plain numbers when", () -> ofNumbers.predict(dates, Interval.CONFIDENCE, 0.9));
    }
}
