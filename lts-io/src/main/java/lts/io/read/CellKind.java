package lts.io.read;

/** What a single cell looks like, for finding the layout of a table. */
enum CellKind {
    MISSING,
    NUMBER,
    AMOUNT,
    DATE,
    WORD;

    static CellKind of(RawRow row, int cell, DecimalMark numbers) {
        if (numbers.isNumber(row, cell)) {
            return row.isTypedDate(cell) ? DATE : NUMBER;
        }
        String text = row.text(cell);
        if (MissingValues.isAmongNumbers(text)) {
            return MISSING;
        }
        if (!row.mayBeValue(cell)) {
            return WORD;
        }
        Amount amount = Amount.parse(text);
        return amount != null && numbers.isNumber(amount) ? AMOUNT : Stamp.parse(text) != null ? DATE : WORD;
    }

    boolean isValue() {
        return this != MISSING && this != WORD;
    }
}
