# Usage: Rscript real.R FOLDER. Writes public data sets as matrices of numbers with the response last, and prints their names.
# Debian: r-cran-aer, r-cran-ggplot2 and r-cran-mass, whose help pages credit the sources.
sets <- list(
  trees = c("datasets", "Volume ~ Girth + Height"),
  cats = c("MASS", "Hwt ~ Bwt + Sex"),
  Journals = c("AER", "log(subs) ~ log(price / citations) + log(pages) + foundingyear"),
  CASchools = c("AER", "math ~ I(students / teachers) + english + lunch + calworks + log(income) + expenditure"),
  Boston = c("MASS", "medv ~ ."),
  HousePrices = c("AER", "log(price) ~ . - lotsize + log(lotsize)"),
  quakes = c("datasets", "stations ~ ."),
  CollegeDistance = c("AER", "score ~ . - education - region"),
  CPS1988 = c("AER", "log(wage) ~ . + I(experience^2)"),
  diamonds = c("ggplot2", "price ~ carat + depth + table"))
for (name in names(sets)) {
  data(list = name, package = sets[[name]][1])
  frame <- model.frame(as.formula(sets[[name]][2]), as.data.frame(get(name)))
  numbers <- data.frame(unname(model.matrix(terms(frame), frame)[, -1]), y = model.response(frame))
  write.csv(numbers, file.path(commandArgs(TRUE)[1], paste0(name, ".csv")), row.names = FALSE)
  cat(name, nrow(numbers), ncol(numbers), "\n")
}
