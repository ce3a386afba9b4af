package lts.api;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;

/**
 * A typed option of a solver, with its default and its range. Immutable. Values travel as text, so that a command line
 * or a saved model can carry them; {@link Settings#get} parses and checks them.
 *
 * @param <T> the type of the value
 */
public final class Parameter<T> {
    private final String name;
    private final String type;
    private final String range;
    private final String defaultText;
    private final String description;
    private final Function<String, Optional<T>> parser;

    private Parameter(
            String name,
            String type,
            String range,
            String defaultText,
            String description,
            Function<String, Optional<T>> parser) {
        this.name = name;
        this.type = type;
        this.range = range;
        this.defaultText = defaultText;
        this.description = description;
        this.parser = parser;
        parse(defaultText);
    }

    /** Declares a whole number from {@code min} to {@code max}, both included. */
    public static Parameter<Integer> integer(String name, int defaultValue, int min, int max, String description) {
        String range = max == Integer.MAX_VALUE ? "at least " + min : "from " + min + " to " + max;
        return new Parameter<>(name, "integer", range, Integer.toString(defaultValue), description, text -> {
            double value = Double.parseDouble(text);
            return value >= min && value <= max && value == Math.rint(value)
                    ? Optional.of((int) value)
                    : Optional.empty();
        });
    }

    /** Declares a finite number from {@code min} to {@code max}, both included; {@code max} may be infinite. */
    public static Parameter<Double> number(
            String name, double defaultValue, double min, double max, String description) {
        String range = Double.isInfinite(max) ? "at least " + text(min) : "from " + text(min) + " to " + text(max);
        return new Parameter<>(name, "number", range, text(defaultValue), description, text -> {
            double value = Double.parseDouble(text);
            return value >= min && value <= max && Double.isFinite(value) ? Optional.of(value) : Optional.empty();
        });
    }

    /** Declares a list of finite numbers, separated by commas and empty by default. */
    public static Parameter<double[]> numbers(String name, String description) {
        return new Parameter<>(name, "numbers", "finite, separated by commas", "", description, text -> {
            double[] values = text.isEmpty()
                    ? new double[0]
                    : Arrays.stream(text.split(",", -1))
                            .mapToDouble(Double::parseDouble)
                            .toArray();
            return Optional.of(values).filter(all -> Arrays.stream(all).allMatch(Double::isFinite));
        });
    }

    /** Declares a switch, written {@code true} or {@code false}. */
    public static Parameter<Boolean> flag(String name, boolean defaultValue, String description) {
        Map<String, Boolean> values = Map.of("true", true, "false", false);
        return new Parameter<>(
                name,
                "flag",
                "true|false",
                Boolean.toString(defaultValue),
                description,
                text -> Optional.ofNullable(values.get(text)));
    }

    /** Declares one of an enum's constants, written in lower case with hyphens for underscores. */
    public static <E extends Enum<E>> Parameter<E> choice(String name, E defaultValue, String description) {
        Map<String, E> values = new LinkedHashMap<>();
        for (E constant : defaultValue.getDeclaringClass().getEnumConstants()) {
            values.put(text(constant), constant);
        }
        return new Parameter<>(
                name,
                "choice",
                String.join("|", values.keySet()),
                text(defaultValue),
                description,
                text -> Optional.ofNullable(values.get(text)));
    }

    /** Declares the id of a provider, or several separated by commas. The solver looks them up. */
    public static Parameter<String> ids(String name, String defaultValue, String range, String description) {
        return new Parameter<>(
                name,
                "choice",
                range,
                defaultValue,
                description,
                text -> text.isEmpty() ? Optional.empty() : Optional.of(text));
    }

    static String text(Object value) {
        if (value instanceof Enum<?> constant) {
            return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
        }
        if (value instanceof double[] values) {
            return Arrays.stream(values).mapToObj(Parameter::text).collect(Collectors.joining(","));
        }
        String text = value.toString();
        return value instanceof Double && text.endsWith(".0") ? text.substring(0, text.length() - 2) : text;
    }

    T parse(String text) {
        Optional<T> value;
        try {
            value = parser.apply(text.strip());
        } catch (NumberFormatException notANumber) {
            value = Optional.empty();
        }
        if (value.isEmpty()) {
            throw new BadInputException(
                    "parameter '" + name + "' cannot be '" + text + "'; expected " + type + ": " + range);
        }
        return value.get();
    }

    /** Returns the key under which the value is set. */
    public String name() {
        return name;
    }

    /** Returns one of {@code integer}, {@code number}, {@code numbers}, {@code flag} and {@code choice}. */
    public String type() {
        return type;
    }

    /** Describes the allowed values, for people. */
    public String range() {
        return range;
    }

    /** Returns the default as a user would write it. */
    public String defaultText() {
        return defaultText;
    }

    /** Returns one line on what the parameter does. */
    public String description() {
        return description;
    }

    @Override
    public String toString() {
        return name + "=" + defaultText + " (" + type + ": " + range + ")";
    }
}
