package lts.model.finish;

import java.util.Arrays;
import java.util.List;
import lts.api.glm.GlmFit;
import lts.model.anomaly.GlmTest;
import lts.model.anomaly.OutlierTest;
import lts.model.solve.Solved;
import lts.model.statistics.Lazy;

/** A generalised linear model, which its solver has finished. Its outliers are its anomalies. */
public record GlmFinish(GlmFit fit) implements Finish {
    @Override
    public Finished of(Solved solved) {
        OutlierTest test = GlmTest.of(solved.design(), solved.rows(), fit);
        double[] accepted = solved.rows().newColumn();
        Arrays.fill(accepted, 0, solved.design().n(), 1);
        test.anomalies().stream().forEach(i -> accepted[i] = 0);
        return new Finished(
                solved,
                test.coefficients(),
                solved.effects(),
                test.scale(),
                test.scale(),
                test.residuals(),
                accepted,
                test.weights(),
                new Lazy<>(test, () -> test),
                true,
                List.of());
    }
}
