package lts.io.read;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import lts.api.BadInputException;
import lts.model.table.Table;

/** Tells by its first bytes what a stream holds, and reads it as that. */
public final class TableInput {
    private static final int BUFFER = 1 << 16;

    /** Stands for any byte in a signature. */
    private static final int ANY = -1;

    private TableInput() {}

    public static Table read(InputStream source, Dialect dialect) throws IOException {
        return read(source, dialect, false);
    }

    /** Reads a stream. One that is {@code unpacked} may not be packed again, as the limits would multiply. */
    static Table read(InputStream source, Dialect dialect, boolean unpacked) throws IOException {
        BufferedInputStream in = new BufferedInputStream(source, BUFFER);
        boolean gzip = startsWith(in, 0x1f, 0x8b);
        if (gzip || startsWith(in, 'B', 'Z', 'h', ANY, 0x31, 0x41, 0x59, 0x26)) {
            if (unpacked) {
                throw Limits.packedTwice();
            }
            return read(Unpacker.open(in, gzip), dialect, true);
        }
        if (startsWith(in, 'P', 'K', 3, 4)) {
            return Archive.read(in, dialect, unpacked);
        }
        if (startsWith(in, 0xd0, 0xcf, 0x11, 0xe0)) {
            throw new BadInputException(
                    "this is an old .xls workbook, or one with a password; save it as .xlsx or CSV");
        }
        if (startsWith(in, 0xfd, '7', 'z', 'X')
                || startsWith(in, 0x28, 0xb5, 0x2f, 0xfd)
                || startsWith(in, '7', 'z', 0xbc, 0xaf)) {
            throw new BadInputException("this is packed by xz, zstd or 7-Zip; unpack it, or use gzip, bzip2 or zip");
        }
        if (dialect.sheet() != null) {
            throw new BadInputException("a sheet was named, but this is not an .xlsx workbook");
        }
        return DelimitedText.read(new Decoder(in, dialect.charset()), dialect);
    }

    static boolean startsWith(BufferedInputStream in, int... magic) throws IOException {
        in.mark(magic.length);
        byte[] first = in.readNBytes(magic.length);
        in.reset();
        boolean same = first.length == magic.length;
        for (int i = 0; same && i < magic.length; i++) {
            same = magic[i] == ANY || first[i] == (byte) magic[i];
        }
        return same;
    }
}
