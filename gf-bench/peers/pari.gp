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

\\ What follows is the soak test's oracle: each selection flag, map and minimal polynomial, straight from its meaning.

\\ A field is a prime p and a list of moduli, each a decimal equivalent over the field that those before it define.
\\ All of them are placed in one field of PARI's. An element's number, in base p, gives its coordinates in this basis.
basis_of(p, moduli) =
{
  my(q = p, basis);
  foreach(moduli, modulus, q = q^logint(modulus, q));
  basis = [ffgen(ffinit(p, logint(q, p), 't), 't)^0];
  foreach(moduli, modulus,
    my(f = polynomial_of(basis, p^#basis, modulus), root = polrootsmod(f)[1]);
    basis = concat(vector(poldegree(f), i, basis * root^(i - 1))));
  basis;
}

element_of(basis, number) = basis * Colrev(digits(number, basis[1].p), #basis);

polynomial_of(basis, q, decimal) = Pol([element_of(basis, c) | c <- digits(decimal, q)]);

\\ The function from an element back to its number.
numbering(basis) =
{
  my(p = basis[1].p, k = #basis, inverse = (matrix(k, k, i, j, polcoef(basis[j].pol, i - 1)) * Mod(1, p))^-1);
  a -> fromdigits(Vecrev(lift(inverse * Colrev((a * basis[1]).pol, k))), p);
}

\\ GF(q) as [q, a function from an element's number to the element].
field_of(p, moduli) =
{
  my(basis, q, elements);
  if (#moduli == 0, return([p, c -> Mod(c, p)]));
  basis = basis_of(p, moduli);
  q = p^#basis;
  if (q > 4096, return([q, c -> element_of(basis, c)]));
  elements = vector(q, i, element_of(basis, i - 1));
  [q, c -> elements[c + 1]];
}

known_primes = Map();
primes_of_units(q, n) =
{
  my(primes);
  if (mapisdefined(known_primes, [q, n], &primes), return(primes));
  primes = Set(concat([factor(polcyclo(d, q))[, 1]~ | d <- divisors(n)]));
  mapput(~known_primes, [q, n], primes);
  primes;
}

\\ These two are for an irreducible f.
is_primitive(f, q) =
{
  my(n = poldegree(f), primes = primes_of_units(q, n), root = Mod('x * pollead(f)^0, f));
  if (polcoef(f, 0) == 0, return(0));
  for (i = 1, #primes, if (root^((q^n - 1) / primes[i]) == 1, return(0)));
  1;
}

is_normal(f, q) =
{
  my(n = poldegree(f), one = pollead(f)^0, root = Mod('x * one, f), conjugates = matrix(n, n));
  for (i = 1, n, conjugates[, i] = Colrev(root.pol, n) * one; root = root^q);
  matrank(conjugates) == n;
}

is_kind(decimal, field, kind, blocks) =
{
  my(q = field[1], f = Pol(apply(field[2], digits(decimal, q))), least);
  if (kind == "SURVIVORS" || kind == "STRUCK",
    least = vecmin(apply(poldegree, factor(f)[, 1]));
    return((least == poldegree(f) || least > blocks) != (kind == "STRUCK")));
  polisirreducible(f) && (kind == "NORMAL" || is_primitive(f, q)) && (kind == "PRIMITIVE" || is_normal(f, q));
}

terms_of(decimal, q) = hammingweight(digits(decimal, q));

fewest_terms(field, n, kind, blocks) =
{
  my(q = field[1], best = n + 2);
  for (decimal = q^n, 2 * q^n - 1,
    if (terms_of(decimal, q) < best && is_kind(decimal, field, kind, blocks), best = terms_of(decimal, q)));
  best;
}

\\ leading: 0 monic, 1 non-monic, 2 all. terms: 0 any, -1 the fewest. limit: -1 none.
answer(p, moduli, low, high, from, to, leading, kind, blocks, terms, reverse, limit) =
{
  my(field = field_of(p, moduli), q = field[1], found = List());
  for (n = low, high,
    my(wanted = if (terms < 0, fewest_terms(field, n, kind, blocks), terms));
    for (decimal = max(from, if (leading == 1, 2, 1) * q^n), min(to, if (leading == 0, 2, q) * q^n - 1),
      if ((wanted == 0 || terms_of(decimal, q) == wanted) && is_kind(decimal, field, kind, blocks),
        listput(found, decimal))));
  found = if (reverse, Vecrev(found), Vec(found));
  print(if (limit >= 0 && limit < #found, found[1..limit], found));
}

\\ For each root of a modulus over the subfield of order q: the root, and where it sends the source's element a.
maps(p, moduli, q, modulus, a) =
{
  my(basis = basis_of(p, moduli), number = numbering(basis), source = polynomial_of(basis, q, a));
  print(vecsort([[number(r), number(subst(source, 'x, r))] | r <- Vec(polrootsmod(polynomial_of(basis, q, modulus)))], 1));
}

\\ The coefficients, over the subfield of order q, of the polynomial whose roots are an element's conjugates.
minimal_polynomial(p, moduli, q, a) =
{
  my(basis = basis_of(p, moduli), first = element_of(basis, a), f = 'x - first, conjugate = first^q);
  while (conjugate != first, f *= 'x - conjugate; conjugate = conjugate^q);
  print(apply(numbering(basis), Vec(f)));
}

\\ The coefficients of the shortest rule: the first linear relation among the shifts of the sequence.
recurrence(p, moduli, numbers) =
{
  my(basis = basis_of(p, moduli), terms = [element_of(basis, c) | c <- numbers], n = 0, rules);
  while (#(rules = matker(matrix(#terms - n, n + 1, i, j, terms[i + j - 1]))) == 0, n++);
  print(apply(numbering(basis), Vecrev(rules[, 1] / rules[n + 1, 1])));
}
