// The R functions that estimate the coefficients, and hold them against ours.
import type { MissingPolicy } from '../../input/dataset';
import { step } from './syntax';

export const COEFFICIENTS = `# S is a covariance matrix. Omega is the common factor's share of the variance that the model implies,
# by maximum likelihood with no negative error variance. The GLB is the algebraic one, not psych's glb.fa.
alpha <- function(S) suppressMessages(psych::alpha(S, warnings = FALSE))$total$raw_alpha
omega <- function(S) {
  model <- paste("f =~", paste(colnames(S), collapse = " + "))
  set.seed(1) # for the random starts, since the likelihood can have several peaks
  fit <- lavaan::cfa(
    model, sample.cov = cov2cor(S), sample.nobs = 1000, # N has no part in the estimates
    sample.cov.rescale = FALSE, std.lv = TRUE, bounds = "pos.var", rstarts = 10, se = "none"
  )
  estimates <- lavaan::lavInspect(fit, "est")
  common <- sum(estimates$lambda * sqrt(diag(S)))^2
  common / (common + sum(diag(estimates$theta) * diag(S)))
}
glb <- function(S) psych::glb.algebraic(S / mean(diag(S)))$glb`;

export const COMPARE = `# Prints R's values above the reported ones: N, alpha, omega and the GLB. What was not reported is NA.
results <- list()
compare <- function(name, S, n, reported) {
  dimnames(S) <- rep(list(paste0("x", seq_len(ncol(S)))), 2) # names that lavaan can take
  S <- (S + t(S)) / 2
  failed <- function(e) { message(conditionMessage(e)); NA }
  estimate <- function(f, value) if (is.na(value)) NA else tryCatch(f(S), error = failed)
  found <- c(n, mapply(estimate, c(alpha, omega, glb), reported[-1]))
  same <- is.na(reported) | (!is.na(found) & abs(found - reported) < 1e-4)
  row <- function(x) c(N = format(x[1]), setNames(sprintf("%.4f", x[-1]), c("alpha", "omega", "GLB")))
  verdict <- if (all(same)) "agrees" else if (!same[1]) "DOES NOT AGREE: R has other people" else
    if (all(same | is.na(found))) "NOT CONFIRMED: R could not compute a value" else "DOES NOT AGREE"
  cat("\\n", encodeString(name), ": ", verdict, "\\n", sep = "")
  print(rbind(R = row(found), reported = row(reported)), quote = FALSE, right = TRUE)
  results[[length(results) + 1]] <<- list(agrees = all(same), difference = found - reported)
}`;

export const VERDICT = `cat("\\nThe cross-validated GLB has no counterpart in psych or lavaan, and is not checked.\\n")
if (!all(sapply(results, "[[", "agrees"))) stop("R does not reproduce the reported values.", call. = FALSE)
cat("R reproduces every reported value above, to within 0.0001.\\n")`;

const ANSWERED = 'rowSums(!is.na(x)) > 0';
const WAYS: Record<MissingPolicy, { title: string; used: string; plain: string; weighted: string }> = {
  listwise: {
    title: 'Whoever has a gap in a scale is dropped from it.',
    used: 'complete.cases(x)',
    plain: 'cov(x)',
    weighted: 'cov.wt(x, w)$cov',
  },
  zero: { title: 'Everyone is used.', used: 'rep(TRUE, nrow(x))', plain: 'cov(x)', weighted: 'cov.wt(x, w)$cov' },
  pairwise: {
    title: 'Each covariance is from those who answered both items.',
    used: ANSWERED,
    plain: 'cov(x, use = "pairwise.complete.obs")',
    weighted: `outer(seq_along(x), seq_along(x), Vectorize(function(i, j) {
    both <- !is.na(x[[i]] + x[[j]])
    cov.wt(x[both, c(i, j)], w[both])$cov[1, 2]
  }))`,
  },
  ml: {
    title: 'The covariances are by maximum likelihood. Their divisor changes no coefficient.',
    used: ANSWERED,
    plain: 'lavaan::lavCor(x, missing = "fiml", output = "cov", ordered = FALSE)',
    weighted: 'lavaan::lavCor(cbind(x, w), missing = "fiml", output = "cov", sampling.weights = "w")',
  },
};

export function checkFunction(missing: MissingPolicy, isWeighted: boolean): string {
  const { title, used, plain, weighted } = WAYS[missing];
  return step(
    title,
    'varying <- function(x) Filter(function(item) length(unique(na.omit(item))) > 1, x) # drops constant items',
    'check <- function(name, items, reported, rows = TRUE) {',
    '  x <- varying(scores[rows, items])',
    `  used <- ${used}`,
    '  x <- varying(x[used, ])',
    missing === 'ml' && '  names(x) <- paste0("x", seq_along(x))',
    isWeighted && '  w <- weight[rows][used]',
    `  S <- ${isWeighted ? weighted : plain}`,
    '  compare(name, unclass(S), nrow(x), reported)',
    '}',
  )[0];
}
