// What the programs for NTL share: decimal equivalents, and the choice of NTL's quickest types for a field.
#include <NTL/GF2EXFactoring.h>
#include <NTL/GF2XFactoring.h>
#include <NTL/ZZ_pEXFactoring.h>
#include <NTL/ZZ_pXFactoring.h>
#include <NTL/lzz_pEXFactoring.h>
#include <NTL/lzz_pXFactoring.h>

#include <algorithm>
#include <chrono>
#include <cstdio>
#include <cstdlib>
#include <cstring>
#include <vector>

using namespace NTL;

static ZZ p;

template <class X>
static X polynomial(ZZ decimal, const ZZ &order);

template <class Element>
static void set(Element &a, const ZZ &decimal) { conv(a, decimal); }
static void set(GF2E &a, const ZZ &decimal) { conv(a, polynomial<GF2X>(decimal, p)); }
static void set(zz_pE &a, const ZZ &decimal) { conv(a, polynomial<zz_pX>(decimal, p)); }
static void set(ZZ_pE &a, const ZZ &decimal) { conv(a, polynomial<ZZ_pX>(decimal, p)); }

template <class X>
static void setLowDigits(X &f, ZZ decimal, const ZZ &order, bool onlyChanged) {
  typename X::coeff_type a;
  ZZ digit;
  for (long i = 0; decimal != 0; i++) {
    DivRem(decimal, digit, decimal, order);
    set(a, digit);
    SetCoeff(f, i, a);
    if (onlyChanged && digit != 0) return;  // the carry of adding 1 stops here
  }
}

template <class X>
static X polynomial(ZZ decimal, const ZZ &order) {
  X f;
  setLowDigits(f, decimal, order, false);
  return f;
}

static long nanosSince(std::chrono::steady_clock::time_point start) {
  return std::chrono::nanoseconds(std::chrono::steady_clock::now() - start).count();
}

template <class X>
static void makeMonic(X &f) { MakeMonic(f); }
static void makeMonic(GF2X &) {}

template <class Extension, class BaseX, class ExtensionX, class Work>
static void over(const char *modulus, Work work) {
  if (!modulus) return work(BaseX(), p);
  Extension::init(polynomial<BaseX>(conv<ZZ>(modulus), p));
  work(ExtensionX(), Extension::cardinality());
}

// Calls the work with a polynomial of the field's type, and the field's order. The modulus may be null.
template <class Work>
static void inField(const char *prime, const char *modulus, Work work) {
  p = conv<ZZ>(prime);
  if (p == 2) {
    over<GF2E, GF2X, GF2EX>(modulus, work);
  } else if (NumBits(p) <= NTL_SP_NBITS) {
    zz_p::init(conv<long>(p));
    over<zz_pE, zz_pX, zz_pEX>(modulus, work);
  } else {
    ZZ_p::init(p);
    over<ZZ_pE, ZZ_pX, ZZ_pEX>(modulus, work);
  }
}
