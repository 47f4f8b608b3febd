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
  numbers_of(ask_law(law, name, as.vector(t(rows))))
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

# The results keep the names, the shape and the missing values of the points.
evaluate <- function(law, name, points) {
  is_known <- !is.na(points)
  points[is_known] <- numbers_of(ask_law(law, name, points[is_known]))
  points
}

ask_law <- function(law, name, points = NULL, options = list()) {
  notation <- if (inherits(law, "goodfit")) result_of(law)$law else law
  if (!is.character(notation) || length(notation) != 1) {
    fail("law takes a fit, or one law in Goodfit's notation, such as \"gamma(2,1)\".")
  }
  input <- if (!is.null(points)) list(columns = list(x = if (is.logical(points)) as.double(points) else points))
  ask(request_for("law", input, options, law = notation, `function` = name))
}
