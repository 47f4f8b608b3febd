# The native tool as a child process that answers requests. docs/worker.md has the protocol.

protocol <- 1L
state <- new.env(parent = emptyenv())

.onLoad <- function(libname, pkgname) {
  # Otherwise processx takes the signal by which mclapply() learns that its forks have ended.
  if (!nzchar(Sys.getenv("PROCESSX_NOTIFY_OLD_SIGCHLD"))) {
    Sys.setenv(PROCESSX_NOTIFY_OLD_SIGCHLD = "true")
  }
}

.onUnload <- function(libpath) {
  gof_close()
}

tool_path <- function() {
  name <- if (.Platform$OS.type == "windows") "goodfit.exe" else "goodfit"
  Sys.getenv("GOODFIT_TOOL", file.path(system.file(package = "goodfit"), "bin", name))
}

fail <- function(message, kind = "input") {
  stop(errorCondition(message, class = c(paste0("goodfit_", kind, "_error"), "goodfit_error")))
}

# A fork inherits its parent's worker, and must leave it alone.
has_worker <- function() {
  !is.null(state$worker) && state$owner == Sys.getpid()
}

gof_close <- function() {
  if (has_worker()) {
    state$worker$kill()
  }
  state$worker <- NULL
  invisible(NULL)
}

start_worker <- function() {
  gof_close()

  # processx draws a name for the process, which must not move the user's random numbers.
  seed <- globalenv()$.Random.seed
  on.exit(restore_seed(seed))

  # The worker ends with its parent. With cleanup, a fork's garbage collector could end it sooner.
  state$worker <- processx::process$new(
    tool_path(), "worker",
    stdin = "|", stdout = "|", stderr = "|", cleanup = FALSE, windows_hide_window = TRUE, encoding = "UTF-8"
  )
  state$owner <- Sys.getpid()
  state$input <- state$worker$get_input_connection()
  state$output <- state$worker$get_output_connection()
  if (!identical(read_frame()$protocol, protocol)) {
    fail(paste0(tool_path(), " does not speak protocol ", protocol, ". Install the package again."), "worker")
  }
}

restore_seed <- function(seed) {
  global <- globalenv()
  if (!is.null(seed)) {
    global[[".Random.seed"]] <- seed
  } else if (!is.null(global$.Random.seed)) {
    rm(".Random.seed", envir = global)
  }
}

read_frame <- function() {
  repeat {
    line <- processx::conn_read_lines(state$output, 1)
    if (length(line) == 1) {
      return(jsonlite::parse_json(line))
    }
    if (!processx::conn_is_incomplete(state$output)) {
      fail(last_words(), "worker")
    }
    processx::poll(list(state$output), -1L)
  }
}

last_words <- function() {
  state$worker$wait(5000)
  words <- trimws(state$worker$read_error())
  if (nzchar(words)) words else "The goodfit worker was ended. The next call starts another."
}

# processx gives back what the pipe had no room for, so long data go in pieces.
write_bytes <- function(bytes) {
  piece <- 2^17
  for (start in seq.int(1, length(bytes), by = piece)) {
    rest <- bytes[start:min(start + piece - 1, length(bytes))]
    while (length(rest) > 0) {
      rest <- processx::conn_write(state$input, rest)
    }
  }
}

# Returns once the worker has taken the request on.
begin <- function(bytes) {
  write_bytes(bytes)
  frame <- read_frame()
  if (frame$type == "error") {
    fail(frame$message, "worker")
  }
  TRUE
}

finish <- function(progress) {
  width <- 0
  on.exit(if (width > 0) cat("\r", strrep(" ", width), "\r", sep = "", file = stderr()))
  repeat {
    frame <- read_frame()
    if (frame$type %in% c("result", "error")) {
      return(frame)
    }
    if (frame$type == "progress" && is.function(progress)) {
      progress(frame$share)
    } else if (frame$type == "progress" && isTRUE(progress)) {
      width <- max(width, nchar(frame$text))
      cat("\r", format(frame$text, width = width), sep = "", file = stderr())
    }
  }
}

# The result of a request, which is a list of `fields` and `numbers`.
ask <- function(request, progress = FALSE) {
  fields <- c(request$fields, list(language = "r", base64 = TRUE, numbers = length(request$numbers)))
  line <- jsonlite::toJSON(fields, auto_unbox = TRUE)
  bytes <- c(charToRaw(enc2utf8(line)), charToRaw("\n"), writeBin(request$numbers, raw(), endian = "little"))

  # After Ctrl-C a frame may be half written, and a new worker takes less time than finding out.
  reply <- NULL
  on.exit(if (is.null(reply)) gof_close())

  # A worker that was killed while it waited is no fault of this call.
  has_begun <- has_worker() && tryCatch(begin(bytes), error = function(failure) FALSE)
  if (!has_begun) {
    start_worker()
    begin(bytes)
  }
  reply <- finish(progress)
  if (reply$type == "error") {
    fail(reply$message, if (reply$kind == "input") "input" else "worker")
  }
  reply
}

numbers_of <- function(reply) {
  bytes <- jsonlite::base64_dec(reply$base64)
  readBin(bytes, "double", length(bytes) / 8, endian = "little")
}
