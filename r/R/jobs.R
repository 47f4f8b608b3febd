# The tool's commands as functions.

gof_compare <- function(data = NULL, families = NULL, ..., progress = interactive()) {
  analyse("compare", read_input(data, name_of(substitute(data))), list(families = families, ...), progress)
}

gof_test <- function(data = NULL, family = NULL, ..., progress = interactive()) {
  analyse("test", read_input(data, name_of(substitute(data))), list(family = family, ...), progress)
}

gof_fit <- function(data = NULL, family = NULL, ..., progress = interactive()) {
  analyse("fit", read_input(data, name_of(substitute(data))), list(family = family, ...), progress)
}

gof_power <- function(family = NULL, ..., study = NULL, progress = interactive()) {
  run_study("power", study, list(family = family, ...), progress)
}

gof_critical <- function(family = NULL, ..., study = NULL, progress = interactive()) {
  run_study("critical", study, list(family = family, ...), progress)
}

gof_merge <- function(out, ...) {
  run_study("merge", NULL, list(out = out, ...), progress = FALSE)
}

gof_list <- function(kind = NULL) {
  read_table(run("list", list(), list(kind = kind), progress = FALSE)$reply$csv)
}

gof_options <- function(job) {
  help <- ask(request_for("options", list(), list(), job = sub("^gof_", "", job)))$options
  data.frame(option = names(help), help = unlist(help, use.names = FALSE))
}

# A job's `request` and `reply`, and its `input` and `options` for asking more.
run <- function(job, input, options, progress) {
  request <- request_for(job, input, options, outputs = c("json", "text", "csv"))
  reply <- ask(request, progress)
  messages <- as.character(reply$messages)
  for (message in messages[startsWith(messages, "warning: ")]) {
    warning(warningCondition(sub("^warning: ", "", message), class = "goodfit_warning"))
  }
  list(job = job, input = input, options = options, request = request, reply = reply)
}

analyse <- function(job, input, options, progress) {
  as_analysis(run(job, input, options, progress))
}

run_study <- function(job, study, options, progress) {
  done <- run(job, read_input(study), options, progress)
  structure(list(), run = done, class = c("goodfit_study", "goodfit"))
}

# The report's "html" or "svg".
report_of <- function(x, output, progress) {
  done <- attr(x, "run")
  request <- done$request
  request$fields$outputs <- c("json", output)
  request$fields$again <- TRUE
  reply <- ask(request, progress)
  if (reply$json != done$reply$json) {
    fail("The input has changed since these results were found. Make the call again.")
  }
  reply[[output]]
}

gof_json <- function(x) {
  attr(x, "run")$reply$json
}

gof_report <- function(x, file = tempfile(fileext = ".html"), open = interactive() && missing(file), progress = interactive()) {
  force(open)
  if (file.exists(file) && !grepl("[.]html?$", file, ignore.case = TRUE)) {
    fail(paste0("'", file, "' exists and is not a report, so it is kept. Choose a name that ends in .html."))
  }
  writeBin(charToRaw(report_of(x, "html", progress)), file)
  if (open) {
    getOption("viewer", utils::browseURL)(file)
  }
  invisible(file)
}
