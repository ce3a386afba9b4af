package lts.search.engine;

import java.util.SplittableRandom;

/** Gives each start a random stream of its own, so that it does not matter which thread runs it. */
public final class Seeds {
    private Seeds() {}

    /** The uses of randomness, each of which has its own streams. */
    public enum Use {
        SAMPLES(1),
        STARTS(2),
        CHAINS(3),
        CELLS(4);

        private final int code;

        Use(int code) {
            this.code = code;
        }
    }

    public static SplittableRandom stream(long seed, Use use, long index) {
        return new SplittableRandom(mix(mix(mix(seed) + use.code) + index));
    }

    /** Stafford's 64-bit mix. Seeds that differ by small steps would otherwise give overlapping streams. */
    private static long mix(long value) {
        long z = (value ^ (value >>> 30)) * 0xBF58476D1CE4E5B9L;
        z = (z ^ (z >>> 27)) * 0x94D049BB133111EBL;
        return z ^ (z >>> 31);
    }
}
