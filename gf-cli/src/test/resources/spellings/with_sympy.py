"""Random polynomials as SymPy writes them. SystemSpellingsTest says what a line holds."""

import random

from sympy import GF, Poly, latex, pretty, symbols

x, y = symbols("x y")
random.seed(1)
for p in (2, 7, 65537, 2**127 - 1):
    for _ in range(4):
        digits = [1] + [random.randrange(p) for _ in range(random.randint(2, 11))]
        decimal = sum(digit * p**i for i, digit in enumerate(reversed(digits)))
        f = Poly(digits, x, modulus=p)
        positive = Poly(digits, y, domain=GF(p, symmetric=False))
        unreduced = Poly([digit + p for digit in digits], x)
        spellings = {
            "str": str(f),
            "repr": repr(positive),
            "latex": latex(f),
            "pretty": pretty(f, use_unicode=False, wrap_line=False),
            "expression": str(f.as_expr()),
            "positive expression": str(positive.as_expr()),
            "latex of the expression": latex(f.as_expr()),
            "coefficients": str(f.all_coeffs()),
            "domain": f"Poly({f.as_expr()}, x, domain={f.domain})",
            "over the integers": str(unreduced),
            "latex over the integers": latex(unreduced),
        }
        for spelling, text in spellings.items():
            print(p, spelling, decimal, text, sep="|")
