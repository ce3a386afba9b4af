package lts.model.saved;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import lts.api.BadInputException;
import org.jspecify.annotations.Nullable;

/** Reads the members of a saved model's map as their types, and names any that is absent or malformed. */
public final class Fields {
    private final Map<?, ?> members;

    public Fields(Map<?, ?> members) {
        this.members = members;
    }

    static Fields of(@Nullable Object value, String field) {
        if (value instanceof Map<?, ?> members) {
            return new Fields(members);
        }
        throw malformed(field);
    }

    public boolean has(String field) {
        return members.containsKey(field);
    }

    Fields object(String field) {
        return of(members.get(field), field);
    }

    List<Fields> objects(String field) {
        return list(members.get(field), field, Fields::of);
    }

    List<Double> numbers(String field) {
        return numbers(members.get(field), field);
    }

    static List<Double> numbers(@Nullable Object value, String field) {
        return list(value, field, Fields::number);
    }

    /** Returns a member that is a list of lists of numbers, with NaN for null. */
    double[][] rows(String field) {
        return list(members.get(field), field, (row, name) -> list(row, name, Fields::numberOrNaN)).stream()
                .map(row -> row.stream().mapToDouble(Double::doubleValue).toArray())
                .toArray(double[][]::new);
    }

    public static BadInputException malformed(String field) {
        return new BadInputException("'" + field + "' is absent or malformed");
    }

    public String text(String field) {
        return text(members.get(field), field);
    }

    double number(String field) {
        return number(members.get(field), field);
    }

    double numberOrNaN(String field) {
        return numberOrNaN(members.get(field), field);
    }

    public List<String> texts(String field) {
        return texts(members.get(field), field);
    }

    /** Returns a member that is a map, with each of its values converted. */
    <T> Map<String, T> each(String field, Converter<T> converter) {
        return each(members.get(field), field, converter);
    }

    static <T> Map<String, T> each(@Nullable Object map, String field, Converter<T> converter) {
        Map<String, T> converted = new LinkedHashMap<>();
        of(map, field)
                .members
                .forEach((name, value) -> converted.put(text(name, field), converter.convert(value, field)));
        return converted;
    }

    /** Converts a value that was found in a field. */
    interface Converter<T> {
        T convert(@Nullable Object value, String field);
    }

    public static String text(@Nullable Object value, String field) {
        if (value instanceof String text) {
            return text;
        }
        throw malformed(field);
    }

    static double number(@Nullable Object value, String field) {
        if (value instanceof Number number && Double.isFinite(number.doubleValue())) {
            return number.doubleValue();
        }
        throw malformed(field);
    }

    /** JSON has null where a model has NaN. */
    static double numberOrNaN(@Nullable Object value, String field) {
        return value == null || value.equals(Double.NaN) ? Double.NaN : number(value, field);
    }

    public static List<String> texts(@Nullable Object value, String field) {
        return list(value, field, Fields::text);
    }

    private static <T> List<T> list(@Nullable Object value, String field, Converter<T> converter) {
        if (value instanceof List<?> items) {
            return items.stream().map(item -> converter.convert(item, field)).toList();
        }
        throw malformed(field);
    }
}
