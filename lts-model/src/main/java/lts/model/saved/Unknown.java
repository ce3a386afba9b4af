package lts.model.saved;

import lts.model.family.Family;

/** The readings of one unknown sample, and what is found for it. An open end is infinite; what cannot be had is NaN. */
public final class Unknown {
    /** What there is to say of a sample. */
    public enum Remark {
        NONE(""),
        NO_READING("no reading"),
        NO_CURVE("no curve for this row"),
        ABOVE("above the curve's range"),
        BELOW("below the curve's range"),
        GAP("in a gap of the curve"),
        AMBIGUOUS("more than one solution"),
        EXTRAPOLATED("beyond the standards");

        private final String text;

        Remark(String text) {
            this.text = text;
        }

        public String text() {
            return text;
        }
    }

    double sum;
    int readings;
    private double mean;
    double estimate = Double.NaN;
    double lower = Double.NaN;
    double upper = Double.NaN;
    Remark remark;

    Unknown(Remark remark) {
        this.remark = remark;
    }

    /** Puts the mean of the readings on a link's scale, once they are all there. */
    void link(Family family) {
        mean = family.predictor(sum / readings);
    }

    double mean() {
        return mean;
    }

    public double estimate() {
        return estimate;
    }

    public double lower() {
        return lower;
    }

    public double upper() {
        return upper;
    }

    public Remark remark() {
        return remark;
    }
}
