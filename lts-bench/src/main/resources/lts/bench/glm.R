# For glm, glmrob, its resistant method, and glm on the good rows: the median error of the coefficients, or the seconds.
# Arguments: a file of samples one after another, error or time, the family, a sample's rows, its bad first rows, and the truth.
suppressMessages(library(robustbase))
args <- commandArgs(TRUE)
all <- read.table(args[1])
# The method MT leaves a file of splines in the working folder.
setwd(tempdir())
names(all)[ncol(all)] <- "y"
family <- switch(args[3], poisson = poisson(), binomial = binomial(), gamma = Gamma("log"))
resistant <- switch(args[3], poisson = "MT", binomial = "WBY", gamma = "none")
bad <- as.integer(args[5])
truth <- scan(text = args[6], quiet = TRUE)
methods <- list(
  function(d) glm(y ~ ., family, d),
  function(d) glmrob(y ~ ., family, d),
  function(d) glmrob(y ~ ., family, d, method = resistant),
  function(d) glm(y ~ ., family, d[seq_len(nrow(d)) > bad, ]))
samples <- split(all, (seq_len(nrow(all)) - 1) %/% as.integer(args[4]))
set.seed(1)
measure <- function(method, d) {
  began <- proc.time()[["elapsed"]]
  invisible(capture.output(b <- tryCatch(suppressMessages(suppressWarnings(coef(method(d)))), error = function(e) NULL)))
  if (is.null(b)) Inf else if (args[2] == "time") proc.time()[["elapsed"]] - began else sqrt(sum((b - truth)^2))
}
figure <- function(method) {
  found <- median(vapply(samples, function(d) measure(method, d), 0))
  if (args[2] == "time" && found < 1) found <- median(replicate(5, measure(method, samples[[1]])))
  if (is.finite(found)) found else NaN
}
cat(vapply(methods, figure, 0), "\n")
