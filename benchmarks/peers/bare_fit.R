# Prints the seconds that one fit by an R package takes, with no test: bare_fit.R gev|weibull|negative-binomial.
# The data come from standard input, with a header. A second column says which values are exact.
name <- commandArgs(TRUE)[[1]]
rows <- read.csv(file("stdin"))
x <- rows[[1]]
if (name == "--version") {
  packages <- c("evd", "survival", "MASS", "fitdistrplus")
  versions <- vapply(packages, function(package) format(packageVersion(package)), "")
  cat(paste(packages, versions, collapse = ", "), "\n")
  quit()
}

# The routine behind survreg, without the cost of its formula.
censored_weibull <- function() {
  intercept <- matrix(1, length(x))
  response <- cbind(log(x), rows[[2]])
  control <- survival::survreg.control()
  law <- survival::survreg.distributions$extreme
  offset <- rep(0, length(x))
  function() survival::survreg.fit(intercept, response, NULL, offset, NULL, control, law, nstrat = 1)
}

fit <- switch(name,
  "gev" = function() evd::fgev(x, std.err = FALSE),
  "weibull" = censored_weibull(),
  "negative-binomial" = function() MASS::fitdistr(x, "negative binomial")
)

# The clock counts milliseconds, so a run must hold many fits.
seconds <- function(fits) system.time(for (i in seq_len(fits)) fit())[["elapsed"]] / fits
invisible(suppressWarnings(seconds(20)))
fits <- ceiling(0.15 / suppressWarnings(seconds(100)))
cat(min(replicate(3, suppressWarnings(seconds(fits)))), "\n")
