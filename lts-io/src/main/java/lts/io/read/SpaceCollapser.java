package lts.io.read;

import java.io.IOException;
import java.io.Reader;

/** Rewrites text that is aligned with spaces and tabs so that exactly one space stands between two cells. */
final class SpaceCollapser extends Reader {
    private final Reader in;
    private final char[] buffer = new char[8192];
    private int position;
    private int size;
    private boolean quoted;
    private boolean pending;
    private char last = '\n';

    SpaceCollapser(Reader in) {
        this.in = in;
    }

    @Override
    public int read(char[] into, int at, int length) throws IOException {
        int count = 0;
        while (count < length) {
            if (position == size) {
                position = 0;
                size = Math.max(0, in.read(buffer));
                if (size == 0) {
                    return count == 0 ? -1 : count;
                }
            }
            char c = buffer[position];
            if (!quoted && (c == ' ' || c == '\t')) {
                pending = last != '\n' && last != '\r';
                position++;
                continue;
            }
            if (pending && c != '\n' && c != '\r') {
                c = ' ';
            } else {
                quoted ^= c == '"' && (quoted || " \r\n\"".indexOf(last) >= 0);
                position++;
            }
            pending = false;
            last = c;
            into[at + count++] = c;
        }
        return count;
    }

    @Override
    public void close() {}
}
