tool_json <- function(...) {
  processx::run(tool_path(), c(..., "--format", "json"), encoding = "UTF-8")$stdout
}

as_file <- function(table) {
  path <- tempfile(fileext = ".csv")
  write.csv(table, path, row.names = FALSE)
  path
}

test_that("a test is an htest with the tool's JSON", {
  found <- gof_test(precip, "weibull", seed = 1, replicates = 199)
  path <- as_file(data.frame(precip = precip))
  expect_identical(gof_json(found), tool_json("test", path, "-f", "weibull", "--seed", "1", "--replicates", "199"))
  expect_identical(gof_json(gof_test(path, "weibull", seed = 1, replicates = 199)), gof_json(found))
  expect_s3_class(found, "htest")
  expect_identical(found$p.value, jsonlite::fromJSON(gof_json(found))$results$combinedPValue)
  expect_output(print(found), "Verdict:")
})

test_that("the statistic and p-value of Shapiro and Wilk are R's own", {
  found <- gof_test(precip, tests = "shapiro-wilk", p_value = "formula")
  expect_equal(unname(found$statistic), unname(shapiro.test(precip)$statistic), tolerance = 1e-6)
  expect_equal(found$p.value, shapiro.test(precip)$p.value, tolerance = 1e-5)
})

test_that("a doubt about a column is a question with both answers", {
  tally <- data.frame(defects = 0:4, batches = c(109, 65, 22, 3, 1))
  expect_error(gof_fit(tally, "poisson"), "count = \"batches\".*as_is = TRUE")
  expect_equal(unname(coef(gof_fit(tally, "poisson", count = "batches"))), weighted.mean(tally$defects, tally$batches))
  expect_equal(unname(coef(gof_fit(tally, "poisson", as_is = TRUE))), mean(tally$batches))
})

test_that("a data frame's groups are samples", {
  found <- gof_test(iris, column = "Sepal.Width", by = "Species", replicates = 199)
  printed <- tool_json("test", as_file(iris), "-c", "Sepal.Width", "--by", "Species", "--replicates", "199")
  expect_identical(jsonlite::fromJSON(gof_json(found))$results$tests, jsonlite::fromJSON(printed)$results$tests)
  expect_equal(unname(found$p.value), unname(gof_test(iris$Sepal.Width, by = iris$Species, replicates = 199)$p.value))
  exact <- gof_test(iris, column = "Sepal.Width", by = "Species", replicates = 199, resolution = "none")
  setosa <- exact$samples[["Sepal.Width: setosa"]]
  expect_equal(coef(setosa)[["mean"]], mean(iris$Sepal.Width[1:50]))
  expect_equal(quantile(setosa, 0.5), c(`50%` = mean(iris$Sepal.Width[1:50])))
  expect_identical(unique(as.data.frame(setosa)$group), "setosa")
  expect_output(print(setosa), "p-value")
  expect_output(print(summary(found)), "Sepal.Width: virginica")
  expect_error(coef(found), "3 columns or groups", class = "goodfit_input_error")
})

test_that("a normal fit agrees with lm", {
  fit <- gof_fit(c(precip, NA), "normal")
  model <- lm(precip ~ 1)
  expect_equal(c(logLik(fit), AIC(fit), BIC(fit), nobs(fit)), c(logLik(model), AIC(model), BIC(model), nobs(model)))
  expect_equal(quantile(fit, c(0.9, 0.1)), qnorm(c(`90%` = 0.9, `10%` = 0.1), mean(precip), sd(precip)))

  # The limits are simulated, with a standard error of about 0.05.
  expect_lt(max(abs(confint(fit, "mean") - confint(model))), 0.2)
  expect_lt(max(abs(confint(fit, "mean", level = 0.8) - confint(model, level = 0.8))), 0.2)
  expect_lt(max(abs(quantile(fit, 0.5, intervals = TRUE)[1, -1] - confint(model))), 0.2)
  expect_identical(colnames(confint(fit)), colnames(confint(model)))
  expect_identical(confint(gof_test(precip)), confint(fit))
})

test_that("AIC and BIC are the tool's, with a penalty or separate zeros too", {
  steep <- gof_fit(gof_sample("threshold-weibull(0.6,1,5)", 40, seed = 1), "threshold-weibull", replicates = 0)
  dry <- gof_fit(c(0, 0, 0, precip), "gamma", zeros = "separate", replicates = 0)
  expect_lt(as.data.frame(steep)$penalty[1], 0)
  for (fit in list(steep, dry)) {
    expect_equal(c(AIC(fit), BIC(fit)), c(as.data.frame(fit)$aic[1], as.data.frame(fit)$bic[1]))
  }
})

test_that("Surv objects give the fits of survreg", {
  skip_if_not_installed("survival")
  time <- c(3, 5, 8, 9, 12, 15, 21, 30, 7)
  status <- c(1, 0, 1, 1, 0, 1, 1, 0, NA)
  kinds <- list(
    survival::Surv(time, status),
    survival::Surv(time, status + 1),
    survival::Surv(time, status, type = "left"),
    survival::Surv(c(NA, 2, 4, 6, 9, 12, NA), c(3, 2, 7, NA, 15, 12, NA), type = "interval2")
  )
  for (times in kinds) {
    model <- survival::survreg(times ~ 1)
    fit <- gof_fit(times, "weibull", replicates = 0)
    expect_equal(coef(fit), c(shape = 1 / model$scale, scale = exp(coef(model)[[1]])), tolerance = 1e-6)
    expect_equal(AIC(fit), AIC(model))
  }
  expect_error(gof_fit(survival::Surv(time - 1, time, status), "weibull"), "not counting")
})

test_that("a comparison stands for its recommended family only", {
  found <- gof_compare(precip, c("normal", "exponential"), replicates = 199)
  expect_identical(found$family, "normal")
  expect_identical(as.data.frame(found)$recommended, c(TRUE, FALSE))
  expect_identical(rownames(confint(found)), c("mean", "sd"))
  hopeless <- gof_compare(rivers, c("normal", "uniform"), replicates = 199)
  expect_error(coef(hopeless), hopeless$verdict, fixed = TRUE)
})

test_that("a matrix is multivariate data", {
  rows <- gof_sample("multivariate-normal([0,5],[[1,0.4],[0.4,1]])", 30, seed = 1)
  fit <- gof_fit(rows, "multivariate-normal", replicates = 0)
  expect_equal(unname(coef(fit)), c(colMeans(rows), cov(rows) * 29 / 30))
  expect_equal(attr(logLik(fit), "df"), 5)
  expect_equal(sum(gof_density(rows, fit, log = TRUE)), c(logLik(fit)))
})

test_that("a study gives the tool's JSON and a data frame", {
  study <- gof_power(n = c(20, 30), tests = "ad", against = "gamma(2,1)", samples = 500, null_samples = 2000)
  expect_identical(
    gof_json(study),
    tool_json("power", "-n", "20,30", "--tests", "ad", "--against", "gamma(2,1)", "--samples", "500", "--null-samples", "2000")
  )
  expect_equal(as.data.frame(study)$n, c(20, 30))
  expect_output(print(summary(study)), "power")
  folder <- tempfile()
  critical <- gof_critical(n = 10, tests = "ks", samples = 2000, out = folder)
  expect_identical(as.data.frame(gof_merge(folder)), as.data.frame(critical))
})

test_that("laws agree with R's own", {
  points <- c(a = 0.1, b = NA, c = 0.7)
  expect_equal(gof_density(points, "gamma(2,3)", log = TRUE), dgamma(points, 2, scale = 3, log = TRUE))
  expect_equal(gof_cdf(points, "gamma(2,3)", lower.tail = FALSE), pgamma(points, 2, scale = 3, lower.tail = FALSE))
  expect_equal(gof_quantile(c(points, 1), "gamma(2,3)"), qgamma(c(points, 1), 2, scale = 3))
  expect_equal(gof_cdf(0:3, "poisson(2)", log.p = TRUE), ppois(0:3, 2, log.p = TRUE))
  expect_equal(gof_moments("exponential(2)"), c(mean = 2, variance = 4, skewness = 2, excess_kurtosis = 6))
})

test_that("data larger than a pipe arrive whole", {
  x <- gof_sample("exponential(2)", 1e5, seed = 1)
  expect_equal(coef(gof_fit(x, "exponential", replicates = 0)), c(scale = mean(x)), tolerance = 1e-12)
})

test_that("messages spell their remedies in R", {
  expect_error(gof_fit(precip), "family = \"gamma\". 'gof_compare()'", fixed = TRUE, class = "goodfit_input_error")
  expect_error(gof_fit(precip, "normal", replicate = 9), "Did you mean 'replicates'")
  expect_error(gof_fit(precip, "normal", 9), "by its name")
  expect_error(gof_fit(table(cars$speed), "poisson"), "frequencies")
  expect_warning(gof_fit(precip, "normal", alpha = 0.95, replicates = 0), "alpha = 0.05", class = "goodfit_warning")
  expect_true("right_censored" %in% gof_options("fit")$option)
  expect_true("weibull" %in% gof_list("families")$name)
})

test_that("the report and its figures outlive the worker, and replace no data", {
  fit <- gof_fit(precip, "weibull", replicates = 0)
  gof_close()
  expect_match(readLines(gof_report(fit, open = FALSE)), "gof_fit(data, family = ", fixed = TRUE, all = FALSE)
  expect_error(gof_report(fit, as_file(cars)), "is kept")

  skip_if_not_installed("rsvg")
  path <- tempfile(fileext = ".pdf")
  pdf(path, compress = FALSE)
  figures <- plot(fit, which = 1:2)
  expect_identical(par("mfrow"), c(1L, 1L))
  expect_error(plot(fit, which = "none"), figures[1])
  dev.off()
  expect_length(grepRaw("/Im[0-9]+ Do", readBin(path, "raw", file.size(path)), all = TRUE), 2)
})

test_that("draws follow set.seed unless they are given a seed", {
  set.seed(1)
  first <- gof_sample("gamma(2,1)", 3)
  expect_false(any(first == gof_sample("gamma(2,1)", 3)))
  set.seed(1)
  gof_sample("gamma(2,1)", 3, seed = 5)
  expect_identical(gof_sample("gamma(2,1)", 3), first)
})
