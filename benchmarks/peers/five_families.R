# What an R user runs in place of `goodfit compare FILE`. Its statistics come with no valid p-value.
suppressMessages(library(fitdistrplus))
x <- read.csv(commandArgs(TRUE)[[1]])[[1]]
fits <- lapply(c("norm", "lnorm", "gamma", "weibull", "logis"), function(family) fitdist(x, family))
print(gofstat(fits))
