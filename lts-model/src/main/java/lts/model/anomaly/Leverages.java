package lts.model.anomaly;

import lts.linalg.data.Frame;
import lts.linalg.factor.Qr;

/**
 * The factor of a fit's weighted rows, and what follows from it.
 *
 * @param values each row's x&prime;(X&prime;WX)<sup>&minus;1</sup>x, with the part of any absorbed effects; never changed
 */
public record Leverages(Qr factor, double[] values) {
    /** From here on the frame may have clipped a regressor of the row. */
    private static final double VAST = 1e-20 * Frame.CLIP * Frame.CLIP;

    /** A row that every fit passes through, as a blank that was set to 0, has no error and says nothing of the others'. */
    boolean isPinned(int row, double[] residuals) {
        return residuals[row] == 0 && values[row] == 0;
    }

    /** Returns true if a row lies so far out that no fit can take it in. */
    boolean isVast(int row) {
        return values[row] > VAST;
    }
}
