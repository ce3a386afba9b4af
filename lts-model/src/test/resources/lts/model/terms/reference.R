# Writes reference.tsv and its made-up data: for each formula, the names and coefficients of lm, and its predictions.
# Run it in this folder.
library(splines)
set.seed(1)
n <- 48
d <- data.frame(t = 1:n, x = round(runif(n, 0.5, 9.5), 2), z = round(rnorm(n), 2), g = c("a", "b", "c"),
                h = rep(c("p", "q"), each = 6), y = round(rnorm(n), 2))
d$x[7] <- NA; d$z[c(3, 20)] <- NA; d$g[11] <- NA; d$y[c(which.max(d$x), 30)] <- NA; d$x[1:2] <- c(3, 6)
new <- data.frame(t = c(49, 50, 51, 5, 6, 7, 8), x = c(2.5, -3, 14, 3, NA, 6, 8), z = c(0.1, -1, 2, NA, 1, 0, -4),
                  g = c("a", "b", "c", "a", "b", NA, "c"), h = c("p", "q", "p", "q", "p", "q", "p"))
write.csv(d, "fitted.csv", row.names = FALSE, quote = FALSE)
write.csv(new, "new.csv", row.names = FALSE, quote = FALSE)
formulas <- readLines("formulas.txt")
line <- function(values) paste(values, collapse = "\t")
# R learns these again from the new rows, so only their fits are compared.
relearnt <- "mean|median|I\\(scale|cut\\(x, [0-9]|cut\\(x, quantile"
blocks <- lapply(formulas, function(f) {
  fit <- suppressWarnings(lm(as.formula(f), d))
  predicted <- if (grepl(relearnt, f)) "" else line(sprintf("%.12g", suppressWarnings(predict(fit, new))))
  c(f, line(names(coef(fit))), line(sprintf("%.12g", coef(fit))), predicted)
})
writeLines(unlist(blocks), "reference.tsv")
