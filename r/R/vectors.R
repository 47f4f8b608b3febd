# Reads one of R's vectors as numbers, truths or texts.

as_vector <- function(values, name) {
  if (is_list_of_values(values)) {
    values <- unlist(values)
  }
  if (is_nested(values)) {
    fail(paste0("'", name, "' must be a vector. Give a matrix or a Surv object by itself, as the data."))
  }
  if (is.logical(values)) {
    return(list(entry = list(name = name, truths = length(values)), numbers = as.double(values)))
  }
  if (is_number(values) && !loses_digits(values)) {
    return(list(entry = list(name = name, numbers = length(values)), numbers = as_doubles(values)))
  }
  list(entry = list(name = name, texts = I(replace(as_text(values), is_missing(values), NA))))
}

is_list_of_values <- function(values) {
  is.list(values) && !is.object(values) && all(lengths(values) == 1)
}

is_nested <- function(values) {
  NCOL(values) != 1 || inherits(values, "Surv")
}

is_number <- function(values) {
  is.numeric(values) || is_duration(values)
}

# A table of one column stands for that column.
unwrapped <- function(values) {
  if (is.data.frame(values) && ncol(values) == 1) values[[1]] else values
}

# The names of columns that the options may hold.
named_by <- function(options) {
  sub("=.*", "", unlist(Filter(is.character, options)))
}

# A matrix or a table within a table is passed over unless an option names it. It keeps its place, with every value missing.
without_nested <- function(columns, options) {
  named <- named_by(options)
  Map(function(values, name) {
    values <- unwrapped(values)
    if (is_nested(values) && length(columns) > 1 && !name %in% named) rep(NA_real_, NROW(values)) else values
  }, columns, names(columns))
}

# Without its package, an integer64 passes for the double that has the same bits.
load_methods <- function(values) {
  if (inherits(values, "integer64") && !requireNamespace("bit64", quietly = TRUE)) {
    fail("Values of class integer64 need the package bit64. Install it.")
  }
}

# Such whole numbers stay text, so that they are still distinct as groups.
loses_digits <- function(values) {
  inherits(values, "integer64") && any(abs(as_doubles(values)) >= 2^53, na.rm = TRUE)
}

# haven declares missing values in attributes, which hold whether or not it is loaded.
is_missing <- function(values) {
  load_methods(values)
  bare <- unclass(values)
  range <- attr(values, "na_range")
  is_declared <- if (is.null(attr(values, "na_values"))) FALSE else bare %in% attr(values, "na_values")
  is_in_range <- if (is.null(range)) FALSE else bare >= range[1] & bare <= range[2]
  as.vector(is.na(values) | is_declared | is_in_range)
}

as_doubles <- function(values) {
  is_absent <- is_missing(values)
  numbers <- if (inherits(values, "integer64")) suppressWarnings(as.double(values)) else as.double(unclass(values))
  replace(numbers, is_absent, NA)
}

# A byte that is not UTF-8 is shown by its code, so that labels stay distinct.
as_text <- function(values) {
  iconv(enc2utf8(as.character(values)), "UTF-8", "UTF-8", sub = "byte")
}
