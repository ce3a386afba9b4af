package lts.model.judge;

import java.util.ArrayList;
import java.util.List;
import lts.api.Notice;
import lts.api.glm.GlmFit;
import lts.model.anomaly.OutlierTest;
import lts.model.design.Design;
import lts.model.design.Diagnostic;
import lts.model.finish.Finished;
import lts.model.request.Choice;
import lts.model.request.Request;
import lts.model.table.Table;
import lts.model.text.Notices;
import lts.model.text.Words;

/** The stage that says what to doubt in a finished fit. */
public final class Judge {
    private static final List<Check> CHECKS = List.of(
            new DiscreteResponse(),
            new RepeatedValue(),
            new BoundedResponse(),
            new FarInfluence(),
            new UnequalSpread(),
            new WeightsMatter(),
            new Curvature(),
            new Skew(),
            new PersistentErrors(new SerialCorrelation()),
            new SharedAnomalies(new RejectedDoses(new RejectedRegion())));

    private Judge() {}

    /** Returns the warnings about the levels of factors, and about rows without a fitted value. */
    public static List<Notice> warnings(Finished fit) {
        List<Notice> notices = RejectedLevels.of(fit);
        notices.addAll(fit.design().kind().has(Diagnostic.NORMAL_ERRORS) ? SplitLevels.of(fit) : List.of());
        notices.addAll(UndefinedRows.of(fit));
        return notices;
    }

    /** Fits a table from the search on, and tests its rows. */
    public interface Refitter {
        OutlierTest test(Table table, String formula, Request request);
    }

    /** Runs the checks of the model, and tries their remedies. */
    public static List<Notice> findings(Finished fit, Refitter refitter) {
        Evidence evidence = new Evidence(fit.outlierTest().get(), refitter);
        List<Notice> notices = new ArrayList<>();
        if (evidence.outlierTest.degreesOfFreedom() < 1) {
            notices.add(
                    Notices.roughLevel("no row can be tested, as the coefficients leave too few degrees of freedom"));
        } else if (fit.design().kind().has(Diagnostic.SELECTION)) {
            notices.add(
                    Notices.roughLevel(
                            "the rows are tested against least squares on the selected regressors; as the same rows selected them, the false discovery rate is only rough"));
        } else if (fit.solved().coverage().h() == fit.design().n()
                && !fit.solved().trimsNothing()) {
            notices.add(Notices.roughLevel("nothing was trimmed, so several anomalies together can hide each other"));
        }
        notices.addAll(unsettled(evidence.outlierTest));
        notices.addAll(new WrongShape(refitter).of(fit, evidence));
        Trials trials = new Trials(evidence.outlierTest, refitter);
        fit.design()
                .kind()
                .likelihood()
                .map(glm -> checks(fit.design(), glm))
                .orElse(CHECKS)
                .forEach(check -> check.of(fit, evidence).forEach(notice -> notices.add(trials.checked(notice))));
        return notices;
    }

    private static List<Notice> unsettled(OutlierTest test) {
        Design design = test.design();
        int[] rows = design.rows().inTable(test.undecided().stream().toArray());
        return rows.length == 0
                ? List.of()
                : List.of(Notice.warning(
                                "unsettled",
                                "the outlier test did not settle: it rejects "
                                        + Words.counted(rows, design.table()::rowName)
                                        + " in some rounds only, and such rows are not counted as anomalies")
                        .withRows(rows));
    }

    /**
     * Returns the checks of a generalised linear model, none of which takes errors to be normal. Separated rows have residuals that
     * only Firth's term made. Files of yes or no are often sorted by their response, which would pass for correlation.
     */
    private static List<Check> checks(Design design, GlmFit glm) {
        List<Check> checks = new ArrayList<>(List.of(new GlmDoubts(), new SharedAnomalies(new RejectedRegion())));
        if (glm.separated().isEmpty()) {
            checks.add(new Curvature());
            if (design.data().responses().yes() == null || design.request().has(Choice.TIME)) {
                checks.add(new SerialCorrelation());
            }
        }
        return checks;
    }
}
