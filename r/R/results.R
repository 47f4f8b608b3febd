# The tool's JSON and CSV as R objects.

# With one column and group, the object has that sample's fields. With several, it has `samples`.
as_analysis <- function(done) {
  results <- jsonlite::parse_json(done$reply$json)$results
  titles <- vapply(results, title_of, character(1))
  samples <- lapply(split(results, factor(titles, unique(titles))), as_sample, done = done)
  if (length(samples) == 1) {
    return(samples[[1]])
  }
  for (title in names(samples)) {
    attr(samples[[title]], "part") <- title
  }
  fields <- list(samples = samples)
  if (done$job == "test") {
    fields$p.value <- vapply(samples, function(sample) figure(sample$p.value), numeric(1))
  }
  structure(fields, run = done, class = c(paste0("goodfit_", done$job), "goodfit"))
}

title_of <- function(result) {
  paste(c(paste(result$columns, collapse = ", "), result$group), collapse = ": ")
}

as_sample <- function(results, done) {
  fields <- list(data.name = title_of(results[[1]]), n = results[[1]][["n"]], skipped = results[[1]]$skipped)
  main <- results[[1]]
  if (done$job == "compare") {
    main <- Find(function(result) isTRUE(result$recommended), results)
    fields$verdict <- results[[1]]$comparisonVerdict
  }
  fields <- c(fields, fit_fields(main))
  is_test <- done$job == "test" && is.null(main$skipped)
  if (is_test) {
    fields <- c(fields, test_fields(main))
  }
  structure(fields, run = done, result = main, class = c(paste0("goodfit_", done$job), "goodfit", if (is_test) "htest"))
}

fit_fields <- function(result) {
  list(family = result$family, law = result$law, estimate = figures_of(result, "estimate"), notes = as.character(result$notes))
}

test_fields <- function(result) {
  each_test <- function(field) {
    values <- vapply(result$tests, function(test) figure(test[[field]]), numeric(1))
    stats::setNames(values, vapply(result$tests, `[[`, character(1), "id"))
  }
  list(
    method = paste("Goodness of fit of", result$family),
    statistic = each_test("statistic"),
    p.value = figure(result[["combinedPValue"]]),
    p.values = each_test("pValue"),
    rejected = result$rejected,
    verdict = result$verdict
  )
}

figure <- function(value) {
  if (is.null(value)) NA_real_ else as.double(value)
}

# One figure of every parameter. The entries of a vector or a matrix are numbered, row by row.
figures_of <- function(result, field) {
  flatten <- function(value) if (is.list(value)) unlist(lapply(value, flatten)) else figure(value)
  unlist(lapply(result$parameters, function(parameter) {
    rep_len(flatten(parameter[[field]]), length(flatten(parameter$estimate)))
  }))
}

read_table <- function(csv) {
  table <- utils::read.csv(text = csv, colClasses = "character", na.strings = "", check.names = FALSE, encoding = "UTF-8")
  is_name <- names(table) %in% c("columns", "group")

  # The apostrophe that keeps a spreadsheet from running a name is no part of the name.
  table[is_name] <- lapply(table[is_name], sub, pattern = "^'([-+=@])", replacement = "\\1")
  table[!is_name] <- lapply(table[!is_name], function(values) {
    if (all(values %in% c("true", "false", NA))) as.logical(values) else utils::type.convert(values, as.is = TRUE)
  })
  table
}

# The one fit that an object stands for, as in the JSON.
result_of <- function(x) {
  if (inherits(x, "goodfit_study")) {
    fail("A study has no fit. Use as.data.frame() for its results.")
  }
  if (!is.null(x$samples)) {
    fail(sprintf(
      "These results are of %d columns or groups. Choose one, as in x$samples[[\"%s\"]].", length(x$samples), names(x$samples)[1]
    ))
  }
  if (is.null(x$law)) {
    fail(c(x$skipped, x$verdict)[1])
  }
  attr(x, "result")
}

# The same fit again, with other questions asked of it.
refit <- function(x, ...) {
  result <- result_of(x)
  done <- attr(x, "run")
  unasked <- c("report", "plots", "quantile", "return_period", "per_year", "below", "above")
  options <- done$options[names(done$options) %in% setdiff(gof_options("fit")$option, unasked)]
  options <- utils::modifyList(options, list(family = result$family, estimator = result$estimator, ...))
  reply <- ask(request_for("fit", done$input, options, outputs = I("json")), interactive())
  again <- Find(function(each) title_of(each) == x$data.name, jsonlite::parse_json(reply$json)$results)
  if (!identical(again$law, result$law)) {
    fail("The input has changed since these results were found. Make the call again.")
  }
  again
}
