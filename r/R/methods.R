print.goodfit <- function(x, ...) {
  if (is.null(attr(x, "part"))) {
    reply <- attr(x, "run")$reply
    messages <- as.character(reply$messages)
    writeLines(c(messages[!startsWith(messages, "warning: ")], sub("\n$", "", reply$text)))
  } else {
    # The tool's text is of all the samples.
    if (inherits(x, "htest")) NextMethod() else writeLines(c(x$data.name, x$law))
    writeLines(strwrap(c(x$skipped, x$verdict, x$notes)))
  }
  invisible(x)
}

as.data.frame.goodfit <- function(x, row.names = NULL, optional = FALSE, ...) { # nolint: object_name_linter.
  table <- read_table(attr(x, "run")$reply$csv)
  part <- attr(x, "part")
  if (is.null(part)) {
    return(table)
  }
  titles <- ifelse(is.na(table$group), table$columns, paste(table$columns, table$group, sep = ": "))
  table[titles == part, ]
}

summary.goodfit <- function(object, ...) {
  samples <- if (is.null(object$samples)) list(object) else object$samples
  remarks <- lapply(samples, function(sample) c(sample$skipped, sample$verdict, sample$notes))
  if (length(samples) > 1) {
    remarks <- Map(sprintf, "%s. %s", names(samples), lapply(remarks, as.character))
  }
  structure(list(table = as.data.frame(object), remarks = unlist(remarks, use.names = FALSE)), class = "summary.goodfit")
}

print.summary.goodfit <- function(x, digits = 4, ...) {
  is_shown <- !vapply(x$table, function(values) all(is.na(values)), logical(1)) & !names(x$table) %in% c("law", "notes")
  table <- x$table[is_shown]

  # What every row has in common is said once.
  is_common <- vapply(table, function(values) length(unique(values)) == 1, logical(1))
  for (part in Filter(length, list(table[1, is_common, drop = FALSE], table[!is_common]))) {
    print(part, digits = digits, row.names = FALSE, ...)
    writeLines("")
  }
  writeLines(strwrap(x$remarks))
  invisible(x)
}

coef.goodfit <- function(object, ...) {
  figures_of(result_of(object), "estimate")
}

confint.goodfit <- function(object, parm, level = NULL, ...) {
  result <- result_of(object)
  is_other_level <- !is.null(level) && !isTRUE(all.equal(level, result$confidence))
  if (is_other_level || !inherits(object, "goodfit_fit")) {
    result <- if (is.null(level)) refit(object, ...) else refit(object, alpha = round(1 - level, 12), ...)
  }
  limits <- cbind(figures_of(result, "lower"), figures_of(result, "upper"))
  colnames(limits) <- paste(format(50 + c(-50, 50) * figure(result$confidence), trim = TRUE, digits = 6), "%")
  if (missing(parm)) limits else limits[parm, , drop = FALSE]
}

# With any penalty, so that R's AIC() and BIC() give the tool's.
logLik.goodfit <- function(object, ...) {
  result <- result_of(object)
  value <- figure(result$logLikelihood) + sum(result$penalty)
  fitted <- result[["n"]] - sum(result$zeros$count)
  structure(value, df = round(figure(result$aic) / 2 + value), nobs = fitted, class = "logLik")
}

nobs.goodfit <- function(object, ...) {
  attr(logLik(object), "nobs")
}

quantile.goodfit <- function(x, probs = c(0.25, 0.5, 0.75), intervals = FALSE, ...) {
  result <- if (intervals) refit(x, quantile = probs, ...) else refit(x, quantile = probs, replicates = 0)
  column <- function(field) vapply(result$derived, function(derived) figure(derived[[field]]), numeric(1))
  table <- cbind(estimate = column("estimate"), lower = column("lower"), upper = column("upper"))
  table <- table[match(probs, column("at")), , drop = FALSE]
  rownames(table) <- paste0(signif(100 * probs, 7), "%")
  if (intervals) table else stats::setNames(table[, "estimate"], rownames(table))
}

plot.goodfit <- function(x, which = NULL, ...) {
  if (!requireNamespace("rsvg", quietly = TRUE)) {
    fail("plot() needs the package rsvg. Install it, or see the figures with gof_report().")
  }
  figures <- report_of(x, "svg", interactive())
  chosen <- if (is.null(which)) utils::head(figures, 4) else figures[which]
  if (length(chosen) == 0 || anyNA(names(chosen))) {
    fail(paste0("There is no such figure. which takes ", toString(names(figures)), "."))
  }

  # A single figure takes its place in the user's own layout.
  columns <- ceiling(sqrt(length(chosen)))
  layout <- if (length(chosen) > 1) list(mfrow = c(ceiling(length(chosen) / columns), columns))
  before <- graphics::par(c(layout, list(mar = rep(0, 4))))
  on.exit(graphics::par(before))
  lapply(chosen, draw_figure)
  invisible(names(figures))
}

draw_figure <- function(svg) {
  pixels <- rsvg::rsvg_nativeraster(charToRaw(svg), width = 1400)
  graphics::plot.new()
  graphics::plot.window(c(0, ncol(pixels)), c(0, nrow(pixels)), asp = 1, xaxs = "i", yaxs = "i")
  graphics::rasterImage(pixels, 0, 0, ncol(pixels), nrow(pixels))
}
