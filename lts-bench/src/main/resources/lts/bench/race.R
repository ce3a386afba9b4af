# Usage: Rscript race.R METHOD FILE FORMULA RUNS. Prints the median seconds and the median objective of the runs;
# for 0 runs, the raw coefficients of one, or nothing if it fails.
suppressPackageStartupMessages(library(robustbase))
arguments <- commandArgs(trailingOnly = TRUE)
frame <- model.frame(as.formula(arguments[3]), read.csv(arguments[2]))
design <- model.matrix(terms(frame), frame)
regressors <- design[, -1, drop = FALSE]
response <- as.vector(model.response(frame))

methods <- list(
  ltsReg = list(
    run = function() ltsReg(regressors, response, mcd = FALSE),
    score = function(fit) sum(head(sort(drop(response - design %*% fit$raw.coefficients)^2), fit$quan))),
  lmrob.S = list(
    run = function() suppressWarnings(lmrob.S(design, response, lmrob.control())),
    score = function(fit) fit$scale),
  lmrob = list(
    run = function() suppressWarnings(lmrob.fit(design, response, lmrob.control())),
    score = function(fit) fit$scale),
  covMcd = list(
    run = function() covMcd(regressors),
    score = function(fit) determinant(cov(regressors[fit$best, ]))$modulus[1]),
  .lm.fit = list(run = function() .lm.fit(design, response), score = function(fit) NaN),
  read.csv = list(run = function() read.csv(arguments[2]), score = function(fit) NaN))
method <- methods[[arguments[1]]]

if (arguments[4] == "0") {
  set.seed(1)
  fit <- tryCatch(method$run(), error = function(failure) quit())
  cat(sprintf("%.12g", if (is.null(fit$raw.coefficients)) fit$coefficients else fit$raw.coefficients), "\n")
  quit()
}

seconds <- scores <- numeric(0)
for (seed in seq_len(as.integer(arguments[4]))) {
  set.seed(seed)
  start <- Sys.time()
  fit <- method$run()
  seconds[seed] <- difftime(Sys.time(), start, units = "secs")
  scores[seed] <- method$score(fit)
}
cat(format(median(seconds), digits = 12), sub("NA", "NaN", format(median(scores), digits = 12)), "\n")
