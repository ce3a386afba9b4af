package lts.model.formula;

import java.util.BitSet;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import lts.model.table.Variable;

/**
 * Whether a cell is a given word, is not, or is among some values. As in R, a missing cell leaves {@code ==} and {@code !=}
 * open, and is among no values but {@code NA}.
 */
public record Match(String label, Expression subject, Expression values, String operator) implements Expression {
    static final String AMONG = "%in%";

    @Override
    public Kind kind() {
        return Kind.TRUTH;
    }

    @Override
    public List<Expression> parts() {
        return List.of(subject, values);
    }

    @Override
    public int compile(Program.Builder program) {
        List<Item> items = values.items(program.data());
        Variable cells = compared(items, program.data());
        IntUnaryOperator places = Item.places(items, cells);
        double ofMissing = !operator.equals(AMONG) ? Double.NaN : items.stream().anyMatch(Item::isMissing) ? 1 : 0;
        boolean wanted = !operator.equals("!=");
        return program.column(
                row -> cells.isMissing(row) ? ofMissing : (places.applyAsInt(row) >= 0) == wanted ? 1 : 0);
    }

    /** Where only numbers are sought, a word is a mistake or a truth. */
    private Variable compared(List<Item> items, Data data) {
        boolean words = items.stream().anyMatch(item -> item.quoted() || item.isMissing());
        return !words && subject instanceof Name name
                ? Variable.ofNumbers(name.name(), data.numbers(name.name()))
                : subject.cells(data);
    }

    /** Returns the quoted values that no row has, which may be misspelt. */
    public List<String> absentWords(Data data) {
        List<Item> items =
                values.items(data).stream().filter(Item::quoted).distinct().toList();
        IntUnaryOperator places = Item.places(items, subject.cells(data));
        BitSet found = new BitSet();
        IntStream.range(0, data.rows()).map(places).filter(place -> place >= 0).forEach(found::set);
        return IntStream.range(0, items.size())
                .filter(place -> !found.get(place))
                .mapToObj(place -> Tokens.quoted(items.get(place).text()))
                .toList();
    }

    /** R's {@code is.na}. */
    record Missing(String label, Expression subject) implements Expression {
        @Override
        public Kind kind() {
            return Kind.TRUTH;
        }

        @Override
        public List<Expression> parts() {
            return List.of(subject);
        }

        @Override
        public int compile(Program.Builder program) {
            Variable cells = subject.cells(program.data());
            return program.column(row -> cells.isMissing(row) ? 1 : 0);
        }
    }
}
