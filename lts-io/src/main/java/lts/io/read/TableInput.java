package lts.io.read;

import java.io.BufferedInputStream;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.zip.GZIPInputStream;
import lts.api.BadInputException;
import lts.model.table.Table;
import org.jspecify.annotations.Nullable;

/** Tells by its first bytes what a stream holds, and reads it as that. */
public final class TableInput {
    private static final int BUFFER = 1 << 16;

    private TableInput() {}

    public static Table read(InputStream source, Dialect dialect) throws IOException {
        BufferedInputStream in = new BufferedInputStream(source, BUFFER);
        if (startsWith(in, 0x1f, 0x8b)) {
            Counted packed = new Counted(in, null);
            in = new BufferedInputStream(new Counted(new GZIPInputStream(packed, BUFFER), packed), BUFFER);
        }
        if (startsWith(in, 'P', 'K', 3, 4)) {
            return Workbook.read(in, dialect);
        }
        if (startsWith(in, 0xd0, 0xcf, 0x11, 0xe0)) {
            throw new BadInputException(
                    "this is an old .xls workbook, or one with a password; save it as .xlsx or CSV");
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
            same = first[i] == (byte) magic[i];
        }
        return same;
    }

    /** Counts the bytes that pass in bulk and, given the packed stream, holds them to the limit. */
    private static final class Counted extends FilterInputStream {
        private final @Nullable Counted packed;
        private long count;

        Counted(InputStream in, @Nullable Counted packed) {
            super(in);
            this.packed = packed;
        }

        @Override
        public int read(byte[] into, int at, int length) throws IOException {
            int read = super.read(into, at, length);
            count += Math.max(0, read);
            if (packed != null) {
                Limits.checkUnpacked(packed.count, count);
            }
            return read;
        }

        /** A gzip stream stops at the end of a member unless more is said to be there, which a pipe may not know yet. */
        @Override
        public int available() {
            return packed == null ? 1 : 0;
        }
    }
}
