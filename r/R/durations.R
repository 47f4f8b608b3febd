# The data keep their unit of time, and a call's other durations take it. So a limit in hours suits data in days.

# The columns, and then the options.
in_unit_of_data <- function(columns, options) {
  vectors <- c(columns, options)
  is_named <- names(columns) %in% named_by(options) & !is_analysed(columns, options)
  limits <- which(c(is_named, rep(TRUE, length(options))) & vapply(vectors, is_duration, logical(1)))
  if (length(limits) == 0) {
    return(vectors)
  }
  unit <- units_of_data(columns, options)
  if (length(unit) > 1) {
    fail(paste0("The columns are in ", paste(unit, collapse = " and "), ". Give them one unit, or name one with column."))
  }
  vectors[limits] <- lapply(vectors[limits], `units<-`, c(unit, units(vectors[[limits[1]]]))[1])
  vectors
}

# A law that is given in notation has no unit.
in_unit_of_fit <- function(points, law) {
  if (!is_duration(points) || !inherits(law, "goodfit")) {
    return(points)
  }
  done <- attr(law, "run")
  unit <- units_of_data(done$input$columns, c(list(column = result_of(law)$columns[[1]]), done$options))
  if (length(unit) == 1) `units<-`(points, unit) else points
}

units_of_data <- function(columns, options) {
  data <- c(columns[is_analysed(columns, options)], options["lower"])
  unique(vapply(Filter(is_duration, data), units, character(1)))
}

is_analysed <- function(columns, options) {
  asked <- c(options[["column"]], named_by(options["lower"]))
  if (length(asked) == 0) {
    return(!names(columns) %in% named_by(options))
  }
  names(columns) %in% asked | seq_along(columns) %in% asked
}

is_duration <- function(values) {
  inherits(values, "difftime")
}
