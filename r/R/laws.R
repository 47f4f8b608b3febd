# Probability laws, evaluated and sampled by the tool.

gof_density <- function(x, law, log = FALSE) {
  name <- if (log) "log_density" else "density"
  dimension <- ask_law(law, "parameters")$dimension
  if (dimension == 1) {
    return(evaluate(law, name, x))
  }
  rows <- if (is.null(dim(x))) t(x) else as.matrix(x)
  if (ncol(rows) != dimension) {
    fail(sprintf("A point of this law has %d numbers. Give one point, or a row for each.", dimension))
  }
  numbers_of(ask_law(law, name, flattened(t(rows))))
}

gof_cdf <- function(q, law, lower.tail = TRUE, log.p = FALSE) { # nolint: object_name_linter.
  evaluate(law, paste0(if (log.p) "log_", if (lower.tail) "cdf" else "survival"), q)
}

gof_quantile <- function(p, law, lower.tail = TRUE) { # nolint: object_name_linter.
  evaluate(law, if (lower.tail) "quantile" else "upper_quantile", p)
}

gof_sample <- function(law, n, seed = NULL) {
  # R's own generator supplies the seed, so that the draws follow set.seed.
  if (is.null(seed)) seed <- sample.int(1e15, 1)
  reply <- ask_law(law, "sample", options = list(n = n, seed = seed))
  if (reply$dimension == 1) numbers_of(reply) else matrix(numbers_of(reply), ncol = reply$dimension, byrow = TRUE)
}

gof_moments <- function(law) {
  reply <- ask_law(law, "moments")
  stats::setNames(numbers_of(reply), reply$names)
}

# The results are plain numbers, with the names, the shape and the missing values of the points.
evaluate <- function(law, name, points) {
  points <- in_unit_of_fit(points, law)
  results <- numbers_of(ask_law(law, name, if (is.data.frame(points)) as.vector(as.matrix(points)) else flattened(points)))
  results[is.nan(results)] <- NA
  if (is.data.frame(points)) {
    points[] <- results
    return(points)
  }
  attributes(results) <- attributes(points)[intersect(c("dim", "dimnames", "names"), names(attributes(points)))]
  results
}

flattened <- function(points) {
  if (is_number(points) || is.logical(points)) as_doubles(points) else as.vector(points)
}

ask_law <- function(law, name, points = NULL, options = list()) {
  notation <- if (inherits(law, "goodfit")) result_of(law)$law else law
  if (!is.character(notation) || length(notation) != 1) {
    fail("law takes a fit, or one law in Goodfit's notation, such as \"gamma(2,1)\".")
  }
  input <- if (!is.null(points)) list(columns = list(x = points))
  ask(request_for("law", input, options, law = notation, `function` = name))
}
