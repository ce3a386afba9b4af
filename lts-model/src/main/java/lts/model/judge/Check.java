package lts.model.judge;

import java.util.List;
import lts.api.Notice;
import lts.model.finish.Finished;

/** One check of the model. It speaks only of a fault that is both significant and large enough to matter. */
interface Check {
    /** Each check's chance of a false alarm, before its size is asked for. */
    double LEVEL = 0.01;

    List<Notice> of(Finished fit, Evidence evidence);
}
