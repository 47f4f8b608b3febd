\name{gof_test}
\alias{gof_compare}
\alias{gof_test}
\alias{gof_fit}
\alias{goodfit}
\alias{goodfit-package}
\title{Fit, Test and Compare Distributions}
\description{
  \code{gof_compare} ranks families, tests each, and says which to use. \code{gof_test} fits one family and gives a p-value
  that allows for the fitting. \code{gof_fit} gives estimates with standard errors and intervals.
}
\usage{
gof_compare(data = NULL, families = NULL, ..., progress = interactive())

gof_test(data = NULL, family = NULL, ..., progress = interactive())

gof_fit(data = NULL, family = NULL, ..., progress = interactive())
}
\arguments{
  \item{data}{a vector, a data frame, a named list, a matrix, a \code{survival::Surv} object of type right, left or interval,
    or the path of a CSV, Excel or Parquet file. It is left out when \code{lower} and \code{upper} are vectors.}
  \item{family}{a family, with any parameters fixed: \code{"sgn"}, \code{"pareto(minimum=1)"}. \code{gof_test} takes the normal
    by default. \code{\link{gof_list}} names them all.}
  \item{families}{the families to compare; by default nearly all that suit the data.}
  \item{\dots}{the options of the \command{goodfit} command, with underscores: \code{column}, \code{by}, \code{seed},
    \code{replicates}, \code{alpha}, \code{right_censored}, \code{quantile} and so on. \code{\link{gof_options}} lists them.
    One that names a column also takes a vector.}
  \item{progress}{whether a long call shows a bar; or a function of the share done.}
}
\details{
  Simulations follow \code{seed}, which is 0 by default, and not \code{\link{set.seed}}. Bad input is an error of class
  \code{goodfit_input_error}, and a doubt about the data is a warning of class \code{goodfit_warning}.
}
\value{
  An object of class \code{goodfit}, with \link[=coef.goodfit]{methods}. For one column and group it has \code{data.name},
  \code{n}, \code{family}, \code{law}, \code{estimate} and \code{notes}. In a comparison these are of the recommended family,
  if there is one, and \code{verdict} gives the advice.

  A test is also an \code{htest}. \code{p.value} is the combined p-value, and \code{statistic} and \code{p.values} have an
  entry for each test. \code{rejected} and \code{verdict} give the conclusion.

  For several columns or groups, \code{samples} holds one such object for each, and a test's \code{p.value} is a named vector.
}
\examples{
gof_test(precip, "normal", seed = 1)$p.value
gof_compare(rivers, c("lognormal", "gamma", "frechet"), replicates = 999)
gof_test(iris, column = "Sepal.Width", by = "Species")$p.value

hours <- c(450, 460, 1150, 1560, 1600, 1660, 1850, 2030, 2070, 2200)
working <- c(FALSE, TRUE, FALSE, TRUE, FALSE, TRUE, TRUE, TRUE, FALSE, TRUE)
coef(gof_fit(hours, "weibull", right_censored = working, replicates = 0))
}
