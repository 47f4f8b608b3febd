\name{gof_power}
\alias{gof_power}
\alias{gof_critical}
\alias{gof_merge}
\title{Power, Sample Sizes and Critical Values}
\description{
  \code{gof_power} simulates how often tests reject, or finds the sample size for a wanted power. \code{gof_critical} simulates
  critical values. \code{gof_merge} reads the results from a study's folder.
}
\usage{
gof_power(family = NULL, ..., study = NULL, progress = interactive())

gof_critical(family = NULL, ..., study = NULL, progress = interactive())

gof_merge(out, ...)
}
\arguments{
  \item{family}{the families to test; the normal by default.}
  \item{\dots}{options such as \code{n}, \code{tests}, \code{against}, \code{power} and \code{samples}.
    \code{\link{gof_options}} lists them.}
  \item{study}{the path of a study file in TOML. Options override what it says.}
  \item{progress}{whether a long call shows a bar; or a function of the share done.}
  \item{out}{the folder in which a study with this option kept its work.}
}
\value{
  An object that prints its tables. \code{as.data.frame} gives a row for each cell, and \code{plot} the curves of a power study.
}
\examples{
study <- gof_power(n = c(30, 50), tests = "shapiro-wilk",
                   against = "student-t(0,1,5)", samples = 1000)
as.data.frame(study)[c("n", "power")]
gof_critical(n = 10, tests = "ad", alpha = c(0.1, 0.05), samples = 20000)
}
