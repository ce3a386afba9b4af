package lts.io.read;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.Reader;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CoderResult;
import java.nio.charset.StandardCharsets;
import java.util.List;
import lts.api.BadInputException;
import lts.api.Message;
import lts.api.Notice;
import lts.api.Remedy;
import org.jspecify.annotations.Nullable;

/**
 * Turns bytes into text. A byte-order mark or a pattern of zeros settles the encoding. Otherwise it is UTF-8, and a byte
 * that is not is read as Windows-1252, as long as the outcome looks like a Western language.
 */
final class Decoder extends Reader {
    private static final String WESTERN_SIGNS = "\u00a0°µ²³€£¥§©®±×÷·–—‘’“”…‰«»¿¡½¼¾™";

    /** Western words have few accented letters in a row; a longer run is another script. */
    private static final int LONGEST_ACCENTED_RUN = 3;

    /** Text is decoded in short pieces, so that the JVM soon compiles the calls, and with them takes its vector code. */
    private static final int PIECE = 1024;

    private final BufferedInputStream in;
    private final CharsetDecoder decoder;
    private final boolean mayGuess;
    private final ByteBuffer bytes = ByteBuffer.allocate(1 << 16).flip();
    private final CharBuffer chars = CharBuffer.allocate(PIECE).flip();
    private boolean ended;
    private boolean guessed;
    private long consumed;
    private long lastGuess = -2;
    private int run;

    Decoder(BufferedInputStream in, @Nullable Charset named) throws IOException {
        Charset marked = marked(in);
        this.in = in;
        this.mayGuess = named == null && marked == null;
        this.decoder = (marked != null ? marked : named != null ? named : StandardCharsets.UTF_8).newDecoder();
    }

    private static @Nullable Charset marked(BufferedInputStream in) throws IOException {
        String first = TableInput.prefix(in, 512);
        if (first.startsWith("\377\376\0\0") || first.startsWith("\0\0\376\377")) {
            return Charset.forName("UTF-32");
        }
        if (first.startsWith("\377\376") || first.startsWith("\376\377")) {
            return StandardCharsets.UTF_16;
        }
        int[] zeros = new int[2];
        for (int i = 0; i < first.length(); i++) {
            zeros[i % 2] += first.charAt(i) == 0 ? 1 : 0;
        }
        int lean = zeros[1] - zeros[0];
        return Math.abs(lean) * 4 <= first.length()
                ? null
                : lean > 0 ? StandardCharsets.UTF_16LE : StandardCharsets.UTF_16BE;
    }

    /** Returns a warning if any byte was read as Windows-1252. */
    List<Notice> warnings() {
        return guessed
                ? List.of(Input.warning(Message.of("the file is not UTF-8, so its accents were read as Windows-1252")
                        .advising("; if they look wrong, name the code page with ")
                        .option("encoding")))
                : List.of();
    }

    @Override
    public int read(char[] into, int at, int length) throws IOException {
        while (!chars.hasRemaining()) {
            if (ended && !bytes.hasRemaining()) {
                return -1;
            }
            decodeMore();
        }
        int count = Math.min(length, chars.remaining());
        chars.get(into, at, count);
        return count;
    }

    private void decodeMore() throws IOException {
        if (!ended && bytes.remaining() < 8) {
            consumed += bytes.position();
            bytes.compact();
            int read = in.read(bytes.array(), bytes.position(), bytes.remaining());
            ended = read < 0;
            bytes.position(bytes.position() + Math.max(0, read)).flip();
        }
        chars.clear();
        CoderResult result = decoder.decode(bytes, chars, ended);
        if (result.isError() && chars.hasRemaining()) {
            chars.put(guess());
        }
        chars.flip();
    }

    private char guess() {
        long place = consumed + bytes.position();
        char letter = mayGuess ? new String(new byte[] {bytes.get()}, Charset.forName("windows-1252")).charAt(0) : '\0';
        run = place == lastGuess + 1 ? run + 1 : 1;
        lastGuess = place;
        if (run > LONGEST_ACCENTED_RUN || !(Character.isLetter(letter) || WESTERN_SIGNS.indexOf(letter) >= 0)) {
            throw new BadInputException(
                    "encoding",
                    Message.of("byte " + (place + 1) + " is not valid " + decoder.charset())
                            .advising(". If the file is text, name its code page, as in ")
                            .remedy(Remedy.of("encoding", "windows-1251"))
                            .and(", gbk or shift_jis"));
        }
        guessed = true;
        return letter;
    }

    @Override
    public void close() {}
}
