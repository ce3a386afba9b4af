package lts.spark.cluster;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Lets all live candidates share each pass. Each is refined by the ordinary sequential code, on a thread of its own that
 * waits at every query; the calling thread runs one job as soon as all of them have asked.
 */
final class Lockstep {
    /** A query with the place for its answer, or no query from a candidate that is done. */
    private record ClusterRequest(@Nullable Query query, CompletableFuture<double[]> answer) {}

    private Lockstep() {}

    /** Returns the refinements' results in their order. */
    static <T> List<T> run(Passes passes, List<Function<Function<Query, double[]>, T>> refinements) {
        BlockingQueue<ClusterRequest> requests = new LinkedBlockingQueue<>();
        ExecutorService threads = Executors.newCachedThreadPool();
        try {
            List<Future<T>> results = new ArrayList<>();
            for (Function<Function<Query, double[]>, T> refinement : refinements) {
                results.add(threads.submit(() -> {
                    try {
                        return refinement.apply(query -> ask(query, requests));
                    } finally {
                        requests.add(new ClusterRequest(null, new CompletableFuture<>()));
                    }
                }));
            }
            serve(passes, requests, refinements.size());
            List<T> values = new ArrayList<>();
            for (Future<T> result : results) {
                values.add(result.get());
            }
            return values;
        } catch (InterruptedException | ExecutionException failure) {
            throw unchecked(failure);
        } finally {
            threads.shutdownNow();
        }
    }

    private static void serve(Passes passes, BlockingQueue<ClusterRequest> requests, int candidates)
            throws InterruptedException {
        for (int live = candidates; live > 0; ) {
            List<Query> queries = new ArrayList<>();
            List<CompletableFuture<double[]>> waiting = new ArrayList<>();
            for (int i = 0; i < live; i++) {
                ClusterRequest request = requests.take();
                if (request.query() != null) {
                    queries.add(request.query());
                    waiting.add(request.answer());
                }
            }
            live = queries.size();
            double[][] answers = live == 0 ? new double[0][] : passes.answer(queries);
            for (int q = 0; q < live; q++) {
                waiting.get(q).complete(answers[q]);
            }
        }
    }

    private static double[] ask(Query query, BlockingQueue<ClusterRequest> requests) {
        CompletableFuture<double[]> answer = new CompletableFuture<>();
        requests.add(new ClusterRequest(query, answer));
        try {
            return answer.get();
        } catch (InterruptedException | ExecutionException failure) {
            throw unchecked(failure);
        }
    }

    private static RuntimeException unchecked(Exception failure) {
        if (failure instanceof InterruptedException) {
            Thread.currentThread().interrupt();
        }
        return failure.getCause() instanceof RuntimeException cause ? cause : new IllegalStateException(failure);
    }
}
