package lts.io;

import java.io.IOException;
import java.io.Writer;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;
import lts.api.SolverInfo;
import lts.io.json.FitJson;
import lts.io.json.JsonOut;
import lts.io.json.PredictionJson;
import lts.io.json.SolverJson;
import lts.io.json.SubsetJson;
import lts.io.text.PredictionText;
import lts.io.text.SolverText;
import lts.model.Anova;
import lts.model.Fit;
import lts.model.GroupedFit;
import lts.model.Inversion;
import lts.model.Model;
import lts.model.Predictions;
import lts.model.TermSelection;
import lts.model.Timing;
import lts.model.subset.Deletions;
import lts.model.subset.McdFit;
import lts.model.table.SummaryWriter;
import lts.model.table.Table;

/** Writes results for people or for programs. Rows are numbered from 1. The writer is left open. */
public enum Format {
    /** Aligned text, with numbers rounded. */
    TEXT,

    /** JSON, with numbers that read back to the same bits. */
    JSON;

    /** Writes a fit's summary. */
    public void write(Fit fit, Writer out) throws IOException {
        write(out, fit::summarise, fit::toMap);
    }

    /** Writes each group's fit: as text with a table that compares them, and as JSON in an array. */
    public void write(GroupedFit groups, Writer out) throws IOException {
        write(out, groups::summarise, () -> FitJson.of(groups));
    }

    /** Writes the tests of a reduced model. */
    public void write(Anova tests, Writer out) throws IOException {
        write(out, tests::summarise, () -> FitJson.of(tests));
    }

    /** Writes the path of a selection, and the chosen fit. */
    public void write(TermSelection selection, Writer out) throws IOException {
        write(out, selection::summarise, () -> FitJson.of(selection));
    }

    /** Writes inverse predictions: as text, the table of readings as CSV with the estimates, intervals and notes beside it. */
    public void write(Inversion inversion, Writer out) throws IOException {
        writeAs(out, text -> RowsFile.write(inversion, text), () -> PredictionJson.of(inversion));
    }

    /** Writes an MCD estimate. */
    public void write(McdFit fit, Writer out) throws IOException {
        write(out, fit::summarise, () -> SubsetJson.of(fit));
    }

    /** Writes the result of a two-stage outlier search. */
    public void write(Deletions result, Writer out) throws IOException {
        write(out, result::summarise, () -> SubsetJson.of(result));
    }

    /** Writes predictions: as text, one on each line with all its digits, and NA where there is none. */
    public void writePredictions(double[] predictions, Writer out) throws IOException {
        writePredictions(predictions, false, out);
    }

    /** Writes a model's predictions for a table. If they are dates, text spells them so, and JSON has both forms. */
    public void writePredictions(Model model, Table table, Writer out) throws IOException {
        writePredictions(model.predict(table), model.predictsDates(), out);
    }

    /** Writes a model's predictions with their intervals: as text, in three columns under a heading. */
    public void writePredictions(Model model, Predictions predictions, Writer out) throws IOException {
        boolean dates = model.predictsDates();
        writeAs(
                out,
                text -> PredictionText.write(predictions, dates, text),
                () -> PredictionJson.of(predictions, dates));
    }

    private void writePredictions(double[] predictions, boolean dates, Writer out) throws IOException {
        writeAs(
                out,
                text -> PredictionText.write(predictions, dates, text),
                () -> PredictionJson.of(predictions, dates));
    }

    /** Writes a list of solvers. */
    public void writeSolvers(List<SolverInfo> solvers, Writer out) throws IOException {
        write(
                out,
                text -> SolverText.solvers(solvers, text),
                () -> solvers.stream().map(SolverJson::of));
    }

    /** Writes a comparison of solvers. */
    public void writeTimings(List<Timing> timings, Writer out) throws IOException {
        write(
                out,
                text -> SolverText.timings(timings, text),
                () -> timings.stream().map(SolverJson::of));
    }

    private void write(Writer out, Consumer<SummaryWriter> text, Supplier<Object> json) throws IOException {
        writeAs(out, plain -> plain.write(SummaryWriter.plainText(text)), json);
    }

    private void writeAs(Writer out, FileAccess.Content text, Supplier<Object> json) throws IOException {
        if (this == TEXT) {
            text.write(out);
        } else {
            JsonOut.write(out, json.get());
        }
        out.flush();
    }
}
