package lts.api.syntax;

import java.util.Locale;
import java.util.Map;
import java.util.StringJoiner;

/** Spells options and their values as flags, or as calls in Java. An option with an empty value is only named. */
public final class Options {
    /** The flags whose name alone would not do, such as one of another command, or one that is not named as its method is. */
    private static final Map<String, String> FLAGS = Map.of(
            "save",
            "'lts fit --save'",
            "absorb",
            "--absorb (withAbsorbed in the library)",
            "plugins",
            "--plugins FOLDER");

    private Options() {}

    /** Returns them as flags, quoted for a POSIX shell. */
    public static String asFlags(Map<String, String> options) {
        StringJoiner flags = new StringJoiner(" ");
        options.forEach((option, value) -> flags.add(
                value.isEmpty()
                        ? FLAGS.getOrDefault(option, "--" + option)
                        : "--" + option + (value.startsWith("-") ? "=" : " ") + quoted(value)));
        return flags.toString();
    }

    /** Returns a word as a POSIX shell must be given it. */
    public static String quoted(String word) {
        boolean plain = !word.isEmpty()
                && word.chars().allMatch(c -> c < 128 && (Character.isLetterOrDigit(c) || "._-".indexOf(c) >= 0));
        if (word.contains("'") && word.chars().noneMatch(c -> "\"$`\\!".indexOf(c) >= 0)) {
            return '"' + word + '"';
        }
        return plain ? word : "'" + word.replace("'", "'\\''") + "'";
    }

    /** Returns them as calls in Java. */
    public static String asJava(Map<String, String> options) {
        StringJoiner calls = new StringJoiner(".");
        options.forEach((option, value) -> {
            String owner = calls.length() == 0 ? owner(option) : "";
            calls.add(owner + method(option) + (value.isEmpty() ? "" : "(" + arguments(option, value) + ")"));
        });
        return calls.toString();
    }

    /** Returns the class to name before a method that is not the estimator's own. */
    private static String owner(String option) {
        return switch (option) {
            case "missing",
                    "delimiter",
                    "decimal",
                    "encoding",
                    "header",
                    "skip",
                    "skip-footer",
                    "sheet",
                    "date-order" -> "TableReader.";
            case "label" -> "Table.";
            case "save" -> "ModelFile.";
            case "query" -> "Database.";
            default -> "";
        };
    }

    private static String method(String option) {
        return switch (option) {
            case "formula", "columns" -> "fit";
            case "absorb" -> "withAbsorbed";
            case "label" -> "withLabels";
            case "fdr" -> "withFalseDiscoveryRate";
            case "save" -> "write";
            case "query" -> "query";
            case "plugins" -> "the class path";
            default -> {
                StringBuilder name = new StringBuilder("with");
                for (String word : option.split("-", -1)) {
                    name.append(word.isEmpty() ? "" : Character.toUpperCase(word.charAt(0)) + word.substring(1));
                }
                yield name.toString();
            }
        };
    }

    private static String arguments(String option, String value) {
        String text = '"' + value.replace("\\", "\\\\").replace("\"", "\\\"") + '"';
        return switch (option) {
            case "formula" -> "table, " + text;
            case "query" -> "driver, url, properties, " + text + ", reader";
            case "columns" -> "table, List.of(" + text + ")";
            case "missing" -> "List.of(" + text + ")";
            case "alpha", "fdr", "h", "skip", "skip-footer" -> value;
            case "errors" -> "Errors." + value.toUpperCase(Locale.ROOT);
            case "date-order" -> "DateOrder." + value.toUpperCase(Locale.ROOT);
            case "decimal" -> value.equals("comma") ? "','" : "'.'";
            case "header" -> String.valueOf(value.equals("yes"));
            case "encoding" -> "Charset.forName(" + text + ")";
            default -> text;
        };
    }
}
