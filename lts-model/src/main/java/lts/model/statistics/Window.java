package lts.model.statistics;

/** The number of residuals within a limit, and their sum of squares. */
public record Window(long count, double squares) {}
