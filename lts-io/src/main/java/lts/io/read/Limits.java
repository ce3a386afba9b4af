package lts.io.read;

import lts.api.BadInputException;

/** The limits of a table. They lie far above real use, and make a wrong or hostile file fail at once. */
final class Limits {
    static final int COLUMNS = 60_000;
    static final int CELL_LENGTH = 100_000;
    static final int ROWS = 2_000_000_000;
    static final long WORKBOOK_BYTES = 2L << 30;

    /** The heap is checked after about a megabyte of cells, which costs next to nothing. */
    static final int CELLS_BETWEEN_CHECKS = 100_000;

    /** What a string costs on the heap besides its characters. */
    static final int STRING_BYTES = 50;

    /** Packed data may unpack to this many bytes, or to this multiple of its own size if that is more. */
    private static final long ALWAYS_UNPACKED = 200_000_000;

    private static final int PACKING_RATIO = 200;

    /** A fit needs the rest of the heap. */
    private static final double HEAP_SHARE = 0.6;

    private Limits() {}

    static void checkUnpacked(long packed, long unpacked) {
        if (unpacked > ALWAYS_UNPACKED && isDense(packed, unpacked)) {
            throw new BadInputException("the file unpacks to more than " + PACKING_RATIO
                    + " times its size, and to over " + ALWAYS_UNPACKED / 1_000_000
                    + " MB; that is the limit for packed data. If it is right, unpack it first");
        }
    }

    static boolean isDense(long packed, long unpacked) {
        return unpacked > PACKING_RATIO * packed;
    }

    static BadInputException packedTwice() {
        return new BadInputException("the file is packed twice over; unpack it first");
    }

    static void checkHeap(long rows, long bytes) {
        long heap = Runtime.getRuntime().maxMemory();
        if (rows > ROWS || bytes > HEAP_SHARE * heap) {
            throw new BadInputException("the table is too large for a heap of " + (heap >> 20) + " MB: its first "
                    + rows + " rows take " + (bytes >> 20)
                    + " MB. Allow twice the table's size (as in LTS_JAVA_OPTS=-Xmx8g), or remove rows or columns");
        }
    }

    static void checkColumns(int columns) {
        if (columns > COLUMNS) {
            throw new BadInputException(
                    "the table has more than " + COLUMNS + " columns; are the rows and columns swapped?");
        }
    }

    static BadInputException cellTooLong(long line) {
        return new BadInputException("line " + line + " begins a cell of more than " + CELL_LENGTH
                + " characters; is a quote not closed, or is this no table?");
    }
}
