package lts.exact.cells;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import lts.api.Problem;
import lts.api.Settings;
import lts.exact.proof.Incumbent;
import lts.exact.proof.Proof;
import lts.search.regression.Regression;
import lts.testkit.BruteForce;
import lts.testkit.Sample;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;

/** A whole proof rarely shows a bound that is slightly too high, as C-steps find the optimum first. One box does. */
class BoxSearchTest {
    private static final long MEMORY = 1 << 28;
    private static final int BOXES = 50;

    /** The incumbent costs this much more than the fit that must survive. */
    private static final double LEAD = 1e-7;

    /** Returns a fit on a face, from far away to close to the face's centre. */
    private static double[] fitOn(Box face, SplittableRandom random) {
        double reach = Math.pow(10, -random.nextDouble(3));
        return IntStream.range(0, face.centre().length)
                .mapToDouble(j -> face.centre()[j] + face.half()[j] * reach * random.nextDouble(-1, 1))
                .toArray();
    }

    private static Box around(double[] v, Box face, int halvings) {
        Box box = face;
        for (int k = 0; k < halvings * v.length; k++) {
            int j = k % v.length;
            box = box.half(j, v[j] < box.centre()[j] ? -1 : 1);
        }
        return box;
    }

    @Property(seed = "1", tries = 60)
    void aFitThatBeatsTheIncumbentStaysInAnOpenBoxOrIsMatched(
            @ForAll @IntRange(min = 20, max = 300) int n,
            @ForAll @IntRange(min = 2, max = 5) int p,
            @ForAll long seed) {
        Problem problem = Sample.withLeveragePoints(n, p, 0.3, seed).problem();
        Incumbent incumbent =
                new Incumbent(new Regression(problem, Settings.defaults().start()), new double[problem.p()]);
        assertTrue(new Proof(incumbent, Long.MAX_VALUE, MEMORY).search(coordinates -> {
            visitBoxes(new Geometry(coordinates, incumbent.regression.source), incumbent, new SplittableRandom(seed));
            return true;
        }));
    }

    private static void visitBoxes(Geometry geometry, Incumbent incumbent, SplittableRandom random) {
        Problem problem = incumbent.regression.problem;
        BoxSearch search = new BoxSearch(geometry, incumbent, incumbent.regression.kernels(), MEMORY);
        List<Box> faces = Box.faces(problem.p());
        for (int trial = 0; trial < BOXES; trial++) {
            Box face = faces.get(trial % 2 == 0 ? faces.size() - 1 : random.nextInt(faces.size()));
            double[] v = fitOn(face, random);
            double cost = BruteForce.trimmedSquares(problem, geometry.coefficients(v));
            Incumbent.Snapshot start =
                    new Incumbent.Snapshot(new double[problem.p()], cost * (1 + LEAD), Double.POSITIVE_INFINITY);
            // The least budget allows one visit, and leaves the box's halves open.
            BoxSearch.Result result = search.search(List.of(around(v, face, random.nextInt(25))), start, 1, 1);
            assertTrue(
                    result.open().isEmpty()
                            ? result.incumbent().cost() <= cost * (1 + Proof.CLOSED)
                            : result.open().stream().anyMatch(box -> Boxes.contains(box, v)),
                    "box " + trial);
        }
    }
}
