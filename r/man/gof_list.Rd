\name{gof_list}
\alias{gof_list}
\alias{gof_options}
\title{The Families, Laws, Tests and Options}
\description{What can be fitted, drawn and tested, and the options that each function takes.}
\usage{
gof_list(kind = NULL)

gof_options(job)
}
\arguments{
  \item{kind}{\code{"families"}, \code{"laws"} or \code{"tests"}; all three by default.}
  \item{job}{\code{"compare"}, \code{"test"}, \code{"fit"}, \code{"power"}, \code{"critical"} or \code{"merge"}.}
}
\value{A data frame.}
\examples{
head(gof_list("families")[c("name", "parameters")])
gof_options("fit")$option
}
