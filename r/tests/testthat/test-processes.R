skip_on_os("windows")
skip_if_not_installed("ps")

answer <- function(seed) {
  gof_json(gof_test(gof_sample("gamma(9,1)", 40, seed), replicates = 60000, p_value = "simulate", seed = seed))
}

# Many minutes of work, so that it ends only when it is stopped.
run_endlessly <- function(progress) {
  gof_test(gof_sample("normal(0,1)", 300, seed = 1), "sgn", replicates = 5e6, threads = 1, progress = progress)
}

ends <- function(pid) {
  is_gone <- function() tryCatch(ps::ps_status(ps::ps_handle(pid)) == "zombie", error = function(failure) TRUE)
  deadline <- Sys.time() + 120
  while (!is_gone() && Sys.time() < deadline) {
    Sys.sleep(0.02)
  }
  is_gone()
}

serial <- lapply(1:4, answer)

test_that("mclapply gives the serial answers, and leaves no worker", {
  ours <- state$worker$get_pid()
  forked <- parallel::mclapply(1:4, function(seed) list(json = answer(seed), pid = state$worker$get_pid()), mc.cores = 2)
  expect_identical(lapply(forked, `[[`, "json"), serial)
  for (fork in forked) {
    expect_true(fork$pid != ours && ends(fork$pid))
  }
  expect_identical(answer(1), serial[[1]])
  expect_identical(state$worker$get_pid(), ours)
})

test_that("Ctrl-C stops the work, and the next call works", {
  worker <- state$worker$get_pid()
  interrupt <- function(share) tools::pskill(Sys.getpid(), tools::SIGINT)
  expect_identical(tryCatch(run_endlessly(interrupt), interrupt = function(condition) "stopped"), "stopped")
  expect_true(ends(worker))
  expect_identical(answer(1), serial[[1]])
})

test_that("the next call works after the worker is killed, at work or idle", {
  kill <- function(...) tools::pskill(state$worker$get_pid(), tools::SIGKILL)
  expect_error(run_endlessly(kill), class = "goodfit_worker_error")
  expect_identical(answer(1), serial[[1]])
  kill()
  expect_identical(answer(1), serial[[1]])
})

test_that("starting a worker leaves R's random numbers alone", {
  gof_close()
  set.seed(1)
  before <- .Random.seed
  gof_moments("normal(0,1)")
  expect_identical(.Random.seed, before)
})
