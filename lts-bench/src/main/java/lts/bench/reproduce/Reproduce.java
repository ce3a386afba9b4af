package lts.bench.reproduce;

import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import lts.api.BadInputException;
import lts.api.Problem;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** Reruns the papers' experiments, and prints each published figure beside ours. */
@Command(name = "reproduce", description = "Rerun the papers' experiments, and print their figures beside ours.")
public final class Reproduce implements Runnable {
    private enum Paper {
        SALIBIAN,
        FLORES,
        MOUNT,
        JENC,
        CRITCHLEY
    }

    @Spec
    private @Nullable CommandSpec spec;

    @Parameters(paramLabel = "PAPER", description = "Any of salibian, flores, mount, jenc, critchley; all by default.")
    private List<Paper> papers = List.of();

    @Option(names = "--replications", paramLabel = "N", description = "Samples for a cell; each table has a default.")
    private @Nullable Integer replications;

    @Option(names = "--boston", paramLabel = "FILE", description = "The Boston housing data, for Critchley et al. 7.4.")
    private @Nullable Path boston;

    @Override
    public void run() {
        if (replications != null && replications < 2) {
            throw refusal("a Monte Carlo error needs at least 2 replications, not " + replications);
        }
        Optional<Problem> housing = housing();
        System.out.println("Cells read published / ours ± standard error. Bold marks a difference beyond three standard"
                + " errors of both studies together.");
        for (Paper paper : papers.isEmpty() ? List.of(Paper.values()) : papers) {
            Study study = new Study(replications);
            switch (paper) {
                case SALIBIAN -> new SalibianYohai(study).print();
                case FLORES -> new Flores(study).print();
                case MOUNT -> new Mount(study).print();
                case JENC -> new Jenc(study).print();
                case CRITCHLEY -> new Critchley(study).print(housing);
            }
        }
    }

    /** Reads the file first, so that a wrong name is not found out after minutes of work. */
    private Optional<Problem> housing() {
        try {
            return Optional.ofNullable(boston).map(Boston::read);
        } catch (BadInputException failure) {
            throw refusal("--boston: " + failure.getMessage());
        }
    }

    private ParameterException refusal(String message) {
        return new ParameterException(Objects.requireNonNull(spec).commandLine(), message);
    }
}
