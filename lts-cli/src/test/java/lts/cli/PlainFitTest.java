package lts.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;

import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PlainFitTest {
    private static List<Object> choices(ModelTask task) {
        return Arrays.asList(task.file, task.model.formula, task.estimator.estimator, task.format);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "fit a.csv --formula y~.",
                "regress a.csv --formula y~.",
                "fit @a --format json --formula 'y'~x=1 --estimator mm"
            })
    void aPlainCommandMeansWhatItMeansToTheParser(String line) {
        String[] args = line.split(" ");
        Object parsed =
                Lts.commandLine(args).parseArgs(args).subcommand().commandSpec().userObject();
        assertEquals(choices((ModelTask) parsed), choices(PlainFit.of(args)));
        assertEquals(parsed.getClass(), PlainFit.of(args).getClass());
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "fit a.csv",
                "mcd a.csv --formula y~.",
                "fit --formula y~. a.csv",
                "fit a.csv --formula --help",
                "fit a.csv --formula y~. --formula y~x",
                "fit a.csv --formula y~. --format xml",
                "fit a.csv --formula y~. --seed 2",
                "fit a.csv --estimator mm"
            })
    void anythingElseIsLeftToIt(String line) {
        assertNull(PlainFit.of(line.split(" ")));
    }
}
