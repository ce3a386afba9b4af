package lts.model.saved;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import lts.model.derived.Quantity;
import org.jspecify.annotations.Nullable;

/** Derived quantities in a saved model. JSON has no infinity, so an open end is left out, while an unknown one is null. */
final class SavedQuantities {
    private SavedQuantities() {}

    static Map<String, Object> write(List<Quantity> quantities) {
        Map<String, Object> all = new LinkedHashMap<>();
        for (Quantity quantity : quantities) {
            Map<String, @Nullable Object> own = new LinkedHashMap<>(quantity.fields());
            own.values().removeIf(value -> value instanceof Double number && number.isInfinite());
            all.put(quantity.name(), own);
        }
        return all;
    }

    static List<Quantity> read(Fields model) {
        List<Quantity> all = new ArrayList<>();
        if (model.has("derived")) {
            model.each("derived", Fields::of)
                    .forEach((name, own) -> all.add(new Quantity(
                            name,
                            own.text("formula"),
                            own.numberOrNaN("estimate"),
                            own.numberOrNaN("stdError"),
                            own.has("lower95") ? own.numberOrNaN("lower95") : Double.NEGATIVE_INFINITY,
                            own.has("upper95") ? own.numberOrNaN("upper95") : Double.POSITIVE_INFINITY)));
        }
        return List.copyOf(all);
    }
}
