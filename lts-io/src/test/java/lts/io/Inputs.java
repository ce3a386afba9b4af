package lts.io;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.GZIPOutputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import lts.api.BadInputException;
import lts.model.table.Table;
import org.junit.jupiter.api.function.Executable;

/** Small files for the reader's tests. */
final class Inputs {
    private Inputs() {}

    static byte[] utf8(String text) {
        return text.getBytes(StandardCharsets.UTF_8);
    }

    static Table read(byte[] bytes) {
        return TableReader.create().read(new ByteArrayInputStream(bytes));
    }

    /** Reads a text in which a tilde ends each line. */
    static Table read(TableReader reader, String lines) {
        return reader.read(new ByteArrayInputStream(utf8(lines.replace('~', '\n'))));
    }

    static double[] numbers(String list) {
        return Stream.of(list.split(" ")).mapToDouble(Double::parseDouble).toArray();
    }

    static List<String> texts(Table table, String column) {
        return IntStream.range(0, table.rows())
                .mapToObj(table.get(column)::text)
                .toList();
    }

    static byte[] gzip(byte[] bytes, int times) throws IOException {
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        try (OutputStream out = new GZIPOutputStream(packed)) {
            for (int i = 0; i < times; i++) {
                out.write(bytes);
            }
        }
        return packed.toByteArray();
    }

    static byte[] zip(Map<String, byte[]> files) throws IOException {
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        try (ZipOutputStream out = new ZipOutputStream(packed)) {
            for (Map.Entry<String, byte[]> file : new TreeMap<>(files).entrySet()) {
                ZipEntry entry = new ZipEntry(file.getKey());
                entry.setTime(0);
                out.putNextEntry(entry);
                out.write(file.getValue());
            }
        }
        return packed.toByteArray();
    }

    static void assertRefused(String expected, Executable action) {
        String message = assertThrows(BadInputException.class, action).getMessage();
        assertTrue(message.contains(expected), message);
    }

    static void assertWarns(String expected, List<String> warnings) {
        assertEquals(
                1,
                warnings.stream().filter(warning -> warning.contains(expected)).count(),
                warnings.toString());
    }
}
