"""Prints the optima that GalleryTest expects, by CVXPY. From examples/gallery, once it is built:

java -cp target/gallery-all.jar:target/test-classes com.example.gallery.Export |
    python3 src/test/python/optima.py
"""
import json
import sys

import cvxpy as cp
import numpy as np
import scipy.sparse as sp

(kernel, blurred, known, values, series, a_groups, y_groups, covariance, returns, a_spikes,
 y_spikes) = map(np.array, json.load(sys.stdin))


def report(name, objective, constraints=(), solver="CLARABEL"):
    accuracy = (dict(eps=1e-10) if solver == "SCS"
                else dict(tol_gap_abs=1e-13, tol_gap_rel=1e-11, tol_feas=1e-11))
    problem = cp.Problem(cp.Minimize(objective), list(constraints))
    problem.solve(solver, **accuracy)
    print(f"{name}, {objective.value:.12g}", problem.status)


def misfit(residual):
    return cp.sum_squares(residual) / 2


blur = sum(kernel[i, j] * sp.kron(sp.eye(64, k=3 - i), sp.eye(64, k=3 - j))
           for i in range(7) for j in range(7))
x = cp.Variable((64, 64))
variation = cp.sum(cp.abs(cp.diff(x, axis=0))) + cp.sum(cp.abs(cp.diff(x, axis=1)))
report("deblurring", misfit(blur @ cp.vec(x, order="C") - blurred) + 0.003 * variation)

x = cp.Variable((40, 50))
report("completion", misfit(cp.vec(x, order="C")[known] - values) + 0.3 * cp.normNuc(x),
       solver="SCS")

x = cp.Variable(300)
report("trend", misfit(x - series) + 100 * cp.norm1(cp.diff(x, 2)))

x = cp.Variable(200)
norms = sum(cp.norm2(x[j:j + 5]) for j in range(0, 200, 5))
report("group-lasso", misfit(a_groups @ x - y_groups) + 20 * norms, solver="SCS")

x = cp.Variable(60)
report("portfolio", cp.quad_form(x, covariance) / 2 - 0.05 * returns @ x, [x >= 0, cp.sum(x) == 1])

x = cp.Variable(400)
report("sensing", misfit(a_spikes @ x - y_spikes) + 0.2 * cp.norm1(x))
