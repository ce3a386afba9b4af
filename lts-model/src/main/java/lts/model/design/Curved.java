package lts.model.design;

import lts.api.CurveProblem;

/**
 * The structure of a nonlinear model. Its design's formula has as terms only the variables that the curve reads.
 *
 * @param text the formula as R would write it
 * @param problem with the prior weights, and with no coverage yet
 */
public record Curved(String text, CurveForm form, CurveProblem problem) implements Structure {}
