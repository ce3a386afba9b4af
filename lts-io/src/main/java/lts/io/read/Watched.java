package lts.io.read;

import java.io.IOException;
import java.io.InputStream;

/** A stream that counts the bytes that pass, and lets a subclass look at them. Closing it leaves its source open. */
class Watched extends InputStream {
    private final InputStream in;
    long count;

    Watched(InputStream in) {
        this.in = in;
    }

    /** Is called after each read, with a length of -1 at the end. */
    void passed(byte[] bytes, int at, int length) throws IOException {}

    @Override
    public int read(byte[] into, int at, int length) throws IOException {
        int read = in.read(into, at, length);
        count += Math.max(0, read);
        passed(into, at, read);
        return read;
    }

    @Override
    public final int read() throws IOException {
        byte[] one = new byte[1];
        return read(one, 0, 1) < 0 ? -1 : one[0] & 0xff;
    }
}
