package lts.io.read;

import java.io.BufferedInputStream;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.SequenceInputStream;
import java.util.zip.GZIPInputStream;
import java.util.zip.ZipException;
import org.apache.commons.compress.compressors.bzip2.BZip2CompressorInputStream;

/**
 * Unpacks gzip or bzip2, and holds the result to its limit. Unpacking is many times as fast as reading a table. So once a
 * stretch of the data is packed beyond the limit, a second pass runs ahead and only counts, and a refusal comes at once.
 */
final class Unpacker extends Watched {
    /** So much of the packed data is kept for that pass. The limit of a larger file is several gigabytes. */
    private static final int KEPT = 16 << 20;

    /** The packing ratio is checked at this interval of unpacked bytes, so that a bomb is met early. */
    private static final int STRETCH = 4 << 20;

    /** Small, so that the count of packed bytes runs little ahead of their use. */
    private static final int BUFFER = 4096;

    private final byte[] kept;
    private final Watched packed;
    private final boolean gzip;
    private boolean mayRunAhead;
    private long stretchEnd = STRETCH;
    private long packedBefore;

    private Unpacker(byte[] kept, Watched packed, boolean gzip, boolean mayRunAhead) throws IOException {
        super(gzip ? new GZIPInputStream(packed, BUFFER) : Bzip2.open(packed));
        this.kept = kept;
        this.packed = packed;
        this.gzip = gzip;
        this.mayRunAhead = mayRunAhead;
    }

    static InputStream open(InputStream in, boolean gzip) throws IOException {
        byte[] kept = in.readNBytes(KEPT);
        return new Unpacker(kept, new Packed(kept, new Watched(in)), gzip, true);
    }

    @Override
    void passed(byte[] bytes, int at, int length) throws IOException {
        Limits.checkUnpacked(Math.max(kept.length, packed.count), count);
        if (mayRunAhead && count >= stretchEnd) {
            if (Limits.isDense(packed.count - packedBefore, STRETCH)) {
                mayRunAhead = false;
                runAhead();
            }
            stretchEnd = count + STRETCH;
            packedBefore = packed.count;
        }
    }

    private void runAhead() throws IOException {
        try {
            new Unpacker(kept, new Packed(kept, InputStream.nullInputStream()), gzip, false)
                    .transferTo(OutputStream.nullOutputStream());
        } catch (IOException cutShort) {
            if (kept.length < KEPT) {
                throw cutShort;
            }
        }
    }

    /** The packed bytes: those that are kept, and then the rest. */
    private static final class Packed extends Watched {
        Packed(byte[] kept, InputStream rest) {
            super(new SequenceInputStream(new ByteArrayInputStream(kept), rest));
        }

        /** A gzip stream stops at the end of a member unless more is said to be there, which a pipe may not know yet. */
        @Override
        public int available() {
            return 1;
        }
    }

    /** A class of its own, so that gzip does not load the library. Its failures become those of gzip. */
    private static final class Bzip2 extends Watched {
        private Bzip2(InputStream in) {
            super(in);
        }

        static InputStream open(InputStream packed) throws IOException {
            try {
                return new Bzip2(new BZip2CompressorInputStream(new BufferedInputStream(packed, BUFFER), true));
            } catch (IOException | IndexOutOfBoundsException failure) {
                throw damaged(failure);
            }
        }

        @Override
        public int read(byte[] into, int at, int length) throws IOException {
            try {
                return super.read(into, at, length);
            } catch (IOException | IndexOutOfBoundsException failure) {
                throw damaged(failure);
            }
        }

        private static IOException damaged(Exception cause) {
            IOException damaged = new ZipException(String.valueOf(cause.getMessage()));
            damaged.initCause(cause);
            return damaged;
        }
    }
}
