\name{gof_sample}
\alias{gof_density}
\alias{gof_cdf}
\alias{gof_quantile}
\alias{gof_sample}
\alias{gof_moments}
\title{Densities, Probabilities, Quantiles and Draws of a Law}
\description{
  The functions of any law that Goodfit knows, mixtures included. A multivariate law has only a density and draws.
}
\usage{
gof_density(x, law, log = FALSE)

gof_cdf(q, law, lower.tail = TRUE, log.p = FALSE)

gof_quantile(p, law, lower.tail = TRUE)

gof_sample(law, n, seed = NULL)

gof_moments(law)
}
\arguments{
  \item{x, q}{values; for a multivariate law, a point or a matrix with a point in each row.}
  \item{p}{probabilities.}
  \item{law}{a law such as \code{"gamma(2,1)"}; or a fit, for its law before any truncation and without any separate zeros.}
  \item{log, log.p}{whether to give logarithms.}
  \item{lower.tail}{whether probabilities are of values at most \code{q}, or else of those above it.}
  \item{n}{the number of draws.}
  \item{seed}{the same seed gives the same draws of the same law, and independent ones of another. By default the draws
    follow \code{\link{set.seed}}, as those of \code{rnorm} do.}
}
\value{
  Numbers. Multivariate draws are the rows of a matrix. \code{gof_moments} gives the mean, variance, skewness and excess kurtosis.
}
\examples{
x <- gof_sample("0.7*normal(3,2)+0.3*normal(-3,1)", 500, seed = 1)
gof_cdf(c(-1.96, 0), "normal(0,1)")
gof_density(30, gof_fit(precip, "gamma", replicates = 0))
gof_moments("sgn(0,1,0.3,1.5)")
}
