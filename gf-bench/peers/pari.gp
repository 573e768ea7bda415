\\ Tests count decimal equivalents, and prints how many are irreducible, the sum of their offsets
\\ and the loop's nanoseconds.
window(p, degree, from, count) =
{
  my(found = 0, total = 0, one = Mod(1, p), start = getwalltime());
  for (i = 0, count - 1,
    my(decimal = from + i);
    if (decimal % p == 0 || (p == 2 && hammingweight(decimal) % 2 == 0), next);
    if (polisirreducible(Pol(digits(decimal, p)) * one), found++; total += i));
  print(found, " ", total, " ", (getwalltime() - start) * 10^6);
}

\\ What follows is the soak test's oracle: each selection flag, straight from its meaning.

\\ The elements of GF(q) in order, numbered by a modulus over GF(p) given as a decimal equivalent.
elements(q, modulus) =
{
  my(p = factor(q)[1, 1], t);
  if (p == q, return(vector(q, i, Mod(i - 1, p))));
  t = ffgen(Pol(digits(modulus, p), 't) * Mod(1, p), 't);
  vector(q, i, subst(Pol(digits(i - 1, p)), 'x, t) + 0 * t);
}

is_primitive(f, q) =
{
  my(units = q^poldegree(f) - 1, primes);
  if (polcoef(f, 0) == 0 || !polisirreducible(f), return(0));
  primes = factor(units)[, 1];
  for (i = 1, #primes, if (Mod('x * pollead(f)^0, f)^(units / primes[i]) == 1, return(0)));
  1;
}

\\ kind: 0 survivors, 1 struck, 2 primitive.
is_kind(decimal, field, kind, blocks) =
{
  my(q = #field, f = Pol(apply(c -> field[c + 1], digits(decimal, q))), least);
  if (kind == 2, return(is_primitive(f, q)));
  least = vecmin(apply(poldegree, factor(f)[, 1]));
  (least == poldegree(f) || least > blocks) != kind;
}

terms_of(decimal, q) = hammingweight(digits(decimal, q));

fewest_terms(field, n, kind, blocks) =
{
  my(q = #field, best = n + 2);
  for (decimal = q^n, 2 * q^n - 1,
    if (terms_of(decimal, q) < best && is_kind(decimal, field, kind, blocks), best = terms_of(decimal, q)));
  best;
}

\\ leading: 0 monic, 1 non-monic, 2 all. terms: 0 any, -1 the fewest. limit: -1 none.
answer(q, modulus, low, high, from, to, leading, kind, blocks, terms, reverse, limit) =
{
  my(field = elements(q, modulus), found = List());
  for (n = low, high,
    my(wanted = if (terms < 0, fewest_terms(field, n, kind, blocks), terms));
    for (decimal = max(from, if (leading == 1, 2, 1) * q^n), min(to, if (leading == 0, 2, q) * q^n - 1),
      if ((wanted == 0 || terms_of(decimal, q) == wanted) && is_kind(decimal, field, kind, blocks),
        listput(found, decimal))));
  found = if (reverse, Vecrev(found), Vec(found));
  print(if (limit >= 0 && limit < #found, found[1..limit], found));
}
