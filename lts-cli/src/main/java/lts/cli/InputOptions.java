package lts.cli;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import lts.api.BadInputException;
import lts.io.DateOrder;
import lts.io.TableReader;
import lts.model.table.Table;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that say what to read, and settle what a file leaves in doubt. */
final class InputOptions {
    private enum Mark {
        POINT,
        COMMA
    }

    private enum Answer {
        YES,
        NO
    }

    private static final Map<String, String> NAMED =
            Map.of("tab", "\t", "\\t", "\t", "space", " ", "comma", ",", "semicolon", ";");

    @Option(
            names = "--delimiter",
            paramLabel = "CHAR",
            order = 50,
            description = "The separator: a character, tab or space.")
    private @Nullable String delimiter;

    @Option(names = "--decimal", paramLabel = "point|comma", order = 51, description = "The decimal mark.")
    private @Nullable Mark decimal;

    @Option(names = "--encoding", paramLabel = "NAME", order = 52, description = "The code page, such as windows-1251.")
    private @Nullable String encoding;

    @Option(names = "--header", paramLabel = "yes|no", order = 53, description = "Whether the first row holds names.")
    private @Nullable Answer header;

    @Option(names = "--skip", paramLabel = "N", order = 54, description = "Rows to ignore above the table.")
    private @Nullable Integer skip;

    @Option(names = "--skip-footer", paramLabel = "N", order = 55, description = "Rows to ignore at the end.")
    private @Nullable Integer footer;

    @Option(
            names = "--sheet",
            paramLabel = "NAME",
            order = 56,
            description = "The sheet of a workbook, or the file in a zip archive. Default: the first sheet.")
    private @Nullable String sheet;

    @Option(
            names = "--missing",
            paramLabel = "TEXT",
            order = 57,
            description = "A further spelling of a missing value. May be repeated.")
    private List<String> missing = new ArrayList<>();

    @Option(
            names = "--date-order",
            paramLabel = "dmy|mdy|ymd",
            order = 58,
            description =
                    "How to read dates such as 01/02/2023, where the column does not show it; ymd also reads 20230102.")
    private @Nullable DateOrder dateOrder;

    @Option(
            names = "--query",
            paramLabel = "SQL",
            order = 59,
            description = "The rows to read, if FILE is a jdbc: address. The driver comes from --plugins, and a"
                    + " password from LTS_DB_PASSWORD.")
    private @Nullable String query;

    static boolean isDatabase(String source) {
        return source.startsWith("jdbc:");
    }

    /** Tells whether an existing file is the input: as itself, or as the file of an embedded database. */
    static boolean isInput(Path existing, String source) throws IOException {
        try {
            Path input = Path.of(isDatabase(source) ? source.replaceAll("^jdbc:\\w+:(file:)?|[?;].*", "") : source);
            return Files.exists(input) && Files.isSameFile(existing, input);
        } catch (IllegalArgumentException noFile) {
            return false;
        }
    }

    /** Reads a file, standard input, or a database whose driver is among a task's plugins. */
    Table read(String source, Task task, Terminal terminal, int threads) {
        Table table;
        if (!isDatabase(source) && source.indexOf(':') > 1) {
            Addresses.refuseForeign(source);
        }
        if (isDatabase(source)) {
            if (query == null || query.isBlank()) {
                throw new BadInputException("a database needs a query, as in --query 'select * from readings'");
            }
            table = DatabaseInput.read(source, query, task.pluginFolders(), reader());
        } else if (query != null) {
            throw new BadInputException(
                    "--query needs a database in the file's place, such as jdbc:sqlite:data.db; --where filters a file");
        } else {
            TableReader reader = reader().withThreads(threads);
            table = source.equals("-") ? reader.read(terminal.in) : reader.read(Path.of(source));
        }
        terminal.warn(table.warnings());
        return table.withGuessedLabels();
    }

    private TableReader reader() {
        TableReader reader = TableReader.create().withMissing(missing);
        if (delimiter != null) {
            String character = NAMED.getOrDefault(delimiter, delimiter);
            if (character.length() != 1) {
                throw new BadInputException("--delimiter must be one character, tab or space, not '" + delimiter + "'");
            }
            reader = reader.withDelimiter(character.charAt(0));
        }
        reader = decimal == null ? reader : reader.withDecimal(decimal == Mark.POINT ? '.' : ',');
        reader = encoding == null ? reader : reader.withEncoding(charset(encoding));
        reader = header == null ? reader : reader.withHeader(header == Answer.YES);
        reader = skip == null ? reader : reader.withSkip(skip);
        reader = footer == null ? reader : reader.withSkipFooter(footer);
        reader = sheet == null ? reader : reader.withSheet(sheet);
        return dateOrder == null ? reader : reader.withDateOrder(dateOrder);
    }

    private static Charset charset(String name) {
        try {
            return Charset.forName(name);
        } catch (IllegalArgumentException unknown) {
            throw new BadInputException(
                    "unknown encoding '" + name + "'; examples are utf-8, windows-1252, gbk and shift_jis", unknown);
        }
    }
}
