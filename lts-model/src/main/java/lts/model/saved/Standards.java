package lts.model.saved;

import java.util.DoubleSummaryStatistics;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;
import lts.api.Column;
import lts.model.design.Design;
import org.jspecify.annotations.Nullable;

/**
 * Where the fitted rows lay in a model's one numeric regressor.
 *
 * @param notNegative true if the model has no meaning below 0, whatever its arithmetic gives there
 */
public record Standards(double least, double greatest, boolean notNegative) {
    /** Returns those of a fit; null unless it has exactly one such regressor. */
    static @Nullable Standards of(Design design) {
        Set<String> measured = design.coding().measured(design.formula());
        if (measured.size() != 1) {
            return null;
        }
        Column values = design.table().get(measured.iterator().next()).numbers();
        DoubleSummaryStatistics range = IntStream.range(0, design.n())
                .mapToDouble(i -> values.get(design.rows().inTable(i)))
                .filter(Double::isFinite)
                .summaryStatistics();
        // A file need not keep the sign of 0.
        return range.getMin() < range.getMax()
                ? new Standards(
                        range.getMin() + 0.0,
                        range.getMax() + 0.0,
                        design.kind().needsAmounts() && range.getMin() >= 0)
                : null;
    }

    static Standards read(Fields fields) {
        Standards read = new Standards(fields.number("least"), fields.number("greatest"), fields.has("floor"));
        if (!(read.least < read.greatest) || (read.notNegative && (fields.number("floor") != 0 || read.least < 0))) {
            throw Fields.malformed("standards");
        }
        return read;
    }

    Map<String, Object> write() {
        Map<String, Object> saved = new TreeMap<>(Map.of("least", least, "greatest", greatest));
        if (notNegative) {
            saved.put("floor", 0.0);
        }
        return saved;
    }
}
