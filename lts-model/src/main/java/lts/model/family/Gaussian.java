package lts.model.family;

import java.util.stream.IntStream;
import lts.api.Column;
import lts.model.statistics.Student;
import org.jspecify.annotations.Nullable;

/** Normal errors about the linear predictor. */
record Gaussian() implements Family {
    @Override
    public double mean(double predictor) {
        return predictor;
    }

    @Override
    public Column workingResponse(Column responses, @Nullable Column offsets) {
        return offsets == null
                ? responses
                : Column.adopt(IntStream.range(0, responses.size())
                        .mapToDouble(i -> responses.get(i) - offsets.get(i))
                        .toArray());
    }

    @Override
    public double pValue(double response, double mean, double studentised, double degreesOfFreedom) {
        return Student.pValue(studentised, degreesOfFreedom);
    }

    @Override
    public double predictionEnd(double predictor, double margin, double level) {
        return predictor + margin;
    }
}
