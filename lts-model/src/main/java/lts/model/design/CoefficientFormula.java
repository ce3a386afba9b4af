package lts.model.design;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import lts.api.BadInputException;
import lts.model.formula.Arithmetic;
import lts.model.formula.Expression;
import lts.model.formula.Program;
import lts.model.request.Choice;
import lts.model.table.Table;
import lts.model.table.Variable;
import lts.model.text.Words;

/**
 * Named arithmetic in a model's coefficients, such as {@code ec90 = ec50 * 9^(1 / hill)}.
 *
 * @param coefficients those that it reads, in the order of the program's parameters
 */
public record CoefficientFormula(String name, String text, List<String> coefficients, Program program) {
    private static final Pattern DEFINITION = Pattern.compile("([^=<>!]*[^=<>!\\s])\\s*=(?!=)(.+)", Pattern.DOTALL);

    /** What {@code (Intercept)} comes to as arithmetic. */
    private static final String BARE_INTERCEPT = "Intercept";

    /**
     * Reads a design's definitions.
     *
     * @throws BadInputException if one is malformed or reads what is no coefficient, or if two have one name
     */
    public static List<CoefficientFormula> of(Design design) {
        Map<String, CoefficientFormula> all = new LinkedHashMap<>();
        for (String definition : design.request().get(Choice.DERIVED).orElse(List.of())) {
            CoefficientFormula formula = of(
                    definition,
                    design.kind().parameterMap().map(ParameterMap::names).orElse(design.names()));
            if (all.put(formula.name, formula) != null) {
                throw new BadInputException("two derived quantities are named '" + formula.name + "'");
            }
        }
        return List.copyOf(all.values());
    }

    private static CoefficientFormula of(String definition, List<String> known) {
        Matcher parts = DEFINITION.matcher(Words.composed(definition).strip());
        if (!parts.matches()) {
            throw new BadInputException(
                    "a derived quantity needs a name, = and arithmetic, as in 'halfLife = log(2) / rate', not '"
                            + definition + "'");
        }
        String name = parts.group(1);
        Expression expression = Arithmetic.parse(parts.group(2).strip(), "derived quantity", known);
        List<String> read = List.copyOf(expression.names());
        List<String> coefficients = read.stream()
                .map(each -> each.equals(BARE_INTERCEPT) && !known.contains(each) ? Encoding.INTERCEPT : each)
                .toList();
        for (String coefficient : coefficients) {
            if (!known.contains(coefficient)) {
                throw BadInputException.unknown(
                                "coefficient",
                                coefficient,
                                known.stream()
                                        .map(each -> new Expression.Name(each).label())
                                        .toList())
                        .withPrefix("in the derived quantity '" + name + "': ");
            }
        }
        Arithmetic.withoutDerivative(expression, read).ifPresent(part -> {
            throw new BadInputException(Words.shortened(part.label()) + " cannot hold a coefficient");
        });
        return new CoefficientFormula(
                name,
                expression.label(),
                coefficients,
                Program.of(expression, new Scope(Table.of(Variable.ofNumbers("", 0))), read));
    }
}
