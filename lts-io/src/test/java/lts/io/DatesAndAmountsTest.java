package lts.io;

import static lts.io.Inputs.assertRefused;
import static lts.io.Inputs.assertWarns;
import static lts.io.Inputs.numbers;
import static lts.io.Inputs.read;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.time.temporal.ChronoUnit;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import lts.api.BadInputException;
import lts.model.Fit;
import lts.model.RobustRegression;
import lts.model.table.Table;
import lts.model.table.Variable;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class DatesAndAmountsTest {
    private static final TableReader READER = TableReader.create();
    private static final RobustRegression ORDINARY = RobustRegression.create().withAlpha(1);

    /** Returns a table with the given cells as x. */
    private static Table table(TableReader reader, String... cells) {
        return read(
                reader,
                IntStream.range(0, cells.length)
                        .mapToObj(i -> "\"" + cells[i] + "\"," + i * i % 7)
                        .collect(Collectors.joining("~", "x,y~", "")));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            value = {
                "yyyy-MM-dd|en",
                "yyyy/M/d|en",
                "yyyy.MM.dd.|hu",
                "dd.MM.yyyy|de",
                "d.M.yy|de",
                "d. M. yyyy|cs",
                "M/d/yyyy|en",
                "M/d/yy|en",
                "dd/MM/yy|en",
                "MM-dd-yyyy|en",
                "dd-MMM-yy|en",
                "ddMMMyyyy|en",
                "MMM d, yyyy|en",
                "EEEE, MMMM d, yyyy|en",
                "d. MMMM yyyy|de",
                "d MMM yyyy|fr",
                "d 'de' MMMM 'de' yyyy|es",
                "yyyy年M月d日|ja",
                "yyyy-MM-dd HH:mm|en",
                "yyyy-MM-dd'T'HH:mm:ss.SSS'Z'|en",
                "M/d/yyyy h:mm:ss a|en",
                "dd.MM.yyyy, HH:mm|de",
                "ddMMMyyyy:HH:mm:ss|en",
                "ddMMMyy:HH:mm:ss|en",
                "dd/MMM/yyyy:HH:mm:ss '+0000'|en",
                "EEE MMM dd HH:mm:ss 'UTC' yyyy|en",
                "EEE, d MMM yyyy HH:mm:ss 'GMT'|en"
            })
    void everyUsualSpellingGivesTheWorkbooksNumber(String pattern, String language) {
        SplittableRandom random = new SplittableRandom(1);
        LocalDateTime dayZero = LocalDateTime.of(1899, 12, 30, 0, 0);
        List<LocalDateTime> times = random.ints(200, 43_000, 46_000)
                .mapToObj(day -> dayZero.plusDays(day).plusMinutes(pattern.contains("mm") ? random.nextInt(1440) : 0))
                .toList();
        DateTimeFormatter format = DateTimeFormatter.ofPattern(pattern, Locale.forLanguageTag(language));
        Variable x = table(READER, times.stream().map(format::format).toArray(String[]::new))
                .get("x");
        assertArrayEquals(
                times.stream()
                        .mapToDouble(time -> ChronoUnit.MINUTES.between(dayZero, time) / 1440.0)
                        .toArray(),
                x.numbers().toArray(),
                1e-9);
        assertTrue(x.isDate());
        assertEquals(format.format(times.get(0)), x.text(0));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '=',
            value = {
                "2023-01-05T08:00+02:00|2023-01-05 01:00:00 -0500|- = 44931.25 44931.25 NaN",
                "2023-01|Feb 2023|Mar-23|04/2023 = 44927 44958 44986 45017",
                "1880-01-01|5th Jan 2023|2023-01-06|44940 = -7303 44931 44932 44940",
                "2010Q1|2010-Q2|Q3 2010|2010q4|2011M02 = 40179 40269 40360 40452 40575",
                "2023-01-05 07:00 CET|1/15/2023 1:00 AM EST|2023-07-05 08:00:00 CEST = 44931.25 44941.25 45112.25",
                "6:00|18:00:00|12:00 AM|36:00 = 0.25 0.75 0 1.5",
                "01/01/2023|02/02/2023|n/a = 44927 44959 NaN",
                "1.1%|-5 %|(20%)|0|3‰ = 0.011 -0.05 -0.2 0 0.003",
                "5%|0.06|0.07|0.08 = 0.05 0.06 0.07 0.08",
                "$1,200.50|-$3|$-4|($5)|$(6)|$ -|7 = 1200.5 -3 -4 -5 -6 0 7",
                "$1,200|$3,400|$50 = 1200 3400 50",
                "1.200,50 €|-3 €|(4,5 €) = 1200.5 -3 -4.5",
                "CHF 1'200.50|CHF -3|4 CHF = 1200.5 -3 4",
                "R$ 1,5|R$ 2|R$ 3 = 1.5 2 3",
                "(1.25)|2.5|3|4 = -1.25 2.5 3 4"
            })
    void valuesAreReadWithOneWarning(String cells, String expected) {
        Table table = table(READER, cells.split("\\|"));
        assertArrayEquals(numbers(expected), table.get("x").numbers().toArray());
        assertEquals(List.of(), table.warnings());
        assertWarns("column 'x': ", ORDINARY.fit(table, "x ~ 1").warnings());
        assertFalse(ORDINARY.fit(table, "y ~ 1").warnings().toString().contains("column 'x': "));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "2009-10|2010-11|2011-12",
                "18-24|25-34|65+",
                "1.2.3|1.2.4|2.0.1",
                "A-1|B-2|C-3",
                "3:1|2:0|1:1",
                "1/2|1/4|3/4",
                "<18|18-65|>65",
                "9:00-12:00|12:00-14:00|8:00-9:00",
                "$|$$|$$$",
                "May|June|July",
                "Q1|Q2|Q3",
                "2010Q5|2010M13|1000Q1",
                "5%|low|high"
            })
    void categoriesThatLookAlikeStayCategories(String cells) {
        assertEquals(
                3,
                ORDINARY.fit(table(READER, (cells + "|" + cells).split("\\|")), "y ~ x")
                        .p());
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '=',
            value = {
                "01/02/2023|03/04/2023|05/06/2023 = --date-order dmy or --date-order mdy",
                "23-01-15|23-01-16|23-01-17 = --date-order ymd",
                "2023-01-05|2023-02-30|2023-03-01 = row 2: '2023-02-30' is not a date",
                "13/01/2023|14/01/2023|01/15/2023 = row 3: '01/15/2023' is not a date",
                "2023-01-05|2023-01-06|2023 = row 3: '2023' is a plain number among dates",
                "1.5|2.5|01.05.2023 = row 3: '01.05.2023' is not a number",
                "2023-01-05 06:00 IST|2023-01-05 07:00 IST|2023-01-05 08:00 IST = names the zone IST",
                "5%|6%|7 = no percentages",
                "$5|€6|$7 = one currency",
                "€1,200|€3,400|€5 = --decimal",
                "<0.5|0.7|0.9 = '<0.5' is a detection limit",
                "<0.5|<0.5|<0.5|0.7 = '<0.5' is a detection limit",
                "1|2|> 100 = '> 100' is a detection limit"
            })
    void aDoubtIsAnErrorOnlyWhereTheColumnIsUsed(String cells, String expected) {
        Table table = table(READER, cells.split("\\|"));
        assertRefused(expected, () -> ORDINARY.fit(table, "y ~ x"));
        assertEquals(table.rows(), ORDINARY.fit(table, "y ~ 1").n());
    }

    @ParameterizedTest
    @CsvSource({"DMY, 37653", "MDY, 37623", "YMD, 36925"})
    void theOrderCanBeNamed(DateOrder order, double expected) {
        assertEquals(
                expected,
                table(READER.withDateOrder(order), "01/02/03", "04/05/06")
                        .get("x")
                        .numbers()
                        .get(0));
    }

    @ParameterizedTest
    @ValueSource(strings = {"yyyy-MM-dd HH:mm VV", "yyyy-MM-dd'T'HH:mm:ssXXX'['VV']'", "EEE MMM dd HH:mm:ss zzz yyyy"})
    void aNamedZoneGivesTheMomentInSummerAndWinter(String pattern) {
        List<String> regions = List.of("Europe/Berlin", "America/New_York", "Australia/Adelaide", "Europe/London");
        DateTimeFormatter format = DateTimeFormatter.ofPattern(pattern, Locale.ENGLISH);
        String[] cells = new String[24];
        double[] days = new double[cells.length];
        for (int i = 0; i < cells.length; i++) {
            days[i] = 44931.25 + 15 * i;
            cells[i] = format.format(Instant.parse("2023-01-05T06:00:00Z")
                    .plus(15 * i, ChronoUnit.DAYS)
                    .atZone(ZoneId.of(regions.get(i % 4))));
        }
        assertArrayEquals(days, table(READER, cells).get("x").numbers().toArray(), 1e-9);
    }

    @ParameterizedTest
    @CsvSource({
        "20221231 20230101 NA 20230105, 44926 44927 NaN 44931",
        "202212 202301 202302, 44896 44927 44958",
        "20230105060000 20230105120000 20230106000000, 44931.25 44931.5 44932"
    })
    void numbersThatSpellDatesDrawAWarningWhoseAdviceWorks(String cells, String days) {
        Table table = table(READER, cells.split(" "));
        assertArrayEquals(
                numbers(cells.replace("NA", "NaN")), table.get("x").numbers().toArray());
        assertWarns("--date-order ymd", ORDINARY.fit(table, "x ~ 1").warnings());
        Variable dates =
                table(READER.withDateOrder(DateOrder.YMD), cells.split(" ")).get("x");
        assertArrayEquals(numbers(days), dates.numbers().toArray());
        assertTrue(dates.isDate());
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"20230101 20230132", "20230101 20230102.5", "200001 200001", "20230101 202302", "190000 200000"})
    void otherLargeNumbersDrawNone(String cells) {
        assertEquals(Optional.empty(), table(READER, cells.split(" ")).get("x").warning());
    }

    @Test
    void aModelThatHasQuartersAsLevelsStillKnowsThem() {
        Table words = Table.of(
                Variable.ofWords("x", "2010Q1", "2010Q2", "2010Q1", "2010Q2"), Variable.ofNumbers("y", 1, 5, 3, 7));
        assertArrayEquals(
                numbers("6 2"), ORDINARY.fit(words, "y ~ x").model().predict(table(READER, "2010Q2", "2010Q1")), 1e-12);
    }

    @Test
    void datesAsCategoriesAreInTheirOrderAndKnownInAnySpelling() {
        Table table = table(READER, "14.02.2023", "01.03.2023", "05.01.2023", "14.02.2023", "01.03.2023", "5.1.2023");
        Fit fit = ORDINARY.fit(table, "y ~ factor(x)");
        assertEquals(
                List.of("2023-01-05", "2023-02-14", "2023-03-01"),
                fit.model().levels().get("factor(x)"));
        assertArrayEquals(new double[] {fit.fitted()[0]}, fit.model().predict(read(READER, "x~Feb 14, 2023")), 1e-12);
        assertRefused("--date-order", () -> fit.model().predict(read(READER, "x~01.03.2023")));
    }

    @Test
    void datesGoBackOutAsDates(@TempDir Path folder) throws IOException {
        Table table = read(READER, "step,due~0,5 Jan 2023~2,6 Jan 2023~4,7 Jan 2023~6,8 Jan 2023");
        Fit fit = ORDINARY.fit(table, "due ~ step");
        ModelFile.write(fit.model(), folder.resolve("m.json"));
        StringWriter out = new StringWriter();
        Format.TEXT.writePredictions(ModelFile.read(folder.resolve("m.json")), read(READER, "step~9~NA"), out);
        assertEquals("2023-01-09 12:00:00\nNA\n", out.toString());
        RowsFile.write(fit, folder.resolve("rows.csv"));
        assertTrue(Files.readAllLines(folder.resolve("rows.csv")).get(1).startsWith("0,5 Jan 2023,1,2023-01-05,"));
    }

    @Property(seed = "1", tries = 6000)
    void anyCellsGiveAFitOrAClearError(@ForAll long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        String[] shapes = {
            "2023-01-05",
            "13/02/23 6:30:15.5 PM",
            "5 Jan 2023",
            "2023-01-05T06:00+02:00",
            "($1,200.50)",
            "-12.5%",
            "USD 5",
            "<0.5",
            "6:30",
            "Jan-23",
            "2010Q1",
            "01JAN2023:06:30:00",
            "2023-01-05 06:00 Europe/Berlin",
            "20230105"
        };
        String marks = "0123456789-/.:,%$€()+ TZe#年\u00a0\u0663";
        String shape = shapes[random.nextInt(shapes.length)];
        String[] cells = new String[5];
        Arrays.setAll(cells, i -> {
            StringBuilder cell =
                    new StringBuilder(random.nextInt(9) == 0 ? shapes[random.nextInt(shapes.length)] : shape);
            for (int edits = random.nextInt(3); edits > 0 && !cell.isEmpty(); edits--) {
                int at = random.nextInt(cell.length());
                int mark = random.nextInt(marks.length());
                cell.replace(at, at + random.nextInt(4), marks.substring(mark, mark + random.nextInt(2)));
            }
            return cell.toString();
        });
        try {
            Table table = table(READER, cells);
            assertTrue(ORDINARY.withSolver("exhaustive").fit(table, "y ~ x").n() <= cells.length);
        } catch (BadInputException refused) {
            assertFalse(refused.getMessage().isBlank());
        }
    }
}
