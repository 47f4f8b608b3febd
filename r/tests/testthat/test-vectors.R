values <- c(1.1, 4.7, 2.3, 8.9, 3.2, 5.5, 6.1, 7.4)
halves <- rep(c("a", "b"), each = 4)
half_means <- as.vector(tapply(values, halves, mean))

means <- function(data, ...) {
  results <- jsonlite::fromJSON(gof_json(gof_fit(data, "normal", replicates = 0, ...)), FALSE)$results
  vapply(results, function(result) result$parameters[[1]]$estimate, numeric(1))
}

test_that("integer64 keeps its digits as a group, and is a number otherwise", {
  skip_if_not_installed("bit64")
  keys <- bit64::as.integer64(rep(c("1234567890123456789", "1234567890123456790"), each = 4))
  expect_equal(means(values, by = keys), half_means)
  expect_equal(means(bit64::as.integer64(c(201, 317, 743, 1139, NA))), 600)
  expect_equal(gof_cdf(bit64::as.integer64(c(1, 2, NA)), "normal(0,1)"), pnorm(c(1, 2, NA)))
})

test_that("declared missing values are missing", {
  coded <- structure(c(values, 97, 500), na_values = 97, na_range = c(400, 600), class = "haven_labelled_spss")
  expect_equal(means(coded), mean(values))
})

test_that("durations share one unit, and their probabilities have none", {
  days <- as.difftime(c(101, 257, 413, 989), units = "days")
  fit <- gof_fit(days, "exponential", truncated_below = as.difftime(12, units = "hours"), replicates = 0)
  expect_equal(unname(coef(fit)), 439.5, tolerance = 1e-6)
  expect_equal(gof_cdf(days, "normal(0,500)"), pnorm(c(101, 257, 413, 989), sd = 500))
  expect_equal(gof_cdf(as.difftime(2400, units = "hours"), fit), pexp(100, 1 / 439.5), tolerance = 1e-6)
})

test_that("another column does not change the unit of the data", {
  table <- data.frame(
    entry = as.difftime(c(12, 12, 36, 36), units = "hours"), life = as.difftime(c(101, 257, 413, 989), units = "days")
  )
  scale_of <- function(...) unname(coef(gof_fit(table, "exponential", ..., replicates = 0)))
  expect_equal(scale_of(column = "life"), 440)
  expect_equal(scale_of(column = 2, truncated_below = table$entry[1]), 439.5, tolerance = 1e-6)
  expect_equal(scale_of(lower = "life", upper = table$entry[1] * 0 + table$life), 440, tolerance = 1e-6)
  expect_equal(unname(coef(gof_fit(table, "exponential", replicates = 0)$samples$life)), 440)
  expect_error(scale_of(truncated_below = table$entry[1]), "hours and days", class = "goodfit_input_error")
})

test_that("results keep the names and the shape of the points", {
  points <- matrix(c(0.1, NA, 0.5, 0.9), 2, dimnames = list(c("a", "b"), NULL))
  expect_equal(gof_quantile(points, "normal(0,1)"), qnorm(points))
  expect_equal(gof_cdf(c(low = -1, high = 1), "normal(0,1)"), pnorm(c(low = -1, high = 1)))
  expect_equal(gof_cdf(data.frame(a = 1:2, b = 3:4), "normal(0,1)"), data.frame(a = pnorm(1:2), b = pnorm(3:4)))
})

test_that("text that is not UTF-8 still tells groups apart", {
  expect_equal(sort(means(values, by = rep(c("K\xf6ln", "K\xe4ln"), each = 4))), half_means)
})

test_that("columns that are not vectors are passed over unless they are named", {
  table <- data.frame(a = values, g = halves)
  table$pairs <- cbind(values, values)
  table$inner <- data.frame(u = values, v = values)
  table$lists <- rep(list(1:2, "x"), 4)
  expect_equal(means(table, column = "a", by = table["g"]), half_means)
  expect_equal(means(table), mean(values))
  expect_error(means(table, column = "pairs"), "'pairs' must be a vector")
})
