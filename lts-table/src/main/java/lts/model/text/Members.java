package lts.model.text;

import java.util.AbstractList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntUnaryOperator;
import lts.api.Certificate;
import org.jspecify.annotations.Nullable;

/** Builds a map for programs, in the order of its members. */
public final class Members {
    private final Map<String, @Nullable Object> map = new LinkedHashMap<>();

    public Members with(String name, @Nullable Object value) {
        map.put(name, value);
        return this;
    }

    public Map<String, @Nullable Object> map() {
        return map;
    }

    /** Returns rows by their numbers in the source, from 1. It is a view, as there may be millions. */
    public static List<Integer> rows(int[] rows, IntUnaryOperator sourceRow) {
        return new AbstractList<>() {
            @Override
            public Integer get(int index) {
                return sourceRow.applyAsInt(rows[index]) + 1;
            }

            @Override
            public int size() {
                return rows.length;
            }
        };
    }

    /** Returns a certificate's members. */
    public static Map<String, @Nullable Object> of(Certificate certificate) {
        Members out = new Members()
                .with("kind", certificate.kind().id())
                .with("lowerBound", certificate.lowerBound().orElse(Double.NaN))
                .with("stoppedEarly", certificate.stoppedEarly());
        certificate
                .box()
                .ifPresent(box -> out.with(
                        "box",
                        new Members()
                                .with("lower", box.lower())
                                .with("upper", box.upper())
                                .with("h", box.h())
                                .with("reducedH", box.reducedH())
                                .map()));
        certificate
                .multistart()
                .ifPresent(evidence -> out.with("starts", evidence.starts())
                        .with("refined", evidence.refined())
                        .with("minima", evidence.minima())
                        .with("hits", evidence.hits())
                        .with("posterior", certificate.posterior().orElse(Double.NaN))
                        .with("cleanChance", certificate.cleanChance().orElse(Double.NaN)));
        return out.with("startKind", certificate.startKind().orElse(null)).map();
    }
}
