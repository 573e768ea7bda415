/* flint-large first P D K [MODULUS]: the first K irreducibles from the decimal equivalent D, as offsets from D.
       A K such as 2s stands for as many as it takes to pass 2 seconds.
   The field is GF(P), or its extension by the polynomial whose decimal equivalent is MODULUS.
   The offsets are on the first line, and the nanoseconds that they took are on the second. */
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <time.h>

#include <flint/fmpz.h>
#include <flint/fmpz_mod.h>
#include <flint/fmpz_mod_poly.h>
#include <flint/fmpz_mod_poly_factor.h>
#include <flint/fq_nmod.h>
#include <flint/fq_nmod_poly.h>
#include <flint/fq_nmod_poly_factor.h>
#include <flint/fq_zech.h>
#include <flint/fq_zech_poly.h>
#include <flint/fq_zech_poly_factor.h>
#include <flint/nmod_poly.h>
#include <flint/nmod_poly_factor.h>

/* FLINT's quickest extensions keep tables of logarithms, which need a primitive modulus and a small order. */
enum { WORD, BIG, ZECH, EXTENSION } kind;
#define MAX_ZECH_BITS 21

static fmpz_t p, order;
static fmpz_mod_ctx_t bigField;
static fq_nmod_ctx_t extension;
static fq_zech_ctx_t zech;
static nmod_poly_t wordF;
static fmpz_mod_poly_t bigF;
static fq_zech_poly_t zechF;
static fq_nmod_poly_t extensionF;

static long now(void) {
  struct timespec time;
  clock_gettime(CLOCK_MONOTONIC, &time);
  return time.tv_sec * 1000000000L + time.tv_nsec;
}

/* Uses up the decimal equivalent. */
static void overPrime(nmod_poly_t f, fmpz_t decimal) {
  nmod_poly_init(f, fmpz_get_ui(p));
  for (long i = 0; !fmpz_is_zero(decimal); i++) {
    nmod_poly_set_coeff_ui(f, i, fmpz_fdiv_ui(decimal, fmpz_get_ui(p)));
    fmpz_fdiv_q(decimal, decimal, p);
  }
}

static void setCoefficient(long i, fmpz_t digit) {
  if (kind == WORD) return nmod_poly_set_coeff_ui(wordF, i, fmpz_get_ui(digit));
  if (kind == BIG) return fmpz_mod_poly_set_coeff_fmpz(bigF, i, digit, bigField);
  fq_nmod_t a;
  overPrime(a, digit);
  if (kind == ZECH) {
    fq_zech_t logarithm;
    fq_zech_set_fq_nmod(logarithm, a, zech);
    fq_zech_poly_set_coeff(zechF, i, logarithm, zech);
  } else {
    fq_nmod_poly_set_coeff(extensionF, i, a, extension);
  }
  nmod_poly_clear(a);
}

static void setLowDigits(const fmpz_t decimal, int onlyChanged) {
  fmpz_t rest, digit;
  fmpz_init_set(rest, decimal);
  fmpz_init(digit);
  for (long i = 0, carries = 1; carries && !fmpz_is_zero(rest); i++) {
    fmpz_fdiv_qr(rest, digit, rest, order);
    carries = !onlyChanged || fmpz_is_zero(digit);
    setCoefficient(i, digit);
  }
  fmpz_clear(rest);
  fmpz_clear(digit);
}

static int isIrreducible(void) {
  switch (kind) {
    case WORD: return nmod_poly_is_irreducible(wordF);
    case BIG: return fmpz_mod_poly_is_irreducible(bigF, bigField);
    case ZECH: return fq_zech_poly_is_irreducible_ben_or(zechF, zech);
    default: return fq_nmod_poly_is_irreducible_ben_or(extensionF, extension);
  }
}

static void chooseField(const char *modulus) {
  fmpz_set(order, p);
  if (modulus) {
    fmpz_t decimal;
    nmod_poly_t m;
    fmpz_init(decimal);
    fmpz_set_str(decimal, modulus, 10);
    overPrime(m, decimal);
    fmpz_pow_ui(order, p, nmod_poly_degree(m));
    fq_nmod_ctx_init_modulus(extension, m, "a");
    kind = fmpz_bits(order) <= MAX_ZECH_BITS && fq_zech_ctx_init_modulus_check(zech, m, "a") ? ZECH : EXTENSION;
    if (kind == ZECH) fq_zech_poly_init(zechF, zech);
    else fq_nmod_poly_init(extensionF, extension);
  } else if (fmpz_abs_fits_ui(p)) {
    kind = WORD;
    nmod_poly_init(wordF, fmpz_get_ui(p));
  } else {
    kind = BIG;
    fmpz_mod_ctx_init(bigField, p);
    fmpz_mod_poly_init(bigF, bigField);
  }
}

int main(int argc, char **argv) {
  fmpz_t decimal;
  fmpz_init(decimal);
  if (argc < 5 || argc > 6 || strcmp(argv[1], "first") || fmpz_set_str(p, argv[2], 10)
      || fmpz_set_str(decimal, argv[3], 10) || (argc == 6 && !fmpz_abs_fits_ui(p))) {
    fputs("usage: flint-large first P D K [MODULUS], with P below 2^64 if there is a modulus\n", stderr);
    return 2;
  }
  chooseField(argv[5]);
  long start = now();
  int timed = strchr(argv[4], 's') != NULL;
  setLowDigits(decimal, 0);
  for (long offset = 0, found = 0;; offset++) {
    if (!fmpz_divisible(decimal, order) && isIrreducible()) {
      printf(found++ ? " %ld" : "%ld", offset);
      if (timed ? now() - start >= atof(argv[4]) * 1e9 : found >= atol(argv[4])) break;
    }
    fmpz_add_ui(decimal, decimal, 1);
    setLowDigits(decimal, 1);
  }
  printf("\n%ld\n", now() - start);
  return 0;
}
