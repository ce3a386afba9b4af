package lts.model.formula;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import lts.api.BadInputException;
import lts.model.formula.Expression.Kind;
import org.jspecify.annotations.Nullable;

/** The arguments of one call, matched to the function's parameters as R does: first by name, and then by position. */
final class Arguments {
    /** An argument as it was written. Its name is empty if it has none. */
    record Given(String name, Expression value) {}

    private static final String ANY_NUMBER = "...";
    private static final int SHORTEST_NAME = 3;

    private final Functions.Entry function;
    private final Tokens tokens;
    private final String label;
    private final Map<String, Expression> matched = new HashMap<>();
    private final List<Expression> rest = new ArrayList<>();

    Arguments(Functions.Entry function, List<Given> given, Tokens tokens) {
        this.function = function;
        this.tokens = tokens;
        this.label = given.stream()
                .map(each -> (each.name.isEmpty() ? "" : each.name + " = ") + each.value.label())
                .collect(Collectors.joining(", ", function.name() + "(", ")"));
        List<String> parameters = List.of(function.parameters().split(" ", -1));
        given.stream().filter(each -> !each.name.isEmpty()).forEach(each -> match(each, parameters));
        Iterator<String> open = parameters.stream()
                .takeWhile(name -> !name.equals("|"))
                .filter(name -> !matched.containsKey(name))
                .toList()
                .iterator();
        for (Given each : given.stream().filter(each -> each.name.isEmpty()).toList()) {
            if (parameters.contains(ANY_NUMBER)) {
                rest.add(each.value);
            } else if (open.hasNext()) {
                matched.put(open.next(), each.value);
            } else {
                throw error("has too many arguments; " + usage()
                        + (List.of("min", "max").contains(function.name())
                                ? ". To compare within each row, write p" + function.name()
                                : ""));
            }
        }
        // A summary skips missing cells whatever this says, but it must say TRUE or FALSE.
        flag("na.rm", false);
    }

    /** A name may be cut short, though not so far that ifelse(t = 1, ...) would pass for a comparison. */
    private void match(Given given, List<String> parameters) {
        List<String> fitting = parameters.contains(given.name) || given.name.length() < SHORTEST_NAME
                ? parameters.stream().filter(given.name::equals).toList()
                : parameters.stream()
                        .filter(name -> name.startsWith(given.name))
                        .toList();
        if (fitting.size() != 1 || !Character.isLetter(fitting.get(0).charAt(0))) {
            throw error("has no argument '" + given.name + "'; " + usage() + ". To compare, write ==");
        }
        if (matched.put(fitting.get(0), given.value) != null) {
            throw error("has '" + fitting.get(0) + "' twice");
        }
    }

    /** Those that must be named are all flags. */
    private String usage() {
        String[] groups = function.parameters().split(" \\| ", -1);
        return "it takes " + groups[0].replace(" ", ", ") + (groups.length > 1 ? ", " + groups[1] + " = TRUE" : "");
    }

    BadInputException error(String cause) {
        return tokens.error(function.name() + "() " + cause);
    }

    String label() {
        return label;
    }

    boolean has(String parameter) {
        return matched.containsKey(parameter);
    }

    Expression get(String parameter) {
        Expression value = matched.get(parameter);
        if (value == null) {
            throw error("lacks its argument '" + parameter + "'; " + usage());
        }
        return value;
    }

    /** Returns an argument that has a number in each row. */
    Expression number(String parameter) {
        return ArithmeticParser.number(get(parameter), tokens);
    }

    /** Returns an argument that has a number or a word in each row. */
    Expression cells(String parameter) {
        return get(parameter).isCategorical() ? get(parameter) : number(parameter);
    }

    /** Returns an operation on the argument x. */
    Expression apply(Operation operation) {
        return new Expression.Call(label, Kind.NUMBER, operation, number("x"));
    }

    /** Returns an argument that is one value or a list, and the same for all rows. */
    Expression fixed(String parameter) {
        return ArithmeticParser.fixed(get(parameter), tokens);
    }

    /** Returns the same, or null if it is not given. */
    @Nullable
    Expression optional(String parameter) {
        return has(parameter) ? fixed(parameter) : null;
    }

    /** Returns the arguments for the dots, each of which has a number in each row. */
    List<Expression> numbers() {
        return dots(ArithmeticParser::number);
    }

    /** Returns the arguments for the dots, each of which is the same for all rows. */
    List<Expression> lists() {
        return dots(ArithmeticParser::fixed);
    }

    private List<Expression> dots(BiFunction<Expression, Tokens, Expression> check) {
        if (rest.isEmpty()) {
            throw error("needs at least one value");
        }
        return rest.stream().map(each -> check.apply(each, tokens)).toList();
    }

    boolean isFlag(String parameter) {
        return has(parameter)
                && List.of("TRUE", "T", "FALSE", "F").contains(get(parameter).label());
    }

    boolean flag(String parameter, boolean otherwise) {
        if (has(parameter) && !isFlag(parameter)) {
            throw error("takes " + parameter + " = TRUE or " + parameter + " = FALSE");
        }
        return has(parameter) ? get(parameter).label().startsWith("T") : otherwise;
    }

    /** Returns an argument that is a whole number from 1 on, written out. */
    int whole(String parameter, int otherwise, int most) {
        if (!has(parameter)) {
            return otherwise;
        }
        double value = get(parameter) instanceof Expression.Constant number && !number.isLogical() ? number.value() : 0;
        if (value < 1 || value > most || value != Math.rint(value)) {
            throw error("needs a whole number from 1 to " + most + " as its '" + parameter + "'");
        }
        return (int) value;
    }

    /** Returns those that are not null. */
    static List<Expression> present(@Nullable Expression... parts) {
        List<Expression> present = new ArrayList<>();
        for (Expression part : parts) {
            if (part != null) {
                present.add(part);
            }
        }
        return present;
    }
}
