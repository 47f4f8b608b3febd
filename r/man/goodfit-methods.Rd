\name{goodfit-methods}
\alias{print.goodfit}
\alias{summary.goodfit}
\alias{as.data.frame.goodfit}
\alias{coef.goodfit}
\alias{confint.goodfit}
\alias{logLik.goodfit}
\alias{nobs.goodfit}
\alias{quantile.goodfit}
\alias{plot.goodfit}
\title{Methods for Fits, Tests, Comparisons and Studies}
\description{
  \code{print} shows what the \command{goodfit} command prints, \code{as.data.frame} gives its table, and \code{summary} has
  that table with the verdicts and notes. \code{plot} draws the figures of the report, and needs the package \pkg{rsvg}.

  The others are of one fit: in a comparison, that of the recommended family. Of several columns or groups, choose one from
  \code{samples}. \code{\link{AIC}} and \code{\link{BIC}} work through \code{logLik}.
}
\usage{
\method{print}{goodfit}(x, ...)
\method{summary}{goodfit}(object, ...)
\method{as.data.frame}{goodfit}(x, row.names = NULL, optional = FALSE, ...)
\method{coef}{goodfit}(object, ...)
\method{confint}{goodfit}(object, parm, level = NULL, ...)
\method{logLik}{goodfit}(object, ...)
\method{nobs}{goodfit}(object, ...)
\method{quantile}{goodfit}(x, probs = c(0.25, 0.5, 0.75), intervals = FALSE, ...)
\method{plot}{goodfit}(x, which = NULL, ...)
}
\arguments{
  \item{x, object}{a result of \code{\link{gof_fit}}, \code{\link{gof_test}}, \code{\link{gof_compare}} or a study.}
  \item{row.names, optional}{not used.}
  \item{parm}{the parameters, by name or position; all by default.}
  \item{level}{the coverage; by default \code{1 - alpha} of the call.}
  \item{probs}{probabilities between 0 and 1.}
  \item{intervals}{whether to give each quantile a confidence interval.}
  \item{which}{figures by name or position; the first four by default.}
  \item{\dots}{in \code{confint} and \code{quantile}, options of \code{gof_fit} for intervals that must be simulated anew.}
}
\value{
  \code{confint} gives a matrix, in which an open end is \code{NA}. \code{quantile} gives a named vector, or with intervals a
  matrix; it allows for truncation and separate zeros as the option \code{quantile} does. \code{plot} gives the names of all the
  figures, invisibly. Where a moving end point makes the fit take a penalty, \code{logLik} includes it, as the command's AIC does.
}
\examples{
fit <- gof_fit(precip, "weibull")
coef(fit)
confint(fit, level = 0.9)
AIC(fit, gof_fit(precip, "normal"))
quantile(fit, c(0.1, 0.99), intervals = TRUE)
summary(fit)
if (requireNamespace("rsvg", quietly = TRUE)) plot(fit)
}
