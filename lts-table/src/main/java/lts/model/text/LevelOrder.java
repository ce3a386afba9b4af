package lts.model.text;

import java.text.Normalizer;
import java.util.List;

/**
 * A level's place in the order of levels: numbers and dates by their value, and then words as in a dictionary. Letters count
 * first, then accents, then case. The rules are spelt out here because a collator's differ between JDKs and locales; they
 * use only blocks of Unicode that are long complete, and other scripts go by their code.
 */
public record LevelOrder(String level, double number, String letters, String accents)
        implements Comparable<LevelOrder> {
    /** The letters that Unicode does not take apart into a plain letter and an accent, and where they are filed. */
    private static final String WHOLE = "ßæœøđðłþıħŧςй";

    private static final List<String> FILED_AS =
            List.of("ss", "ae", "oe", "o", "d", "d", "l", "th", "i", "h", "t", "σ", "й");

    /** Places a level, given its cell's number or NaN. */
    public static LevelOrder of(String level, double number) {
        double value = Double.isNaN(number) ? numberOrLast(level) : number;
        if (isPlain(level)) {
            return new LevelOrder(level, value, level, level);
        }
        StringBuilder letters = new StringBuilder();
        StringBuilder accents = new StringBuilder();
        for (int i = 0; i < level.length(); i++) {
            char c = level.charAt(i);
            boolean known = c < 0x0530 || (c >= 0x1e00 && c < 0x2000);
            c = known ? Character.toLowerCase(c) : c;
            accents.append(c);
            if (c < 0x80 || !known) {
                letters.append(c);
            } else if (WHOLE.indexOf(c) >= 0) {
                letters.append(FILED_AS.get(WHOLE.indexOf(c)));
            } else if (c < 0x0300 || c >= 0x0370) {
                letters.append(Normalizer.normalize(String.valueOf(c), Normalizer.Form.NFD)
                        .charAt(0));
            }
        }
        return new LevelOrder(level, value, letters.toString(), accents.toString());
    }

    /** Tells whether a level has only digits and the letters a to z, as most identifiers do, and so needs no simplifying. */
    public static boolean isPlain(String level) {
        for (int i = 0; i < level.length(); i++) {
            char c = level.charAt(i);
            if (!(c >= '0' && c <= '9') && !(c >= 'a' && c <= 'z')) {
                return false;
            }
        }
        return true;
    }

    /** Returns the number of a level that is more than digits, such as 2.50 or 1e3; otherwise NaN. Digits alone may be a code. */
    public static double decimal(String level) {
        double number = level.chars().allMatch(Character::isDigit) ? Double.NaN : numberOrLast(level);
        return Double.isFinite(number) ? number : Double.NaN;
    }

    private static double numberOrLast(String word) {
        boolean may = !word.isEmpty()
                && "+-.0123456789".indexOf(word.charAt(0)) >= 0
                && Character.isDigit(word.charAt(word.length() - 1));
        try {
            return may ? Double.parseDouble(word) : Double.POSITIVE_INFINITY;
        } catch (NumberFormatException noNumber) {
            return Double.POSITIVE_INFINITY;
        }
    }

    @Override
    public int compareTo(LevelOrder other) {
        int order = Double.compare(number, other.number);
        order = order != 0 ? order : letters.compareTo(other.letters);
        order = order != 0 ? order : accents.compareTo(other.accents);
        return order != 0 ? order : other.level.compareTo(level);
    }
}
