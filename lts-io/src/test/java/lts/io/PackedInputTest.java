package lts.io;

import static lts.io.Inputs.assertRefused;
import static lts.io.Inputs.assertWarns;
import static lts.io.Inputs.gzip;
import static lts.io.Inputs.numbers;
import static lts.io.Inputs.read;
import static lts.io.Inputs.utf8;
import static lts.io.Inputs.zip;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import lts.api.BadInputException;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.apache.commons.compress.compressors.bzip2.BZip2CompressorOutputStream;
import org.junit.jupiter.api.Test;

class PackedInputTest {
    private static final byte[] TEXT = utf8("x,y\n1,5\n2,6\n3,7\n");

    private static byte[] bzip2(byte[] bytes) throws IOException {
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        try (OutputStream out = new BZip2CompressorOutputStream(packed, 1)) {
            out.write(bytes);
        }
        return packed.toByteArray();
    }

    private static byte[] joined(byte[] first, byte[] then, int times) {
        ByteArrayOutputStream all = new ByteArrayOutputStream();
        all.writeBytes(first);
        IntStream.range(0, times).forEach(i -> all.writeBytes(then));
        return all.toByteArray();
    }

    @Test
    void everyPackingGivesTheWholeTable() throws IOException {
        byte[] more = utf8("4,8\n");
        byte[] whole = joined(TEXT, more, 1);
        for (byte[] file : List.of(
                joined(gzip(TEXT, 1), gzip(more, 1), 1),
                joined(bzip2(TEXT), bzip2(more), 1),
                zip(Map.of("data/t.txt", whole, "__MACOSX/data/._t.txt", more, "data/.DS_Store", more)))) {
            assertArrayEquals(numbers("5 6 7 8"), read(file).get("y").numbers().toArray());
            assertEquals(List.of(), read(file).warnings());
        }
    }

    @Test
    void aZipOfSeveralFilesSaysWhichWasReadOrAsks() throws IOException {
        assertWarns(
                "t.csv was read",
                read(zip(Map.of("README.txt", utf8("Hello"), "t.csv", TEXT))).warnings());
        byte[] two = zip(Map.of("a.csv", utf8("a\n1\n"), "b.csv", TEXT));
        assertRefused("a.csv, b.csv; name one with --sheet", () -> read(two));
        assertEquals(
                3,
                TableReader.create()
                        .withSheet("b.csv")
                        .read(new ByteArrayInputStream(two))
                        .rows());
        assertRefused("packed twice", () -> read(gzip(two, 1)));
        assertRefused("xz", () -> read(new byte[] {(byte) 0xfd, '7', 'z', 'X', 'Z', 0}));
    }

    @Test
    void dataPackedBeyondTheLimitIsRefusedBeforeItIsRead() throws IOException {
        // A reader that went on through the rows would first meet the faulty one, 20 MB in.
        byte[] megabyte = gzip(utf8((" ".repeat(9996) + "1,2\n").repeat(100)), 1);
        byte[] file = joined(joined(joined(gzip(TEXT, 1), megabyte, 20), gzip(utf8("1,2,3\n"), 1), 1), megabyte, 200);
        assertRefused("limit for packed data", () -> read(file));
    }

    @Property(seed = "1", tries = 1200)
    void damagedPackingIsNeverReadAsOtherData(@ForAll long seed) throws IOException {
        byte[] file = seed % 2 == 0 ? bzip2(TEXT) : zip(Map.of("t.csv", TEXT));
        SplittableRandom random = new SplittableRandom(seed);
        // The first bytes say what the file is.
        int at = random.nextInt(10, file.length);
        file[at] ^= (byte) (1 << random.nextInt(8));
        try {
            assertArrayEquals(
                    numbers("5 6 7"),
                    read(random.nextInt(4) == 0 ? Arrays.copyOf(file, at) : file)
                            .get("y")
                            .numbers()
                            .toArray());
        } catch (BadInputException refused) {
            assertFalse(refused.getMessage().isBlank());
        }
    }
}
