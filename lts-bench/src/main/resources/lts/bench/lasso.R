# Usage: Rscript lasso.R FILE. Prints the median seconds of glmnet's whole path for the last column. Debian: r-cran-glmnet.
suppressPackageStartupMessages(library(glmnet))
table <- as.matrix(read.csv(commandArgs(trailingOnly = TRUE)[1]))
regressors <- table[, -ncol(table)]
response <- table[, ncol(table)]
seconds <- replicate(21, {
  start <- Sys.time()
  glmnet(regressors, response)
  as.numeric(difftime(Sys.time(), start, units = "secs"))
})
cat(format(median(seconds), digits = 12))
