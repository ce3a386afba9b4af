package lts.model.table;

import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.RecordComponent;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.ServiceLoader;
import lts.api.BadInputException;
import lts.model.access.Opener;
import lts.model.text.Numbers;
import lts.model.text.Temporals;
import org.jspecify.annotations.Nullable;

/** Makes a column of each component of some records. */
final class Records {
    private Records() {}

    static List<Variable> columns(List<? extends Record> records) {
        if (records.isEmpty()) {
            throw new BadInputException("there are no records");
        }
        Record first = records.get(0);
        int row = 0;
        for (Record each : records) {
            if (each == null || each.getClass() != first.getClass()) {
                throw new BadInputException("the record at index " + row + " is "
                        + (each == null ? "null" : "not a " + first.getClass().getName() + ", as the first is"));
            }
            row++;
        }
        List<Variable> columns = new ArrayList<>();
        for (RecordComponent component : first.getClass().getRecordComponents()) {
            columns.add(column(component.getAccessor(), records));
        }
        return columns;
    }

    private static Variable column(Method accessor, List<? extends Record> records) {
        open(accessor);
        Variable.Builder cells = Variable.builder();
        String doubt = null;
        int dates = 0;
        int present = 0;
        for (Record each : records) {
            Object value = unwrapped(get(accessor, each));
            present += value == null ? 0 : 1;
            if (value == null) {
                cells.add(Double.NaN);
            } else if (value instanceof Number number) {
                cells.add(Numbers.value(number), Numbers.spelling(number));
            } else if (!Double.isNaN(Temporals.date(value))) {
                cells.add(Temporals.date(value));
                dates++;
            } else if (!Double.isNaN(Temporals.time(value))) {
                cells.add(Temporals.time(value));
            } else if (value instanceof Iterable<?>
                    || value instanceof Map<?, ?>
                    || value.getClass().isArray()) {
                doubt = "whose cells are arrays or collections, cannot be fitted; give each value a component";
                cells.add(Double.NaN, "[...]");
            } else {
                cells.add(Double.NaN, word(value));
            }
        }
        Variable column = cells.build(accessor.getName());
        if (dates > 0 && dates < present) {
            doubt = "in which only some cells are dates, cannot be fitted; give it one type";
        }
        return doubt != null ? column.withDoubt(doubt) : dates > 0 ? column.asDates(0) : column;
    }

    private static void open(Method accessor) {
        ModuleLayer layer = Records.class.getModule().getLayer();
        if (!accessor.trySetAccessible() && layer != null) {
            ServiceLoader.load(layer, Opener.class).forEach(opener -> opener.open(accessor));
        }
    }

    private static String word(Object value) {
        if (value instanceof Boolean truth) {
            return truth ? "TRUE" : "FALSE";
        }
        return value instanceof Enum<?> constant ? constant.name() : value.toString();
    }

    private static @Nullable Object unwrapped(@Nullable Object value) {
        if (value instanceof OptionalDouble number) {
            return number.isPresent() ? number.getAsDouble() : null;
        } else if (value instanceof OptionalInt number) {
            return number.isPresent() ? number.getAsInt() : null;
        } else if (value instanceof OptionalLong number) {
            return number.isPresent() ? number.getAsLong() : null;
        }
        return value instanceof Optional<?> optional ? optional.orElse(null) : value;
    }

    private static @Nullable Object get(Method accessor, Record each) {
        try {
            return accessor.invoke(each);
        } catch (IllegalAccessException closed) {
            throw new BadInputException(
                    "cannot read " + each.getClass().getName() + "; add 'opens "
                            + each.getClass().getPackageName() + " to lts.model;' to its module",
                    closed);
        } catch (InvocationTargetException failure) {
            throw new BadInputException(
                    each.getClass().getName() + "." + accessor.getName() + "() failed: " + failure.getCause(), failure);
        }
    }
}
