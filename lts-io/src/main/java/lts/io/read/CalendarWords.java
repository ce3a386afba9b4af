package lts.io.read;

import java.util.List;
import java.util.Set;

/** The words in dates, in English, German, French, Spanish, Italian, Portuguese and Dutch. All are in lower case. */
final class CalendarWords {

    /** Two letters would not tell March from May. */
    private static final int SHORTEST = 3;

    private static final List<List<String>> MONTHS = List.of(
            List.of("january", "januar", "jänner", "janvier", "enero", "gennaio", "janeiro", "januari"),
            List.of("february", "februar", "février", "febrero", "febbraio", "fevereiro", "februari"),
            List.of("march", "märz", "mrz", "mars", "marzo", "março", "maart", "mrt"),
            List.of("april", "avril", "abril", "aprile"),
            List.of("may", "mai", "mayo", "maggio", "maio", "mei"),
            List.of("june", "juni", "juin", "junio", "giugno", "junho"),
            List.of("july", "juli", "juillet", "julio", "luglio", "julho"),
            List.of("august", "août", "agosto", "augustus"),
            List.of("september", "septembre", "septiembre", "settembre", "setembro"),
            List.of("october", "oktober", "octobre", "octubre", "ottobre", "outubro"),
            List.of("november", "novembre", "noviembre", "novembro"),
            List.of("december", "dezember", "décembre", "diciembre", "dicembre", "dezembro"));

    private static final List<String> WEEKDAYS = List.of(
            "monday",
            "tuesday",
            "wednesday",
            "thursday",
            "friday",
            "saturday",
            "sunday",
            "montag",
            "dienstag",
            "mittwoch",
            "donnerstag",
            "freitag",
            "samstag",
            "sonntag");

    private static final Set<String> FILLERS = Set.of("st", "nd", "rd", "th", "er", "of", "de", "at");

    private CalendarWords() {}

    /** Returns the only month whose name begins with a word, from 1; or 0. */
    static int month(String word) {
        int found = 0;
        for (int month = 1; month <= MONTHS.size(); month++) {
            if (begins(word, MONTHS.get(month - 1))) {
                if (found > 0) {
                    return 0;
                }
                found = month;
            }
        }
        return found;
    }

    /** Tells whether a word adds nothing to a date, as a weekday and the ending of 5th do. */
    static boolean isIdle(String word) {
        return FILLERS.contains(word) || begins(word, WEEKDAYS);
    }

    private static boolean begins(String word, List<String> names) {
        for (String name : names) {
            if (word.length() >= SHORTEST && name.startsWith(word)) {
                return true;
            }
        }
        return false;
    }
}
