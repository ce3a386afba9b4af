package lts.io.read;

import java.io.IOException;
import java.io.Reader;
import java.util.ArrayList;
import java.util.List;
import lts.linalg.data.Workers;
import org.jspecify.annotations.Nullable;

/**
 * Stands between a text and FastCSV. It cuts the text into blocks, which all the threads read at once. A block of plain rows
 * that turns out to begin with a row goes straight to the {@link Assembler}; only the others are passed on. So the table and
 * the messages are those of reading row by row.
 */
final class Bypass extends Reader {
    /** The characters of a block, whose text and numbers then fit a core's cache. */
    static final int BLOCK = 1 << 17;
    /** The threads meet after this number of blocks each, but hold at most 16 MB of text. */
    private static final int BLOCKS_FOR_EACH = 4;

    private static final int MOST_BLOCKS = 64;

    /** The reader of what is passed on. */
    interface Parser {
        /** Returns the line on which its present row began, among those that it was given. */
        long line();

        /** Is told the number of lines before its next row that went another way. */
        void skip(int lines);
    }

    private final Reader text;
    private final Assembler assembler;
    private final Parser parser;
    private final char separator;
    private final boolean quotes;
    private final Workers workers;
    private final List<TextBlock> batch = new ArrayList<>();
    /** The start of a line at which the last block was cut. */
    private final char[] rest;

    private int restSize;
    private boolean ended;
    /** What the text threw, which must wait for the errors of the lines before it. */
    private @Nullable Exception failure;

    private int filled;
    private int next;
    private TextBlock passing = new TextBlock(0);
    private int passed;
    private boolean atLineStart = true;
    private long linesPassed;
    private long linesSkipped;

    Bypass(Reader text, Assembler assembler, Parser parser, char separator, boolean quotes, int threads, int block) {
        this.text = text;
        this.assembler = assembler;
        this.parser = parser;
        this.separator = separator;
        this.quotes = quotes;
        this.workers = new Workers(threads);
        this.rest = new char[block];
    }

    @Override
    public int read(char[] into, int at, int length) throws IOException {
        while (passed == passing.size) {
            if (next == filled && !readBatch()) {
                return -1;
            }
            TextBlock block = batch.get(next++);
            Assembler.Part part = block.part;
            block.part = null;
            if (part != null
                    && atLineStart
                    && parser.line() == linesPassed + 1
                    && assembler.accept(part, linesPassed + linesSkipped)) {
                linesSkipped += block.lines;
                parser.skip(block.lines);
            } else if (block.size > 0) {
                passing = block;
                passed = 0;
                linesPassed += block.countLines();
                atLineStart = block.chars[block.size - 1] == '\n';
            }
        }
        int count = Math.min(length, passing.size - passed);
        System.arraycopy(passing.chars, passed, into, at, count);
        passed += count;
        return count;
    }

    private boolean readBatch() throws IOException {
        if (ended) {
            if (failure instanceof IOException broken) {
                throw broken;
            }
            if (failure instanceof RuntimeException refused) {
                throw refused;
            }
            return false;
        }
        passing = new TextBlock(0);
        passed = 0;
        filled = 0;
        next = 0;
        int blocks = assembler.newPart() == null ? 1 : Math.min(MOST_BLOCKS, BLOCKS_FOR_EACH * workers.count());
        workers.run(blocks, (worker, index) -> {
            TextBlock block = fill();
            if (block != null) {
                block.read(assembler.newPart(), separator, quotes);
            }
        });
        return true;
    }

    /** Returns the next block of the text, cut after its last line feed if it has one; null after the end. */
    private synchronized @Nullable TextBlock fill() {
        if (ended) {
            return null;
        }
        if (filled == batch.size()) {
            batch.add(new TextBlock(rest.length));
        }
        TextBlock block = batch.get(filled++);
        char[] chars = block.chars;
        System.arraycopy(rest, 0, chars, 0, restSize);
        int size = restSize;
        try {
            while (size < chars.length && !ended) {
                int read = text.read(chars, size, chars.length - size);
                ended = read < 0;
                size += Math.max(0, read);
            }
        } catch (IOException | RuntimeException thrown) {
            failure = thrown;
            ended = true;
        }
        int end = size;
        while (!ended && end > 0 && chars[end - 1] != '\n') {
            end--;
        }
        // A CR waits to see whether an LF follows.
        block.size = end > 0 || ended ? end : chars[size - 1] == '\r' ? size - 1 : size;
        restSize = size - block.size;
        System.arraycopy(chars, block.size, rest, 0, restSize);
        return block;
    }

    @Override
    public void close() {}
}
