\name{gof_close}
\alias{gof_close}
\title{End the Worker}
\description{
  The first call starts the native \command{goodfit} program as a child process, which ends when R does. This ends it sooner, and
  frees its memory. The next call starts another. Each fork, as of \code{parallel::mclapply}, starts its own.
}
\usage{gof_close()}
\value{\code{NULL}, invisibly.}
\examples{gof_close()}
