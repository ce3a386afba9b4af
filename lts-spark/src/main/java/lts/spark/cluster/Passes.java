package lts.spark.cluster;

import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import lts.linalg.data.Dataset;
import lts.linalg.data.Frame;
import lts.linalg.data.Sweep;
import lts.linalg.data.Workers;
import lts.linalg.kernel.Kernels;
import lts.search.residuals.LocalResiduals;
import org.apache.spark.api.java.JavaRDD;
import scala.Tuple2;

/** Answers a batch of queries in one Spark job. Answers merge in a tree of fixed shape, so a retried task changes nothing. */
final class Passes {

    /** Number of answers merged at a time: one level serves a small cluster, and two a thousand partitions. */
    private static final int FAN_IN = 32;

    private final JavaRDD<Chunk> chunks;
    private final Frame frame;
    private final int[] columns;
    private final int[] count;

    /** Takes the columns of the chunks that are in the model, y last. */
    Passes(JavaRDD<Chunk> chunks, Frame frame, int[] columns) {
        this(chunks, frame, columns, new int[1]);
    }

    private Passes(JavaRDD<Chunk> chunks, Frame frame, int[] columns, int[] count) {
        this.count = count;
        this.chunks = chunks;
        this.frame = frame;
        this.columns = columns;
    }

    /** Returns the passes over the rows divided by their spreads, in another frame. They count as this object's too. */
    Passes dividedBy(RowSpread spread, Frame other) {
        return new Passes(chunks.map(chunk -> chunk.dividedBy(spread)), other, columns, count);
    }

    int count() {
        return count[0];
    }

    double[][] answer(List<Query> queries) {
        count[0]++;
        return answer(chunks, frame, columns, queries);
    }

    // Static, so that the closures cannot capture this object.
    private static double[][] answer(JavaRDD<Chunk> chunks, Frame frame, int[] columns, List<Query> queries) {
        JavaRDD<Tuple2<Integer, double[][]>> parts = chunks.mapPartitionsWithIndex(
                (index, partition) -> List.of(new Tuple2<>(index, answerAll(partition, frame, columns, queries)))
                        .iterator(),
                false);
        for (int width = chunks.getNumPartitions(); width > FAN_IN; ) {
            width = (width + FAN_IN - 1) / FAN_IN;
            parts = parts.groupBy(part -> part._1() / FAN_IN, width)
                    .map(group -> new Tuple2<>(group._1(), mergeInOrder(group._2(), queries)));
        }
        return mergeInOrder(parts.collect(), queries);
    }

    private static double[][] answerAll(Iterator<Chunk> partition, Frame frame, int[] columns, List<Query> queries) {
        Kernels kernels = Kernels.forSize(Long.MAX_VALUE);
        double[][] total = new double[0][];
        while (partition.hasNext()) {
            LocalResiduals residuals = new LocalResiduals(
                    new Sweep(Dataset.view(partition.next().source(columns), frame), kernels, Workers.ALONE));
            double[][] answers = new double[queries.size()][];
            for (int q = 0; q < answers.length; q++) {
                residuals.moveTo(queries.get(q).point());
                answers[q] = queries.get(q).part().of(residuals);
            }
            total = merge(total, answers, queries);
        }
        return total;
    }

    private static double[][] mergeInOrder(Iterable<Tuple2<Integer, double[][]>> parts, List<Query> queries) {
        Map<Integer, double[][]> ordered = new TreeMap<>();
        parts.forEach(part -> ordered.put(part._1(), part._2()));
        double[][] total = new double[0][];
        for (double[][] part : ordered.values()) {
            total = merge(total, part, queries);
        }
        return total;
    }

    /** An empty partition's answers are an empty array. */
    private static double[][] merge(double[][] a, double[][] b, List<Query> queries) {
        for (int q = 0; q < Math.min(a.length, b.length); q++) {
            a[q] = queries.get(q).merge().apply(a[q], b[q]);
        }
        return a.length == 0 ? b : a;
    }
}
