package lts.model.finish;

import lts.model.solve.Solved;

/** The stage that gives a solution its final coefficients, scale and row weights. */
public interface Finish {
    Finished of(Solved solved);
}
