# Usage: Rscript accuracy.R LAUNCHER FOLDER. Compares lm, lmrob and lts regress on public data, and prints a line for each data set:
# its name, the three held-out errors, and for each kind of slip whether it moved each of the three fits.
# The packages' help pages credit the sources. The first variable of a formula is its response, and the second is numeric.
suppressMessages(library(robustbase))
sets <- list(
  airquality = c("datasets", "log(Ozone) ~ Temp + Wind + Solar.R"),
  attitude = c("datasets", "rating ~ complaints + learning + advance"),
  cars = c("datasets", "dist ~ speed"),
  faithful = c("datasets", "eruptions ~ waiting"),
  iris = c("datasets", "Sepal.Length ~ Petal.Length + Species"),
  LifeCycleSavings = c("datasets", "sr ~ pop15 + pop75 + dpi + ddpi"),
  mtcars = c("datasets", "mpg ~ wt + hp"),
  quakes = c("datasets", "log(stations) ~ mag + depth"),
  rock = c("datasets", "log(perm) ~ area + peri + shape"),
  stackloss = c("datasets", "stack.loss ~ Air.Flow + Water.Temp + Acid.Conc."),
  swiss = c("datasets", "Fertility ~ Agriculture + Examination + Education + Catholic + Infant.Mortality"),
  trees = c("datasets", "log(Volume) ~ log(Girth) + log(Height)"),
  birthwt = c("MASS", "bwt ~ lwt + age + smoke"),
  Boston = c("MASS", "log(medv) ~ rm + log(lstat) + crim + nox + dis + ptratio"),
  cabbages = c("MASS", "VitC ~ HeadWt + Cult"),
  Cars93 = c("MASS", "log(Price) ~ Horsepower + Weight + Origin"),
  cats = c("MASS", "Hwt ~ Bwt + Sex"),
  crabs = c("MASS", "BD ~ CL + sp + sex"),
  hills = c("MASS", "time ~ dist + climb"),
  mammals = c("MASS", "log(brain) ~ log(body)"),
  whiteside = c("MASS", "Gas ~ Temp * Insul"),
  delivery = c("robustbase", "delTime ~ distance + n.prod"),
  education = c("robustbase", "Y ~ X2 + X1 + X3"),
  salinity = c("robustbase", "Y ~ X1 + X2 + X3"))
launcher <- commandArgs(TRUE)[1]
scratch <- function(name) file.path(commandArgs(TRUE)[2], name)

lts <- function(...) {
  printed <- system2(launcher, shQuote(c(...)), stdout = TRUE, stderr = FALSE)
  stopifnot(is.null(attr(printed, "status")))
  printed
}

# Returns a column for each version: what the fit to that version predicts for the rows as published.
regress <- function(formula, versions, published) {
  stack <- function(tables, name) {
    write.csv(do.call(rbind, Map(cbind, tables, version = seq_along(tables))), scratch(name), row.names = FALSE)
    scratch(name)
  }
  lts("regress", stack(versions, "versions.csv"), "--formula", formula, "--by", "version", "--save", scratch("model.json"))
  matrix(as.numeric(lts("predict", scratch("model.json"), stack(rep(list(published), length(versions)), "published.csv"))), nrow(published))
}

for (name in names(sets)) {
  set.seed(1)
  data(list = name, package = sets[[name]][1])
  formula <- as.formula(sets[[name]][2])
  published <- na.omit(get(name)[all.vars(formula)])
  n <- nrow(published)
  fold <- sample(rep_len(1:5, n))
  slip <- function(column, share) {
    rows <- sample(n, max(1, round(share * n)))
    published[rows, column] <- 10 * published[rows, column]
    published
  }
  versions <- c(lapply(1:5, function(k) published[fold != k, ]), list(published, slip(1, 0.05), slip(1, 0.2), slip(2, 0.1)))
  peer <- function(method) sapply(versions, function(rows) suppressWarnings(predict(method(formula, rows), published)))
  predictions <- list(peer(lm), peer(lmrob), regress(sets[[name]][2], versions, published))
  stopifnot(!anyNA(unlist(predictions)))
  y <- model.response(model.frame(formula, published))
  errors <- sapply(predictions, function(each) mean(abs(y - each[cbind(1:n, fold)])))
  moved <- sapply(predictions, function(each) sqrt(colMeans((each[, 7:9] - each[, 6])^2)) > sigma(lm(formula, published)) / 2)
  cat(name, errors, as.integer(t(moved)), "\n")
}
