/* flint P DEGREE FROM COUNT: tests COUNT decimal equivalents, and prints how many are irreducible,
   the sum of their offsets and the loop's nanoseconds. */
#include <stdio.h>
#include <stdlib.h>
#include <time.h>

#include <flint/nmod_poly.h>
#include <flint/nmod_poly_factor.h>

static long now(void) {
  struct timespec time;
  clock_gettime(CLOCK_MONOTONIC, &time);
  return time.tv_sec * 1000000000L + time.tv_nsec;
}

int main(int argc, char **argv) {
  if (argc != 5) return 2;
  unsigned long p = atol(argv[1]), from = strtoul(argv[3], NULL, 10);
  long degree = atol(argv[2]), count = atol(argv[4]), found = 0, sum = 0;
  nmod_poly_t f;
  nmod_poly_init(f, p);
  long start = now();
  for (long i = 0; i < count; i++) {
    unsigned long decimal = from + i;
    if (decimal % p == 0 || (p == 2 && !__builtin_parityl(decimal))) continue; /* the roots 0 and 1 */
    for (long j = 0; j <= degree; j++, decimal /= p) nmod_poly_set_coeff_ui(f, j, decimal % p);
    if (nmod_poly_is_irreducible(f)) found++, sum += i;
  }
  printf("%ld %ld %ld\n", found, sum, now() - start);
  return 0;
}
