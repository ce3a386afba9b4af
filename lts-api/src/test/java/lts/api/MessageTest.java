package lts.api;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MessageTest {
    private static final Remedy SKIP = Remedy.of("skip", "3").and("skip-footer", "2");
    private static final Message MESSAGE = Message.of("'--x' is odd")
            .advising("; try ")
            .remedy(SKIP)
            .and(" or ")
            .option("where");

    @Test
    void eachFrontEndSpellsTheOptionsAndLeavesTheDataAlone() {
        assertEquals("'--x' is odd; try --skip 3 --skip-footer 2 or --where", MESSAGE.text());
        assertEquals("'--x' is odd; try TableReader.withSkip(3).withSkipFooter(2) or withWhere", MESSAGE.toString());
        assertEquals(
                "'--x' is odd; try {skip=3, skip-footer=2} or {where=}",
                MESSAGE.text(remedy -> remedy.options().toString()));
        assertEquals(List.of(SKIP), MESSAGE.remedies());
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            value = {
                "missing | -9 | --missing=-9 | TableReader.withMissing(List.of(\"-9\"))",
                "date-order | dmy | --date-order dmy | TableReader.withDateOrder(DateOrder.DMY)",
                "decimal | comma | --decimal comma | TableReader.withDecimal(',')",
                "header | no | --header no | TableReader.withHeader(false)",
                "label | id | --label id | Table.withLabels(\"id\")",
                "formula | y ~ x | --formula 'y ~ x' | fit(table, \"y ~ x\")"
            })
    void aRemedyIsSpeltAsItMustBeTyped(String option, String value, String flag, String java) {
        Message message = Message.of("").remedy(Remedy.of(option, value));
        assertEquals(List.of(flag, java), List.of(message.text(), message.toString()));
    }

    @Test
    void aRefusalKeepsItsDataUnderAPrefix() {
        BadInputException inner = new BadInputException("odd", MESSAGE, "x");
        BadInputException outer = inner.withPrefix("group a: ");
        assertEquals(
                List.of("odd", List.of("x"), List.of(SKIP)), List.of(outer.code(), outer.columns(), outer.remedies()));
        assertEquals("group a: " + MESSAGE.text(), outer.getMessage());
        assertEquals("lts.api.BadInputException: group a: " + MESSAGE, outer.toString());
        assertEquals("group a: '--x' is odd", outer.message().withoutAdvice().text());
        assertSame(inner, outer.getCause());
    }

    @Test
    void aSerialisedRefusalKeepsItsCodeAndText() throws IOException, ClassNotFoundException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ObjectOutputStream out = new ObjectOutputStream(bytes)) {
            out.writeObject(new BadInputException("odd", MESSAGE, "x"));
        }
        try (ObjectInputStream in = new ObjectInputStream(new ByteArrayInputStream(bytes.toByteArray()))) {
            BadInputException copy = (BadInputException) in.readObject();
            assertEquals(
                    List.of("odd", MESSAGE.text(), List.of()),
                    List.of(copy.code(), copy.message().text(), copy.remedies()));
        }
    }
}
