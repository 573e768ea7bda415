// ntl-large first P D K [MODULUS]: the first K irreducibles from the decimal equivalent D, as offsets from D.
//     A K such as 2s stands for as many as it takes to pass 2 seconds.
// ntl-large factor P D [MODULUS]: the degrees of the factors of D, ascending, each as often as it divides.
// The field is GF(P), or its extension by the polynomial whose decimal equivalent is MODULUS.
// The answer is on the first line, and the nanoseconds that it took are on the second.
#include "ntl-fields.h"

template <class X>
static bool hasEasyRoot(const X &f) { return IsZero(ConstTerm(f)); }
static bool hasEasyRoot(const GF2X &f) { return IsZero(ConstTerm(f)) || weight(f) % 2 == 0; }

template <class X>
static void run(const ZZ &order, ZZ decimal, const char *limit) {
  auto start = std::chrono::steady_clock::now();
  X f = polynomial<X>(decimal, order);
  if (limit) {
    bool timed = strchr(limit, 's');
    for (long offset = 0, found = 0;; offset++) {
      if (!hasEasyRoot(f) && IterIrredTest(f)) {
        printf(found++ ? " %ld" : "%ld", offset);
        if (timed ? nanosSince(start) >= atof(limit) * 1e9 : found >= atol(limit)) break;
      }
      setLowDigits(f, ++decimal, order, true);
    }
  } else {
    Vec<Pair<X, long>> factors;
    makeMonic(f);
    CanZass(factors, f);
    std::vector<long> degrees;
    for (auto &factor : factors) degrees.insert(degrees.end(), factor.b, deg(factor.a));
    std::sort(degrees.begin(), degrees.end());
    for (size_t i = 0; i < degrees.size(); i++) printf(i ? " %ld" : "%ld", degrees[i]);
  }
  printf("\n%ld\n", nanosSince(start));
}

int main(int argc, char **argv) {
  bool first = argc > 1 && !strcmp(argv[1], "first");
  int needed = first ? 5 : 4;
  if (argc < needed || argc > needed + 1 || !(first || !strcmp(argv[1], "factor"))) {
    fputs("usage: ntl-large first P D K [MODULUS] | ntl-large factor P D [MODULUS]\n", stderr);
    return 2;
  }
  inField(argv[2], argv[needed], [&](auto zero, const ZZ &order) {
    run<decltype(zero)>(order, conv<ZZ>(argv[3]), first ? argv[4] : nullptr);
  });
}
