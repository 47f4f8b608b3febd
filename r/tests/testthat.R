library(testthat)
library(goodfit)

test_check("goodfit")
