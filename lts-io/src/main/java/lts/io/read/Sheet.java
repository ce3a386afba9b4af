package lts.io.read;

import ch.randelshofer.fastdoubleparser.JavaDoubleParser;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import javax.xml.stream.XMLStreamException;
import lts.api.BadInputException;
import lts.api.Notice;
import lts.model.table.Table;
import lts.model.text.Words;
import org.jspecify.annotations.Nullable;

/** Passes the rows of one worksheet on. A formula gives its saved result. For one use. */
final class Sheet {
    private static final int LETTERS = 26;
    private static final String RESAVE = "; open the workbook in a spreadsheet program, and save it again";

    /** A longer span that is shown as a time is a date, or reads better as a number of days. */
    private static final double LONGEST_TIME = 40;

    /** A text, or else a number. */
    record Cell(@Nullable String text, double number, NumberFormats.Shown shown) {}

    private final Workbook book;
    private final Assembler assembler;
    private final Merges merges;
    private final RawRow raw = new RawRow();

    /** By column, the first cell whose formula has no result, and the first whose result is 0. */
    private final Map<Integer, String> unsaved = new TreeMap<>();

    private final Map<Integer, String> zero = new TreeMap<>();
    private boolean calculated;
    private long row;

    Sheet(Workbook book, Assembler assembler, Merges merges) {
        this.book = book;
        this.assembler = assembler;
        this.merges = merges;
    }

    /** Returns the column of a cell's name such as AB12, from 0. */
    private static int column(String name) {
        int column = 0;
        for (int i = 0; i < name.length() && Character.isLetter(name.charAt(i)) && column <= Limits.COLUMNS; i++) {
            column = LETTERS * column + Character.toUpperCase(name.charAt(i)) - 'A' + 1;
        }
        return Math.max(0, column - 1);
    }

    static long row(String name) {
        int digits = name.length();
        while (digits > 0 && Character.isDigit(name.charAt(digits - 1))) {
            digits--;
        }
        return digits == name.length() ? 0 : Long.parseLong(name.substring(digits));
    }

    static String name(int column, long row) {
        StringBuilder letters = new StringBuilder();
        for (int rest = column; rest >= 0; rest = rest / LETTERS - 1) {
            letters.append((char) ('A' + rest % LETTERS));
        }
        return letters.reverse().append(row).toString();
    }

    /** Reads the sheet, and tells whether it has any cells. */
    boolean read(Xml xml) throws XMLStreamException {
        while (xml.nextWithin(0)) {
            if (xml.is("sheetData")) {
                for (int outer = xml.depth(); xml.nextWithin(outer); ) {
                    readRow(xml);
                }
            }
        }
        return !assembler.isEmpty();
    }

    private void readRow(Xml xml) throws XMLStreamException {
        row = xml.attribute("r").isEmpty() ? row + 1 : row(xml.attribute("r"));
        Map<Integer, Cell> cells = new TreeMap<>();
        int column = -1;
        for (int outer = xml.depth(); xml.nextWithin(outer); ) {
            if (xml.is("c")) {
                String name = xml.attribute("r");
                column = name.isEmpty() ? column + 1 : column(name);
                Cell cell = readCell(xml, column);
                if (cell != null) {
                    cells.put(column, cell);
                }
            }
        }
        if (cells.isEmpty()) {
            return;
        }
        merges.apply(row, cells);
        raw.begin(row);
        cells.forEach(this::add);
        assembler.accept(raw);
    }

    private @Nullable Cell readCell(Xml xml, int column) throws XMLStreamException {
        String type = xml.attribute("t");
        String style = xml.attribute("s");
        String value = null;
        boolean formula = false;
        for (int outer = xml.depth(); xml.nextWithin(outer); ) {
            formula |= xml.is("f");
            value = xml.is("v") ? xml.text() : xml.is("is") ? xml.richText() : value;
        }
        if (formula) {
            noteFormula(value == null || (value.isEmpty() && !type.equals("str")) ? null : value, column);
        }
        if (value == null || value.isBlank()) {
            return null;
        }
        if (type.isEmpty() || type.equals("n")) {
            int index = style.isEmpty() ? 0 : Integer.parseInt(style);
            return new Cell(
                    null,
                    JavaDoubleParser.parseDouble(value),
                    index >= 0 && index < book.styles.size() ? book.styles.get(index) : NumberFormats.Shown.NUMBER);
        }
        String text = switch (type) {
            case "s" -> book.strings.get(Integer.parseInt(value.strip()));
            case "b" -> value.equals("1") || value.equals("true") ? "TRUE" : "FALSE";
            default -> value;
        };
        return text.isBlank() ? null : new Cell(text, Double.NaN, NumberFormats.Shown.NUMBER);
    }

    private void noteFormula(@Nullable String result, int column) {
        if (result == null || result.equals("0")) {
            (result == null ? unsaved : zero).computeIfAbsent(column, key -> name(column, row));
        } else {
            calculated = true;
        }
    }

    private void add(int column, Cell cell) {
        while (raw.size() < column) {
            raw.addText("");
        }
        raw.hasTypes = true;
        if (cell.text != null) {
            raw.addText(cell.text);
        } else if (cell.shown == NumberFormats.Shown.DATE) {
            raw.addDate(cell.number, book.dateOrigin);
        } else if (cell.shown == NumberFormats.Shown.TIME && cell.number >= 0 && cell.number < LONGEST_TIME) {
            raw.addTime(cell.number);
        } else {
            raw.addNumber(cell.number);
        }
    }

    Table finish(List<Notice> moreWarnings) {
        Table table;
        try {
            table = assembler.finish(moreWarnings, book.dateOrigin);
        } catch (BadInputException unusable) {
            // Without their results the formulas may have left nothing.
            throw unsaved.isEmpty()
                    ? unusable
                    : new BadInputException(unusable.code(), unusable.message().and("; " + noResults()));
        }
        List<Notice> warnings = new ArrayList<>(table.notices());
        if (!unsaved.isEmpty()) {
            warnings.add(Input.warning(noResults()));
        }
        if (book.wantsRecalculation && !calculated && !zero.isEmpty()) {
            warnings.add(Input.warning("the formulas in " + places(zero)
                    + " all have the saved result 0, and seem never to have been calculated" + RESAVE));
        }
        List<String> merged = merges.filled.stream()
                .mapToObj(assembler::name)
                .filter(name -> !name.isEmpty())
                .map(name -> "'" + name + "'")
                .toList();
        if (!merged.isEmpty()) {
            warnings.add(Input.warning("merged cells in " + Words.list(merged)
                    + " were read as the same value in each row that they span"));
        }
        return table.withNotices(warnings);
    }

    private String noResults() {
        return "formulas in " + places(unsaved) + " have no saved results, and were read as missing" + RESAVE;
    }

    private String places(Map<Integer, String> firstCells) {
        List<String> places = new ArrayList<>();
        firstCells.forEach(
                (column, cell) -> places.add("column '" + assembler.name(column) + "' (from cell " + cell + ")"));
        return Words.list(places);
    }
}
