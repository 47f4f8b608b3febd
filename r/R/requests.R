# Turns R's data and arguments into a request.

# `input` is what read_input() gives. An option that is NULL is left out.
request_for <- function(call, input, options, ...) {
  options <- c(options, input$options)
  options <- options[!vapply(options, is.null, logical(1))]
  if (length(options) > 0 && (is.null(names(options)) || !all(nzchar(names(options))))) {
    fail("Give each option by its name, as in seed = 1.")
  }
  values <- in_unit_of_data(without_nested(input$columns, options), lapply(options, unwrapped))
  vectors <- Map(as_vector, values, as_text(names(values)), USE.NAMES = FALSE)
  entries <- lapply(vectors, `[[`, "entry")
  is_column <- seq_along(entries) <= length(input$columns)
  fields <- list(call = call, directory = getwd(), data = entries[is_column], options = entries[!is_column], ...)
  fields$file <- input$file
  list(fields = fields, numbers = as.double(unlist(lapply(vectors, `[[`, "numbers"))))
}

# The data as a `file`, or as `columns` and the `options` that say how they were recorded.
read_input <- function(data, name = "x") {
  if (is.null(data)) {
    return(list())
  }
  if (inherits(data, "Surv")) {
    return(read_survival(data, name))
  }
  if (is.character(data) && length(data) == 1) {
    return(list(file = enc2utf8(path.expand(data))))
  }
  list(columns = columns_of(data, name))
}

columns_of <- function(data, name) {
  if (is.table(data)) {
    fail("A table holds frequencies. Give its values as the data, and the frequencies as count.")
  }
  if (is.matrix(data)) {
    data <- as.data.frame(data)
  }
  if (is.atomic(data)) {
    return(stats::setNames(list(data), name))
  }
  if (!is.list(data) || is.null(names(data))) {
    fail("The data must be a vector, a data frame, a named list, a matrix, a Surv object or a file's path.")
  }
  as.list(data)
}

read_survival <- function(data, name) {
  type <- attr(data, "type")
  if (!type %in% c("right", "left", "interval")) {
    fail(paste0("A Surv object must be of type right, left or interval, not ", type, "."))
  }
  rows <- unclass(data)
  status <- rows[, "status"]
  time <- replace(rows[, 1], is.na(status), NA)
  if (type == "interval") {
    # The status is 0 for a time above, 1 for an exact one, 2 for one below and 3 for an interval.
    upper <- ifelse(status %in% 3, rows[, 2], replace(time, status %in% 0, NA))
    return(list(options = list(lower = replace(time, status %in% 2, NA), upper = upper)))
  }
  censored <- stats::setNames(list(status %in% 0), paste0(type, "_censored"))
  list(columns = stats::setNames(list(time), name), options = censored)
}

# What the results call a vector: the code that gave it, if that is short.
name_of <- function(expression) {
  text <- deparse(expression, width.cutoff = 60L, nlines = 1L)
  if (is.language(expression) && nchar(text) <= 40) text else "x"
}
