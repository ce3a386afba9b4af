package lts.io.read;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import lts.api.BadInputException;
import lts.api.Message;
import lts.api.Remedy;
import lts.model.table.Table;
import org.jspecify.annotations.Nullable;

/** Tells by its first bytes what a stream holds, and reads it as that. */
public final class TableInput {
    private static final int BUFFER = 1 << 16;

    /** The longest signature ends within this number of bytes. */
    private static final int PREFIX = 64;

    /** Stands for any byte in a signature. */
    private static final char ANY = '?';

    /** What to say of a format that is not read, and then its signatures. None can begin a likely header. */
    private static final String[][] REFUSED = {
        {"an old .xls workbook, or one with a password; save it as .xlsx or CSV", "\320\317\021\340"},
        {"packed by xz, zstd or 7-Zip; unpack it, or use gzip, bzip2 or zip", "\3757zX", "(\265/\375", "7z\274\257"},
        {"an Arrow or Feather file; save it as CSV, as by pandas.read_feather(FILE).to_csv(NEW)", "ARROW1\0", "FEA1\0"},
        {
            "an Arrow stream; save it as CSV, as by pyarrow.ipc.open_stream(FILE).read_pandas().to_csv(NEW)",
            "\377\377\377\377"
        },
        {
            "a Stata file; save it as CSV, by 'export delimited' in Stata or pandas.read_stata(FILE).to_csv(NEW)",
            "<stata_dta>",
            "?\1\1\0",
            "?\2\1\0"
        },
        {
            "an SPSS file; save it as CSV, in SPSS or PSPP or by write.csv(haven::read_spss(FILE), NEW) in R",
            "$FL2@",
            "$FL3@",
            "????????????????????????????????????????ASCII SPSS PORT FILE"
        },
        {
            "a SAS file; save it as CSV, by PROC EXPORT or pandas.read_sas(FILE).to_csv(NEW)",
            "????????????\302\352\201\140",
            "HEADER RECORD*******LIB"
        },
        {
            "an R data file; in R, open it by load() or readRDS(), and save the table by write.csv()",
            "RDX?\nX\n",
            "RDA?\nA\n",
            "X\n\0\0\0"
        },
        {"a MATLAB file; in MATLAB, save the table by writetable()", "MATLAB ?.? MAT-file"},
        {"an HDF5 or NetCDF file; save the table as CSV, as by to_csv() in pandas", "\211HDF", "CDF\1", "CDF\2"},
        {"a NumPy file; save the array by numpy.savetxt()", "\223NUMPY"},
        {
            "a Python pickle; save the table as CSV, as by to_csv() in pandas",
            "\200\2",
            "\200\3",
            "\200\4\225",
            "\200\5\225"
        },
        {"a PDF document; copy its table into a spreadsheet, and save that as .xlsx or CSV", "%PDF-"}
    };

    private static final String DUCKDB = "org.duckdb:duckdb_jdbc";
    private static final String WHOLE_TABLE = "select * from TABLE";

    /** A format that a JDBC driver reads, by an address and a query. */
    private record Driven(String name, String driver, String url, String query, List<String> signatures) {
        BadInputException refusal() {
            return new BadInputException(
                    "needs-driver",
                    Message.of("this is " + name)
                            .advising(". Add the driver " + driver + " with ")
                            .option("plugins")
                            .and(", and in the file's place read " + url + " with ")
                            .remedy(Remedy.of("query", query)));
        }
    }

    private static final List<Driven> DRIVEN = List.of(
            new Driven(
                    "a Parquet file",
                    DUCKDB,
                    "jdbc:duckdb:",
                    "select * from read_parquet('FILE')",
                    List.of("PAR1\025", "PAR1\0")),
            new Driven(
                    "an SQLite database",
                    "org.xerial:sqlite-jdbc",
                    "jdbc:sqlite:FILE",
                    WHOLE_TABLE,
                    List.of("SQLite format 3\0")),
            new Driven("a DuckDB database", DUCKDB, "jdbc:duckdb:FILE", WHOLE_TABLE, List.of("????????DUCK?\0\0\0")));

    private TableInput() {}

    /** Reads a stream. If it is that of a regular {@code file}, a workbook needs no temporary copy. */
    public static Table read(InputStream source, @Nullable Path file, Dialect dialect) throws IOException {
        return read(source, file, dialect, false);
    }

    /** Reads a stream. One that is {@code unpacked} may not be packed again, as the limits would multiply. */
    static Table read(InputStream source, @Nullable Path file, Dialect dialect, boolean unpacked) throws IOException {
        BufferedInputStream in = new BufferedInputStream(source, BUFFER);
        String first = prefix(in, PREFIX);
        boolean gzip = matches(first, "\037\213");
        if (gzip || matches(first, "BZh?1AY&")) {
            if (unpacked) {
                throw Limits.packedTwice();
            }
            return read(Unpacker.open(in, gzip), null, dialect, true);
        }
        if (matches(first, "PK\3\4")) {
            return file == null ? Archive.read(in, dialect, unpacked) : Archive.read(file, dialect, unpacked);
        }
        for (Driven format : DRIVEN) {
            for (String signature : format.signatures) {
                if (matches(first, signature)) {
                    throw format.refusal();
                }
            }
        }
        for (String[] format : REFUSED) {
            for (int i = 1; i < format.length; i++) {
                if (matches(first, format[i])) {
                    throw new BadInputException("this is " + format[0]);
                }
            }
        }
        if (dialect.sheet() != null) {
            throw new BadInputException("a sheet was named, but this is not an .xlsx workbook");
        }
        return DelimitedText.read(new Decoder(in, dialect.charset()), dialect);
    }

    /** Returns the first bytes, each as the character of its number, and leaves them in the stream. */
    static String prefix(BufferedInputStream in, int length) throws IOException {
        in.mark(length);
        byte[] first = in.readNBytes(length);
        in.reset();
        return new String(first, StandardCharsets.ISO_8859_1);
    }

    private static boolean matches(String first, String signature) {
        boolean same = first.length() >= signature.length();
        for (int i = 0; same && i < signature.length(); i++) {
            same = signature.charAt(i) == ANY || signature.charAt(i) == first.charAt(i);
        }
        return same;
    }
}
