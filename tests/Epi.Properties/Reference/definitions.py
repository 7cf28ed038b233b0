#!/usr/bin/env python3
"""Writes definitions.jsonl: each method's defining equation, solved by bisection in 60-digit arithmetic (mpmath),
and Fisher's test in exact rationals. Run it from this folder; it takes a few minutes."""
import json
from fractions import Fraction
from math import comb

from mpmath import mp, mpf, erfc, erfinv, exp, inf, log, sqrt

mp.dps = 60
HALF = mpf(1) / 2
OUT = open("definitions.jsonl", "w")


def number(x):
    return "Infinity" if x == inf else "-Infinity" if x == -inf else 0.0 if abs(x) < 1e-305 else float(x)


def case(expr, **fields):
    print(json.dumps({"expr": expr, "expect": {k: number(v) for k, v in fields.items()}}), file=OUT)


def estimate(expr, value, limits):
    case(expr, value=value, lower=limits[0], upper=limits[1])


def deviate(level):
    return sqrt(2) * erfinv(mpf(level))


def root(rising, low, high, steps=140):
    for _ in range(steps):
        middle = (low + high) / 2
        low, high = (middle, high) if rising(middle) < 0 else (low, middle)
    return (low + high) / 2


class Count:
    """A count x in [least, most] whose weights satisfy w(k + 1) = w(k) * ratio(k) * theta."""

    def __init__(self, x, least, most, ratio, center, spread):
        self.x, self.least, self.most, self.ratio, self.center, self.spread = x, least, most, ratio, center, spread

    def sums(self, theta):
        sides = []
        for step, end in ((-1, self.least), (1, self.most)):
            k, w, total, moment = self.x, mpf(1), mpf(0), mpf(0)
            while k != end and w >= total * mpf(10) ** -25:
                w = w * self.ratio(k) * theta if step > 0 else w / (self.ratio(k - 1) * theta)
                k += step
                total, moment = total + w, moment + w * (k - self.x)
            sides.append((total, moment))
        return sides

    def tails(self, theta, own):
        (below, _), (above, _) = self.sums(theta)
        return (below + own) / (below + 1 + above), (above + own) / (below + 1 + above)

    def solve(self, rising):
        # Double a bracket until it holds the root, so that no sum runs far beyond the limits.
        width = self.spread
        while not rising(exp(self.center - width)) < 0 < rising(exp(self.center + width)):
            width *= 2
        return exp(root(lambda t: rising(exp(t)), self.center - width, self.center + width, 50 if self.spread > 0.01 else 34))

    def limits(self, level, own):
        tail = (1 - mpf(level)) / 2
        return (0 if self.x == self.least else self.solve(lambda theta: self.tails(theta, own)[1] - tail),
                inf if self.x == self.most else self.solve(lambda theta: tail - self.tails(theta, own)[0]))

    def most_likely(self):
        if self.x in (self.least, self.most):
            return 0 if self.x == self.least else inf
        return self.solve(lambda theta: sum(moment for _, moment in self.sums(theta)))


def binomial(x, y):
    return Count(x, 0, x + y, lambda k: mpf(x + y - k) / (k + 1), log((x + HALF) / (y + HALF)), sqrt(1 / (x + HALF) + 1 / (y + HALF)))


def poisson(x):
    return Count(x, 0, -1, lambda k: mpf(1) / (k + 1), log(x + HALF), 1 / sqrt(x + HALF))


def hypergeometric(a, b, c, d):
    h = [n + HALF for n in (a, b, c, d)]
    return Count(a, max(0, a - d), a + min(b, c), lambda k: mpf((a + b - k) * (a + c - k)) / ((k + 1) * (d - a + k + 1)),
                 log(h[0] * h[3] / (h[1] * h[2])), sqrt(sum(1 / n for n in h)))


def wilson(x, n, z):
    middle, reach = (x + z * z / 2) / (n + z * z), z * sqrt(mpf(x) * (n - x) / n + z * z / 4) / (n + z * z)
    return (0 if x == 0 else middle - reach), (1 if x == n else middle + reach)


def over(x, y):
    return inf if y == 0 else mpf(x) / y


def score_limits(a, b, c, d, z, risk1, slope, span, value, ends, to_measure):
    """Miettinen-Nurminen: p0 maximizes the likelihood with p1 = risk1(p0, h); the limits are where chi-square is z^2."""
    n1, n0 = a + b, c + d

    def chi(h):
        def falling(p0):
            p1 = risk1(p0, h)
            return -((a / p1 - b / (1 - p1)) * slope(p0, h) + c / p0 - d / (1 - p0))
        p0 = root(falling, *span(h), steps=130)
        p1 = risk1(p0, h)
        return ((a - n1 * p1) ** 2 / (n1 * p1 * (1 - p1)) + (c - n0 * p0) ** 2 / (n0 * p0 * (1 - p0))) * (n1 + n0 - 1) / (n1 + n0)

    start = min(max(value, ends[0]), ends[1])
    return (to_measure(value) if value <= ends[0] else to_measure(root(lambda h: z * z - chi(h), ends[0], start, 85)),
            to_measure(value) if value >= ends[1] else to_measure(root(lambda h: chi(h) - z * z, start, ends[1], 85)))


def fisher(weights, observed):
    return mpf(sum(w for w in weights if w <= observed).numerator) / sum(w for w in weights if w <= observed).denominator / (
        mpf(sum(weights).numerator) / sum(weights).denominator)


def z_test(expr, z):
    case(expr, z=z, chiSquare=z * z, p=erfc(abs(z) / sqrt(2)), pLess=erfc(-z / sqrt(2)) / 2, pGreater=erfc(z / sqrt(2)) / 2)


def exact_tests(table, count, theta):
    for test, own in (("Exact", 1), ("MidP", HALF)):
        less, greater = count.tails(theta, own)
        case(f"{table}.Test(Test.{test})", p=min(1, 2 * min(less, greater)), pLess=less, pGreater=greater)


def wald_log(value, variance, z):
    return value * exp(-z * sqrt(variance)), value * exp(z * sqrt(variance))


def paf(table, level, value, variance):
    estimate(f"{table}.PopulationAttributableFraction({level})", value, [1 - x for x in wald_log(1 - value, variance, deviate(level))][::-1])


def two_by_two(a, b, c, d, level, exact=True):
    n1, n0, n, z = a + b, c + d, a + b + c + d, deviate(level)
    table, p1, p0 = f"Cohort({a}, {n1}, {c}, {n0})", mpf(a) / n1, mpf(c) / n0
    difference = mpf(a * d - b * c) / (n1 * n0)
    estimate(f"{table}.RiskDifference(Method.Score, {level})", difference, score_limits(
        a, b, c, d, z, lambda p, h: p + h, lambda p, h: 1, lambda h: (max(mpf(0), -h), min(mpf(1), 1 - h)), difference, (mpf(-1), mpf(1)), lambda h: h))
    (l1, u1), (l0, u0) = wilson(a, n1, z), wilson(c, n0, z)
    estimate(f"{table}.RiskDifference(Method.Newcombe, {level})", difference,
             (difference - sqrt((p1 - l1) ** 2 + (u0 - p0) ** 2), difference + sqrt((u1 - p1) ** 2 + (p0 - l0) ** 2)))
    if a + c > 0:
        estimate(f"{table}.RiskRatio(Method.Score, {level})", over(p1, p0), score_limits(
            a, b, c, d, z, lambda p, h: p * exp(h), lambda p, h: exp(h), lambda h: (mpf(0), min(mpf(1), exp(-h))), log(over(p1, p0)), (mpf(-40), mpf(40)), exp))
    if a + c == 0 or b + d == 0:
        return
    ratio = over(a * d, b * c)
    estimate(f"{table}.OddsRatio(Method.Score, {level})", ratio, score_limits(
        a, b, c, d, z, lambda p, h: p * exp(h) / (1 - p + p * exp(h)), lambda p, h: exp(h) / (1 - p + p * exp(h)) ** 2,
        lambda h: (mpf(0), mpf(1)), log(ratio), (mpf(-45), mpf(45)), exp))
    for method, (w, x, y, v) in (("Wald", map(mpf, (a, b, c, d))), ("Haldane", (k + HALF for k in (a, b, c, d)))):
        if w * x * y * v > 0:
            estimate(f"{table}.OddsRatio(Method.{method}, {level})", w * v / (x * y), wald_log(w * v / (x * y), 1 / w + 1 / x + 1 / y + 1 / v, z))
            rr = w / (w + x) / (y / (y + v))
            estimate(f"{table}.RiskRatio(Method.{method}, {level})", rr, wald_log(rr, 1 / w - 1 / (w + x) + 1 / y - 1 / (y + v), z))
    if a * b * c * d > 0:
        reach = z * sqrt(p1 * (1 - p1) / n1 + p0 * (1 - p0) / n0)
        limits = max(-1, difference - reach), min(1, difference + reach)
        estimate(f"{table}.RiskDifference(level: {level})", difference, limits)
        estimate(f"{table}.ExcessCases(level: {level})", difference * n1, [x * n1 for x in limits])
        fraction = mpf(a * d - b * c) / ((a + c) * n0)
        paf(table, level, fraction, (b + fraction * (a + d)) / (n * c))
        paf(f"CaseControl({a}, {c}, {b}, {d})", level, mpf(a) / (a + c) * (1 - 1 / ratio), mpf(a) / (c * (a + c)) + mpf(b) / (d * (b + d)))
    excess, margins = mpf(a * d - b * c) / n, mpf(n1 * n0 * (a + c) * (b + d)) / (n * n)
    z_test(f"{table}.Test()", excess / sqrt(margins / (n - 1)))
    z_test(f"{table}.Test(Test.Pearson)", excess / sqrt(margins / n))
    case(f"{table}.Test(Test.Yates)", chiSquare=max(0, abs(excess) - HALF) ** 2 / (margins / n))
    if not exact:
        return
    count = hypergeometric(a, b, c, d)
    value = count.most_likely()
    for method, own in (("Exact", 1), ("MidP", HALF)):
        estimate(f"{table}.OddsRatio(Method.{method}, {level})", value, count.limits(level, own))
    exact_tests(table, count, 1)
    if min(a + c, b + d) < 5000 and n < 20000:
        weights = {k: Fraction(comb(n1, k) * comb(n0, a + c - k)) for k in range(count.least, count.most + 1)}
        case(f"{table}.Test(Test.Fisher)", p=fisher(list(weights.values()), weights[a]))


def one_count(x, n, level):
    z = deviate(level)
    estimate(f"Proportion({x}, {n}, Method.Score, {level})", mpf(x) / n, wilson(x, n, z))
    estimate(f"Rate({x}, Years({n}), Method.Score, {level})", mpf(x) / n,
             [(x + z * z / 2 + side * z * sqrt(x + z * z / 4)) / n * (x > 0 or side > 0) for side in (-1, 1)])
    if 0 < x < n:
        reach = z * sqrt(mpf(x) * (n - x) / n)
        estimate(f"Proportion({x}, {n}, Method.Wald, {level})", mpf(x) / n, (max(0, x - reach) / n, min(1, (x + reach) / n)))
        estimate(f"Rate({x}, Years({n}), Method.Wald, {level})", mpf(x) / n, (max(0, x - z * sqrt(x)) / n, (x + z * sqrt(x)) / n))
    for method, own in (("Exact", 1), ("MidP", HALF)):
        estimate(f"Proportion({x}, {n}, Method.{method}, {level})", mpf(x) / n, [1 if t == inf else t / (1 + t) for t in binomial(x, n - x).limits(level, own)])
        if x < 10**7:
            estimate(f"Rate({x}, Years({n}), Method.{method}, {level})", mpf(x) / n, [t / n for t in poisson(x).limits(level, own)])


def split(x, t1, y, t0, level):
    z, offset = deviate(level), mpf(t1) / t0
    table, measure = (f"MatchedPairs(3, {x}, {y}, 4)", "OddsRatio") if t1 == t0 else (f"RateCohort({x}, Years({t1}), {y}, Years({t0}))", "RateRatio")
    value = over(x, y) / offset
    estimate(f"{table}.{measure}(Method.Score, {level})", value, [over(p, 1 - p) / offset for p in wilson(x, x + y, z)])
    for method, own in (("Exact", 1), ("MidP", HALF)):
        estimate(f"{table}.{measure}(Method.{method}, {level})", value, [t / offset for t in binomial(x, y).limits(level, own)])
    if x * y > 0:
        estimate(f"{table}.{measure}(Method.Wald, {level})", value, wald_log(value, mpf(x + y) / (x * y), z))
    if x * y > 0 and t1 != t0:
        difference, reach = mpf(x) / t1 - mpf(y) / t0, z * sqrt(mpf(x) / t1 ** 2 + mpf(y) / t0 ** 2)
        estimate(f"{table}.RateDifference({level})", difference, (difference - reach, difference + reach))
        paf(table, level, mpf(x) / (x + y) * (1 - 1 / value), mpf(x) / (y * (x + y)))
    z_test(f"{table}.Test()", (x * t0 - y * t1) / sqrt((x + y) * t1 * t0))
    exact_tests(table, binomial(x, y), offset)
    weights = [comb(x + y, k) * Fraction(t1, t0) ** k for k in range(x + y + 1)]
    case(f"{table}.Test(Test.Fisher)", p=fisher(weights, weights[x]))


T = 10**12
for arguments in [(0, 1, .95), (1, 1, .95), (0, 13, .99), (1, 28, .999), (6, 13, .9), (38, 38, .95), (283, 889, .8), (1, 10**9, .95),
                  (4, T, .999999), (T - 3, T, .95), (168324, 3407608741, .95)]:
    one_count(*arguments)
for arguments in [(1, 1, 0, 4, .95), (0, 1556, 7, 2076, .999), (9, 2080, 9, 1302, .9), (136, 22050, 1709, 127650, .95), (1, 1, 4, 2, .95),
                  (29, 1, 3, 1, .95), (7, 1, 0, 1, .99), (109, 1, 153, 1, .8)]:
    split(*arguments)
for arguments in [
        # Ordinary tables, then zero cells and single subjects.
        (43, 11, 3, 18, .95), (19, 135, 15, 199, .9), (8, 4, 18, 1, .999), (1522, 1330, 1717, 1998, .99),
        (4, 25, 0, 30, .95), (0, 29, 4, 26, .8), (29, 0, 4, 26, .95), (29, 0, 0, 30, .999), (10, 20, 30, 0, .95), (0, 101, 0, 105, .95),
        (29, 0, 30, 0, .95), (1, 0, 0, 1, .95), (1, 1, 1, 1, .5),
        # Ties in Fisher's test, far tails, and limits that run away.
        (18, 16, 12, 14, .95), (4, 25, 25, 4, .95), (22, 0, 0, 102, .95), (743, 257, 153, 847, .95), (5, 192, 40, 50, .95),
        (75, 285, 1, 1140, .999999), (3200, 6, 885, 6, .95),
        # Rare and nearly certain outcomes in the largest groups, and large counts.
        (3, T - 3, 1, T - 1, .95), (T - 2, 2, T - 7, 7, .95), (1, 2, 5, T - 5, .95), (0, T, 0, 7, .95), (119014, 233414, 132439, 265029, .95)]:
    two_by_two(*arguments)
two_by_two(520413265, 4612010765, 510460323, 4524370696, .95)
two_by_two(4 * 10**11 + 10**6, 6 * 10**11 - 10**6, 4 * 10**11, 6 * 10**11, .95, exact=False)
