package lts.sparse;

import lts.api.Problem;
import lts.api.Run;
import lts.api.Solution;
import lts.search.Method;
import lts.search.step.Rows;

/** What the solver inherits from {@link lts.search.SearchSolver}, for the classes that work for it. */
interface SharedSearch {
    Rows rows(Problem problem, Run run);

    Solution run(Problem problem, Run run, Method method);
}
