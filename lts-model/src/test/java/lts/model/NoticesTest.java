package lts.model;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import lts.api.Notice;
import lts.model.table.Table;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class NoticesTest {
    private static final RobustRegression MM = RobustRegression.create().withEstimator("mm");

    static List<Notice> coded(String code, List<Notice> notices) {
        return notices.stream().filter(notice -> notice.code().equals(code)).toList();
    }

    private static Table costs(double gap, double spread) {
        Simulated data = new Simulated(400, 1);
        double[] age = data.addNormal("age");
        data.add("smoker", i -> i < 80 ? 1 : 0);
        data.addWords("habit", i -> i < 80 ? "yes" : "no");
        data.add("y", i -> age[i] + (i < 80 ? 10 + i % 2 * gap + spread * data.normal() : data.normal()));
        return data.table();
    }

    @ParameterizedTest
    @ValueSource(strings = {"smoker", "habit"})
    void aLevelInTwoHalvesIsNamedButNotOneThatIsOnlyWide(String column) {
        for (RobustRegression regression : List.of(MM, RobustRegression.create())) {
            assertEquals(
                    List.of(column),
                    coded(
                                    "split-level",
                                    regression
                                            .fit(costs(20, 1), "y ~ age + " + column)
                                            .notices())
                            .get(0)
                            .columns());
            assertEquals(
                    List.of(),
                    coded(
                            "split-level",
                            regression.fit(costs(0, 4), "y ~ age + " + column).notices()));
        }
    }
}
