package lts.io.read;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import lts.api.BadInputException;
import lts.model.table.Table;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.Row;
import org.dhatim.fastexcel.reader.Sheet;
import org.dhatim.fastexcel.reader.SheetVisibility;
import org.jspecify.annotations.Nullable;

/** Reads one sheet of an .xlsx workbook. Formulas give their saved results, and dates their serial numbers. */
final class Workbook {
    private Workbook() {}

    static Table read(InputStream in, Dialect dialect) throws IOException {
        if (dialect.delimiter() != null || dialect.charset() != null) {
            throw new BadInputException((dialect.delimiter() != null ? "--delimiter" : "--encoding")
                    + " is for text, but this is a workbook; leave it out");
        }
        Path copy = Files.createTempFile("lts", ".xlsx");
        try {
            try (OutputStream out = Files.newOutputStream(copy)) {
                in.transferTo(out);
            }
            checkSize(copy);
            try (ReadableWorkbook workbook = new ReadableWorkbook(copy.toFile())) {
                return read(workbook, dialect);
            }
        } catch (BadInputException known) {
            throw known;
        } catch (IOException | RuntimeException damaged) {
            throw new BadInputException(
                    "this zip file is not a readable .xlsx workbook (" + damaged.getMessage()
                            + "); save it as .xlsx or CSV",
                    damaged);
        } finally {
            Files.deleteIfExists(copy);
        }
    }

    /** Unpacks everything once without keeping it, as the sizes that a zip file declares may be false. */
    private static void checkSize(Path file) throws IOException {
        long packed = Files.size(file);
        long unpacked = 0;
        byte[] buffer = new byte[1 << 16];
        try (ZipFile zip = new ZipFile(file.toFile())) {
            for (ZipEntry entry : Collections.list(zip.entries())) {
                try (InputStream part = zip.getInputStream(entry)) {
                    for (int read = 0; read >= 0; read = part.read(buffer)) {
                        unpacked += read;
                        Limits.checkUnpacked(packed, unpacked);
                        if (unpacked > Limits.WORKBOOK_BYTES) {
                            throw new BadInputException(
                                    "the workbook unpacks to more than 2 GB; save the sheet as CSV");
                        }
                    }
                }
            }
        }
    }

    private static Table read(ReadableWorkbook workbook, Dialect dialect) throws IOException {
        List<Sheet> sheets = workbook.getSheets()
                .filter(sheet -> dialect.sheet() != null || sheet.getVisibility() == SheetVisibility.VISIBLE)
                .toList();
        List<String> names = sheets.stream().map(Sheet::getName).toList();
        String wanted = dialect.sheet();
        if (wanted != null && !names.contains(wanted)) {
            throw BadInputException.unknown("sheet", wanted, names);
        }
        Sheet sheet = sheets.get(wanted == null ? 0 : names.indexOf(wanted));
        Assembler assembler = new Assembler(dialect, Assembler.SHEET);
        RawRow raw = new RawRow();
        try (Stream<Row> rows = sheet.openStream()) {
            rows.forEach(row -> {
                raw.begin(row.getRowNum());
                for (int j = 0; j < row.getCellCount(); j++) {
                    add(row.getCell(j), raw);
                }
                assembler.accept(raw);
            });
        }
        return assembler.finish(
                wanted != null || sheets.size() == 1
                        ? List.of()
                        : List.of("the workbook has the sheets " + names
                                + "; the first was read, and --sheet names another"));
    }

    private static void add(@Nullable Cell cell, RawRow raw) {
        Object value = cell == null ? null : cell.getValue();
        if (value instanceof BigDecimal number) {
            raw.addNumber(number.doubleValue());
        } else {
            String text =
                    value instanceof Boolean flag ? (flag ? "TRUE" : "FALSE") : value == null ? "" : value.toString();
            char[] escaped = text.replace("\"", "\"\"").toCharArray();
            raw.add(escaped, 0, escaped.length);
        }
    }
}
