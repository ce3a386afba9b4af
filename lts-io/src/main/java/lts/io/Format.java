package lts.io;

import java.io.IOException;
import java.io.Writer;
import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import lts.api.SolverInfo;
import lts.io.json.FitJson;
import lts.io.json.JsonOut;
import lts.io.json.SolverJson;
import lts.io.json.SubsetJson;
import lts.io.text.FitText;
import lts.io.text.SolverText;
import lts.io.text.SubsetText;
import lts.model.Fit;
import lts.model.Timing;
import lts.model.subset.Deletions;
import lts.model.subset.McdFit;

/** Writes results for people or for programs. Rows are numbered from 1. The writer is left open. */
public enum Format {
    /** Aligned text, with numbers rounded. */
    TEXT,

    /** JSON, with numbers that read back to the same bits. */
    JSON;

    /** Writes a fit's summary. */
    public void write(Fit fit, Writer out) throws IOException {
        write(out, () -> FitText.of(fit), json -> FitJson.write(json, fit));
    }

    /** Writes an MCD estimate. */
    public void write(McdFit fit, Writer out) throws IOException {
        write(out, () -> SubsetText.mcd(fit), json -> SubsetJson.mcd(json, fit));
    }

    /** Writes the result of a two-stage outlier search. */
    public void write(Deletions result, Writer out) throws IOException {
        write(out, () -> SubsetText.deletions(result), json -> SubsetJson.deletions(json, result));
    }

    /** Writes predictions: as text, one on each line with all its digits, and NA where there is none. */
    public void writePredictions(double[] predictions, Writer out) throws IOException {
        write(
                out,
                () -> Arrays.stream(predictions)
                        .mapToObj(value -> Double.isNaN(value) ? "NA" : Double.toString(value))
                        .collect(Collectors.joining("\n", "", "\n")),
                json -> {
                    json.beginObject();
                    json.key("predictions").value(predictions);
                    json.endObject();
                });
    }

    /** Writes a list of solvers. */
    public void writeSolvers(List<SolverInfo> solvers, Writer out) throws IOException {
        write(out, () -> SolverText.solvers(solvers), json -> SolverJson.solvers(json, solvers));
    }

    /** Writes a comparison of solvers. */
    public void writeTimings(List<Timing> timings, Writer out) throws IOException {
        write(out, () -> SolverText.timings(timings), json -> SolverJson.timings(json, timings));
    }

    private void write(Writer out, Supplier<String> text, JsonOut.Body json) throws IOException {
        if (this == TEXT) {
            out.write(text.get());
        } else {
            JsonOut.write(out, json);
        }
        out.flush();
    }
}
