package lts.model;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import lts.model.table.Table;
import lts.model.table.Variable;

/** Makes tables with a known truth. */
final class Simulated {
    private final int n;
    private final SplittableRandom random;
    private final List<Variable> columns = new ArrayList<>();

    Simulated(int n, long seed) {
        this.n = n;
        this.random = new SplittableRandom(seed);
    }

    double normal() {
        return random.nextGaussian();
    }

    /** Returns standard normal values, which are no column. */
    double[] normals(int count) {
        return IntStream.range(0, count).mapToDouble(i -> normal()).toArray();
    }

    double[] add(String name, IntToDoubleFunction value) {
        double[] values = IntStream.range(0, n).mapToDouble(value).toArray();
        columns.add(Variable.ofNumbers(name, values));
        return values;
    }

    double[] addNormal(String name) {
        return add(name, i -> normal());
    }

    void addWords(String name, IntFunction<String> word) {
        columns.add(Variable.ofWords(name, IntStream.range(0, n).mapToObj(word).toArray(String[]::new)));
    }

    Table table() {
        return Table.of(columns);
    }
}
