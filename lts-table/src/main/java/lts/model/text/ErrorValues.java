package lts.model.text;

import java.util.List;

/** What a spreadsheet leaves in a cell whose formula failed. #N/A is not among them: it is a missing value. */
public final class ErrorValues {
    private static final List<String> ALL = List.of(
            "#REF!",
            "#DIV/0!",
            "#VALUE!",
            "#NAME?",
            "#NUM!",
            "#NULL!",
            "#SPILL!",
            "#CALC!",
            "#FIELD!",
            "#BLOCKED!",
            "#CONNECT!",
            "#UNKNOWN!",
            "#ERROR!",
            "#GETTING_DATA",
            "#BEZUG!",
            "#WERT!",
            "#ZAHL!",
            "#VALEUR!",
            "#NOM?");

    private ErrorValues() {}

    public static boolean contains(String text) {
        return text.startsWith("#") && ALL.contains(text);
    }
}
