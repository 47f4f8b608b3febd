\name{gof_report}
\alias{gof_report}
\alias{gof_json}
\title{The Report and the JSON of a Result}
\description{
  \code{gof_report} writes one HTML page with the verdict, the figures and a methods paragraph. \code{gof_json} gives the JSON
  document of the \command{goodfit} command. Both are of the whole call, even for one of its \code{samples}.
}
\usage{
gof_report(x, file = tempfile(fileext = ".html"),
           open = interactive() && missing(file), progress = interactive())

gof_json(x)
}
\arguments{
  \item{x}{a result of \code{\link{gof_fit}}, \code{\link{gof_test}}, \code{\link{gof_compare}} or a study.}
  \item{file}{where to write the page.}
  \item{open}{whether to show it in the viewer or a browser.}
  \item{progress}{whether a long call shows a bar; or a function of the share done.}
}
\value{The page's path, invisibly; the JSON as one string.}
\examples{
fit <- gof_fit(precip, "weibull", replicates = 199)
gof_report(fit, open = FALSE)
jsonlite::fromJSON(gof_json(fit))$results$aic
}
