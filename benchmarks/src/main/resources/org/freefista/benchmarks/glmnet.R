# Times glmnet on data that Glmnet.java wrote, and prints one line of numbers.
# Usage: Rscript glmnet.R fit|path|cv DATA ARGUMENT...
suppressMessages(library(glmnet))
# Left alone, glmnet ends a path early when little deviance is left to explain.
words <- commandArgs(TRUE)
if (words[1] != "cv") glmnet.control(fdev = 0, devmax = 1)

read_data <- function(name) {
  file <- file(name, "rb")
  on.exit(close(file))
  integers <- function(n) readBin(file, "integer", n, endian = "big")
  doubles <- function(n) readBin(file, "double", n, endian = "big")
  size <- integers(6)
  rows <- matrix(doubles(2 * size[1]), 2)
  x <- sparseMatrix(p = integers(size[1] + 1), j = integers(size[3]), x = doubles(size[3]),
                    dims = size[1:2], index1 = FALSE)
  family <- c("gaussian", "binomial", "poisson", "multinomial", "multinomial")[size[5] + 1]
  list(x = if (size[4] == 1) as.matrix(x) else x, y = rows[1, ], family = family,
       offset = if (family == "poisson") log(rows[2, ]), grouped = size[5] == 4,
       standardize = size[6] == 1,
       scales = if (size[6] == 1) apply(x, 2, function(a) sqrt(mean((a - mean(a))^2))) else 1)
}

# F at each point of a path.
objectives <- function(data, fit) {
  y <- data$y
  outputs <- function(intercepts, beta) sweep(as.matrix(data$x %*% beta), 2, intercepts, "+")
  if (data$family == "multinomial") {
    u <- lapply(seq_along(fit$beta), function(k) outputs(fit$a0[k, ], fit$beta[[k]]))
    own <- Reduce(`+`, Map(function(each, k) each * (y == k - 1), u, seq_along(u)))
    loss <- colMeans(log(Reduce(`+`, lapply(u, function(each) exp(each - own)))))
    sizes <- if (data$grouped) sqrt(Reduce(`+`, lapply(fit$beta, `^`, 2)))
             else Reduce(`+`, lapply(fit$beta, abs))
  } else {
    u <- outputs(fit$a0, fit$beta) + if (is.null(data$offset)) 0 else data$offset
    loss <- switch(data$family,
                   gaussian = colMeans((u - y)^2) / 2,
                   binomial = log_losses(data, fit$a0, fit$beta),
                   poisson = colMeans(exp(u) + y * (log(pmax(y, 1e-300)) - u - 1)))
    sizes <- abs(fit$beta)
  }
  loss + fit$lambda * colSums(sizes * data$scales)
}

log_losses <- function(data, intercepts, coefficients) {
  margins <- data$y * sweep(as.matrix(data$x %*% coefficients), 2, intercepts, "+")
  colMeans(pmax(-margins, 0) + log1p(exp(-abs(margins))))
}

timed <- function(work) {
  start <- Sys.time()
  value <- work()
  list(seconds = as.numeric(Sys.time() - start, units = "secs"), value = value)
}

fastest <- function(work) {
  times <- timed(work)$seconds
  while (length(times) < 25 && sum(times) < 1) times <- c(times, timed(work)$seconds)
  min(times)
}

# Seconds at the loosest threshold that puts the last length(targets) objectives below the targets.
to_targets <- function(data, lambda, targets, limit) {
  for (threshold in 10^seq(-5, -14, by = -0.5)) {
    fit <- function() glmnet(data$x, data$y, family = data$family, offset = data$offset,
                             type.multinomial = if (data$grouped) "grouped" else "ungrouped",
                             lambda = lambda, standardize = data$standardize, thresh = threshold,
                             maxit = 3e6)
    run <- timed(fit)
    values <- objectives(data, run$value)
    if (length(values) == length(lambda) && all(tail(values, length(targets)) <= targets)) {
      return(c(if (run$seconds > limit) run$seconds else fastest(fit), 1))
    }
    # A path with points left out has diverged, and a tighter threshold will not mend that.
    if (run$seconds > limit || length(values) < length(lambda)) break
  }
  c(run$seconds, 0)
}

data <- read_data(words[2])
if (words[1] == "cv") {
  set.seed(0)
  run <- timed(function() cv.glmnet(data$x, data$y, family = "binomial", standardize = FALSE, nfolds = 5))
  model <- coef(run$value, s = "lambda.min")
  cat(run$seconds, log_losses(read_data(words[3]), model[1], model[-1]), "\n")
} else {
  numbers <- as.numeric(words[-(1:2)])
  grid <- function(points) exp(seq(log(numbers[1]), log(numbers[2]), length.out = points))
  targets <- numbers[-(1:2)]
  best <- c(Inf, 0)
  for (points in if (words[1] == "path") length(targets) else c(20, 10, 5)) {
    found <- to_targets(data, grid(points), targets, if (best[2] == 1) best[1] else 20)
    if (found[2] > best[2] || (found[2] == best[2] && found[1] < best[1])) best <- found
  }
  cat(best, "\n")
}
