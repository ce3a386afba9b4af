# Usage: Rscript nlrob.R FILE. Fits each curve by the default nlrob, started at the truth. Prints the median seconds for the
# whole plate, and then each ec50, or NaN where the fit failed or did not converge.
suppressPackageStartupMessages(library(robustbase))
table <- read.csv(commandArgs(trailingOnly = TRUE)[1])
curves <- split(table, table$curve)
ec50 <- function(rows) {
  fit <- tryCatch(
    suppressWarnings(nlrob(y ~ bottom + (top - bottom) / (1 + (ec50 / dose)^hill), rows,
                           start = list(bottom = 0, top = 100, ec50 = 2, hill = 1.5))),
    error = function(failure) NULL)
  if (is.null(fit) || fit$status != "converged") NaN else coef(fit)[["ec50"]]
}
found <- sapply(curves, ec50)
seconds <- replicate(3, system.time(sapply(curves, ec50))[["elapsed"]])
writeLines(sprintf("%.12g", c(median(seconds), found)))
