package lts.io.read;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.zip.CRC32;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import lts.api.BadInputException;
import lts.api.Message;
import lts.api.Notice;
import lts.model.table.Table;
import lts.model.text.Words;

/** A zip file, which is a workbook or holds a table. It keeps its parts to their declared sizes and checksums. */
final class Archive {
    private static final List<String> TABLE_ENDINGS = List.of(".csv", ".tsv", ".xlsx", ".data", ".dat", ".tab");

    private final ZipFile zip;
    private final long packed;

    /** Workbooks name their parts in any case of letters. */
    private final Map<String, ZipEntry> parts = new HashMap<>();

    private final Set<String> opened = new HashSet<>();
    private long unpacked;

    private Archive(ZipFile zip, long packed) {
        this.zip = zip;
        this.packed = packed;
        zip.stream()
                .forEach(entry -> parts.put(entry.getName().replace('\\', '/').toLowerCase(Locale.ROOT), entry));
    }

    /** Reads a zip file; if it was itself {@code unpacked} from something, only as a workbook. */
    static Table read(Path file, Dialect dialect, boolean unpacked) throws IOException {
        try (ZipFile zip = open(file)) {
            Archive archive = new Archive(zip, Files.size(file));
            if (archive.has(Workbook.ROOT)) {
                return Workbook.read(archive, dialect);
            }
            if (archive.has("mimetype") && archive.has("content.xml")) {
                throw new BadInputException("this is an OpenDocument file; save it as .xlsx or CSV");
            }
            if (unpacked) {
                throw Limits.packedTwice();
            }
            return archive.table(dialect);
        }
    }

    /** Reads a stream through a temporary copy, as a zip file has its directory at the end. */
    static Table read(InputStream in, Dialect dialect, boolean unpacked) throws IOException {
        Path copy;
        try {
            copy = Files.createTempFile(Path.of(System.getProperty("java.io.tmpdir")), "lts", ".zip");
        } catch (IOException failure) {
            throw noCopy(failure);
        }
        try {
            try (OutputStream out = Files.newOutputStream(copy)) {
                byte[] buffer = new byte[1 << 16];
                for (int read = in.read(buffer); read >= 0; read = in.read(buffer)) {
                    try {
                        out.write(buffer, 0, read);
                    } catch (IOException failure) {
                        throw noCopy(failure);
                    }
                }
            }
            return read(copy, dialect, unpacked);
        } finally {
            Files.deleteIfExists(copy);
        }
    }

    private static BadInputException noCopy(IOException failure) {
        return new BadInputException(
                "a workbook or zip file that is piped or packed needs a copy, but the temporary folder "
                        + System.getProperty("java.io.tmpdir")
                        + " is absent, full or not writable; name another, as in LTS_JAVA_OPTS=-Djava.io.tmpdir=DIR",
                failure);
    }

    private static ZipFile open(Path file) throws IOException {
        try {
            return new ZipFile(file.toFile());
        } catch (ZipException notUtf8) {
            // Older programs write names in a code page, and any bytes are valid in this one.
            try {
                return new ZipFile(file.toFile(), StandardCharsets.ISO_8859_1);
            } catch (ZipException unreadable) {
                throw new BadInputException(
                        "this zip file or workbook is damaged, cut short or has a password (" + unreadable.getMessage()
                                + ")",
                        unreadable);
            }
        }
    }

    private Table table(Dialect dialect) throws IOException {
        List<String> files = zip.stream()
                .filter(entry -> !entry.isDirectory())
                .map(ZipEntry::getName)
                .filter(name -> !name.startsWith("__MACOSX/") && !name.startsWith(".", name.lastIndexOf('/') + 1))
                .toList();
        List<String> tables = files.stream()
                .filter(name -> TABLE_ENDINGS.stream().anyMatch(name.toLowerCase(Locale.ROOT)::endsWith))
                .toList();
        List<String> candidates = tables.isEmpty() ? files : tables;
        String named = dialect.sheet();
        boolean isFile = named != null && files.contains(named);
        if (!isFile && candidates.size() != 1) {
            throw candidates.isEmpty()
                    ? new BadInputException("the zip file holds no file")
                    : new BadInputException(
                            "several-tables",
                            Message.of("the zip file holds " + Words.list(candidates))
                                    .advising("; name one with ")
                                    .option("sheet"));
        }
        String chosen = named != null && isFile ? named : candidates.get(0);
        Table table =
                TableInput.read(open(zip.getEntry(chosen)), null, isFile ? dialect.withoutSheet() : dialect, true);
        List<Notice> warnings = new ArrayList<>(table.notices());
        if (!isFile && files.size() > 1) {
            warnings.add(
                    Input.warning(Message.of("the zip file holds " + Words.list(files) + "; " + chosen + " was read")
                            .advising(", and ")
                            .option("sheet")
                            .and(" names another")));
        }
        return table.withNotices(warnings);
    }

    boolean has(String part) {
        return parts.containsKey(part.toLowerCase(Locale.ROOT));
    }

    /** Opens a part of a workbook. The stream is closed with the zip file. */
    InputStream open(String part) throws IOException {
        ZipEntry entry = parts.get(part.toLowerCase(Locale.ROOT));
        if (entry == null) {
            throw new IOException("its part " + part + " is absent");
        }
        InputStream in = open(entry);
        if (unpacked > Limits.WORKBOOK_BYTES) {
            throw new BadInputException("the workbook unpacks to more than the limit of 2 GB; save the sheet as CSV");
        }
        return in;
    }

    private InputStream open(ZipEntry entry) throws IOException {
        unpacked += opened.add(entry.getName()) ? Math.min(entry.getSize(), Long.MAX_VALUE / 4) : 0;
        Limits.checkUnpacked(packed, unpacked);
        CRC32 checksum = new CRC32();
        return new Watched(zip.getInputStream(entry)) {
            @Override
            void passed(byte[] bytes, int at, int length) throws IOException {
                checksum.update(bytes, at, Math.max(0, length));
                if (count > entry.getSize() || (length < 0 && checksum.getValue() != entry.getCrc())) {
                    throw new ZipException(entry.getName() + " is not what the zip file declares");
                }
            }
        };
    }
}
