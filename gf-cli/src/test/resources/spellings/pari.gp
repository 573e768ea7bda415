\\ Random polynomials as PARI/GP writes them. SystemSpellingsTest says what a line holds.
setrand(1);
say(field, spelling, decimal, text) = print(field, "|", spelling, "|", decimal, "|", strjoin(strsplit(Str(text), "\n"), "~"));
digitsOf(q) = concat(1, vector(2 + random(10), i, random(q)));

overPrime(p) = {
  my(d = digitsOf(p), n = fromdigits(d, p), f = Mod(1, p) * Pol(d));
  say(p, "print", n, f);
  say(p, "another variable", n, subst(f, 'x, 'u));
  say(p, "lift", n, lift(f));
  say(p, "centerlift", n, centerlift(f));
  say(p, "tex", n, strtex(centerlift(f)));
  say(p, "Vec", n, Vec(f));
  say(p, "Vec of lift", n, Vec(lift(f)));
  say(p, "Pol", n, Str("Pol(", Vec(f), ")"));
  say(p, "Polrev", n, Str("Polrev(", Vecrev(centerlift(f)), ")"));
  say(p, "unreduced", n, Str(Mod(1, p), "*(", lift(f) + p * Pol(d), ")"));
}

overExtension(p, k) = {
  my(m = ffinit(p, k, 't), field = Str(p^k, " --base-modulus ", subst(lift(m), 't, p)));
  my(d = digitsOf(p^k), n = fromdigits(d, p^k), g = ffgen(m, 'a));
  my(f = Pol([g^0 * subst(Pol(digits(c, p)), 'x, g) | c <- d]));
  my(h = Pol([Mod(Mod(1, p) * Pol(digits(c, p), 't), m) | c <- d]));
  say(field, "ffgen", n, f);
  say(field, "Vec with ffgen", n, Vec(f));
  say(field, "Polrev with ffgen", n, Str("Polrev(", Vecrev(f), ")"));
  say(field, "Mod", n, h);
  say(field, "Vec with Mod", n, Vec(h));
  say(field, "lift", n, lift(h));
  say(field, "liftall", n, liftall(h));
  say(field, "tex", n, strtex(liftall(h)));
  say(field, "unreduced", n, Str("Pol(", Vec(liftall(h) + p * Pol(d)), ")"));
}

foreach([2, 7, 65537, 2^127 - 1], p, for(i = 1, 4, overPrime(p)));
foreach([[2, 8], [3, 2], [7, 3], [2^31 - 1, 2]], f, for(i = 1, 4, overExtension(f[1], f[2])));
