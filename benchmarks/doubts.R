# How often the reader asks about a table that hides nothing: every data frame of R's datasets and MASS, saved by write.csv.
#   Rscript benchmarks/doubts.R PATH_OF_GOODFIT
tool <- commandArgs(trailingOnly = TRUE)[1]

# By their help pages, these have a status, a column of frequencies or a code for a missing value.
hiding <- c("Aids2", "gehan", "Melanoma", "motors", "VA")

frames_of <- function(package) {
  items <- utils::data(package = package)$results[, "Item"]
  names <- sub(" .*", "", items)
  objects <- lapply(names, function(name) getExportedValue(package, name))
  Filter(is.data.frame, stats::setNames(objects, names))
}

question_about <- function(frame) {
  path <- tempfile(fileext = ".csv")
  on.exit(unlink(path))
  utils::write.csv(frame, path)
  arguments <- c("fit", path, "--family", "normal", "--replicates", "0")
  messages <- suppressWarnings(system2(tool, arguments, stdout = TRUE, stderr = TRUE))
  paste(grep("^error: .*--as-is", messages, value = TRUE), collapse = "")
}

questions <- vapply(c(frames_of("datasets"), frames_of("MASS")), question_about, character(1))
stopped <- nzchar(questions)
is_plain <- !names(questions) %in% hiding
cat(sprintf("%s: %s\n", names(questions)[stopped], questions[stopped]), sep = "")
cat(sprintf("Stopped %d of the %d that hide nothing, and %d of the %d that hide something.\n",
            sum(stopped & is_plain), sum(is_plain), sum(stopped & !is_plain), sum(!is_plain)))
