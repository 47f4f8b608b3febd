# The rows of run.sh's table for R.
library(goodfit)

set.seed(0)
values <- rnorm(100, 10, 2)
now <- function() as.double(Sys.time())

# A worker counts once it has ended.
cpu_time <- function() {
  gof_close()
  sum(proc.time()[-3])
}

measure <- function(name, repeats, call) {
  before <- cpu_time()
  times <- replicate(repeats, {
    start <- now()
    call()
    now() - start
  })
  cat(sprintf("| R | %s | %.3g | %.3g |\n", name, 1000 * median(times), 1000 * (cpu_time() - before) / repeats))
}

fit <- function(replicates) coef(gof_fit(values, "normal", replicates = replicates))

time_to_interrupt <- function() {
  sent <- NULL
  interrupt <- function(share) {
    sent <<- c(sent, now())
    tools::pskill(Sys.getpid(), tools::SIGINT)
  }
  tryCatch(gof_test(values, "sgn", replicates = 5e6, progress = interrupt), interrupt = function(condition) NULL)
  now() - sent[1]
}

measure("the first fit, no intervals", 20, function() c(fit(0), gof_close()))
measure("a later fit, no intervals", 1000, function() fit(0))
measure("a later fit, with intervals", 100, function() fit(NULL))
cat(sprintf("| R | from Ctrl-C to the prompt | %.3g | |\n", 1000 * median(replicate(3, time_to_interrupt()))))
