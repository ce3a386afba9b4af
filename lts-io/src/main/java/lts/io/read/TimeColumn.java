package lts.io.read;

import java.util.DoubleSummaryStatistics;
import lts.model.table.Variable;
import lts.model.text.Days;

/**
 * Reads a column's times as fractions of a day. A pair such as 58:11 may be hours and minutes or minutes and seconds, so the
 * other cells decide.
 */
final class TimeColumn {
    private static final double HOUR = 1.0 / 24;
    private static final int SIXTY = 60;

    private final Variable cells;

    /** The pairs, as if they were hours and minutes; and the times that have all three numbers. */
    private final DoubleSummaryStatistics pairs = new DoubleSummaryStatistics();

    private final DoubleSummaryStatistics triples = new DoubleSummaryStatistics();
    private boolean stopwatch;
    private boolean twelveHours;
    private boolean unpadded;
    private int firstTime = -1;
    private int firstPair = -1;

    private TimeColumn(Variable cells) {
        this.cells = cells;
    }

    /** Returns a column that has a time as numbers, or with a doubt. */
    static Variable read(Variable cells) {
        TimeColumn column = new TimeColumn(cells);
        for (int row = 0; row < cells.size(); row++) {
            if (cells.isWord(row)) {
                column.survey(row);
            }
        }
        return column.converted();
    }

    private static boolean isPair(String time) {
        return time.indexOf(':') == time.length() - 3;
    }

    private void survey(int row) {
        String word = cells.text(row);
        double time = Clock.parse(word, 0, false);
        if (Double.isNaN(time)) {
            return;
        }
        firstTime = firstTime < 0 ? row : firstTime;
        if (isPair(word)) {
            pairs.accept(time);
            firstPair = firstPair < 0 ? row : firstPair;
        } else if (word.indexOf('m') >= 0 || word.indexOf('M') >= 0) {
            twelveHours = true;
        } else if (word.indexOf(':') == word.lastIndexOf(':')) {
            stopwatch = true;
        } else {
            triples.accept(time);
            unpadded |= word.indexOf(':') == 1;
        }
    }

    /** Durations that name hours only from the first hour on, and of which some would be no time of day. */
    private boolean pairsHaveSeconds() {
        return stopwatch
                || (!twelveHours
                        && triples.getCount() > 0
                        && triples.getMin() >= HOUR
                        && triples.getMax() < 1
                        && pairs.getMax() > 1
                        && pairs.getMax() < SIXTY * HOUR);
    }

    /** Times that name their hour even if it is 0, or a clock's readings that leave out seconds of 0. */
    private boolean pairsHaveHours() {
        return twelveHours
                || triples.getCount() == 0
                || (pairs.getMax() <= 1 && triples.getMin() < HOUR)
                || (!unpadded && pairs.getMin() > triples.getMin() - HOUR && pairs.getMax() < triples.getMax() + HOUR);
    }

    private Variable converted() {
        boolean seconds = pairsHaveSeconds();
        if (firstPair >= 0 && !seconds && !pairsHaveHours()) {
            return cells.withDoubt(
                    "row " + (firstPair + 1) + ": '" + cells.text(firstPair)
                            + "' may be hours and minutes, or minutes and seconds; write all the times with three numbers, as 0:58:11");
        }
        Variable read = cells.withNumbers(word -> Clock.parse(word, 0, false) / (seconds && isPair(word) ? SIXTY : 1));
        int example = firstPair >= 0 ? firstPair : firstTime;
        return read.withWarning("times were read as fractions of a day (6 hours are 0.25), and '" + cells.text(example)
                + "' as " + Days.clock(read.numbers().get(example)) + DateColumn.REMEDY);
    }
}
