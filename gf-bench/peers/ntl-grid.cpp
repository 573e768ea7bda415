// ntl-grid OPERATION FILE P [MODULUS]: times an operation on the pairs of operands in a file, over GF(P) or an extension.
// A line holds an operand's coefficients, lowest first. The first line is the exponent for modPow.
// It prints the sum of the results' degrees and of the lowest bits of their coefficients. Then, for each line on its
// standard input, it runs for a short round and prints the nanoseconds of one call.
#include "ntl-fields.h"

#include <fstream>
#include <functional>
#include <iostream>
#include <sstream>
#include <string>

static const long ROUND_NANOS = 10000000;

template <class Element>
static long lowestBit(const Element &a) { return IsOdd(conv<ZZ>(a)); }
static long lowestBit(const GF2E &a) { return lowestBit(ConstTerm(rep(a))); }
static long lowestBit(const zz_pE &a) { return lowestBit(ConstTerm(rep(a))); }
static long lowestBit(const ZZ_pE &a) { return lowestBit(ConstTerm(rep(a))); }

template <class X>
static long digest(const X &f) {
  long sum = deg(f);
  for (long i = 0; i <= deg(f); i++) sum += lowestBit(coeff(f, i));
  return sum;
}

template <class X>
static void run(const std::string &operation, std::istream &file) {
  typedef typename X::coeff_type Element;
  std::string line;
  getline(file, line);
  ZZ exponent = conv<ZZ>(line.c_str()), digit;
  std::vector<X> operands;
  std::vector<Vec<Element>> sequences;
  while (getline(file, line)) {
    Vec<Element> terms;
    Element a;
    for (std::istringstream words(line); words >> std::ws, !words.eof() && words >> digit;) set(a, digit), terms.append(a);
    sequences.push_back(terms);
    operands.push_back(conv<X>(terms));
  }
  X result, gcd, t;
  Vec<Pair<X, long>> factors;
  std::function<void(long)> call;
  if (operation == "multiply") call = [&](long i) { mul(result, operands[i], operands[i + 1]); };
  if (operation == "remainder") call = [&](long i) { rem(result, operands[i], operands[i + 1]); };
  if (operation == "gcd") call = [&](long i) { GCD(result, operands[i], operands[i + 1]); };
  if (operation == "extendedGcd") call = [&](long i) { XGCD(gcd, result, t, operands[i], operands[i + 1]); };
  if (operation == "modPow") call = [&](long i) { PowerMod(result, operands[i], exponent, typename X::modulus_type(operands[i + 1])); };
  if (operation == "sequence") call = [&](long i) { MinPolySeq(result, sequences[i], sequences[i].length() / 2); };
  if (operation == "factors") call = [&](long i) { CanZass(factors, operands[i]); };
  long sum = 0, pairs = operands.size() / 2;
  for (long i = 0; i < pairs; i++) {
    call(2 * i);
    for (auto &factor : factors) sum += digest(factor.a);
    sum += factors.length() > 0 ? 0 : digest(result);
  }
  std::cout << sum << std::endl;
  while (getline(std::cin, line)) {
    auto start = std::chrono::steady_clock::now();
    long calls = 0;
    do {
      for (long end = 2 * calls + pairs; calls < end; calls += pairs)
        for (long i = 0; i < pairs; i++) call(2 * i);
    } while (nanosSince(start) < ROUND_NANOS);
    std::cout << (double) nanosSince(start) / calls << std::endl;
  }
}

int main(int argc, char **argv) {
  if (argc < 4 || argc > 5) {
    fputs("usage: ntl-grid OPERATION FILE P [MODULUS]\n", stderr);
    return 2;
  }
  std::ifstream file(argv[2]);
  inField(argv[3], argv[4], [&](auto zero, const ZZ &) { run<decltype(zero)>(argv[1], file); });
}
