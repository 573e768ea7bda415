// ntl-sparse A B: for each degree from A to B, the exponents of NTL's sparsest irreducible polynomial over GF(2).
// Up to degree 2048, NTL takes them from a stored table.
#include <NTL/GF2XFactoring.h>

#include <cstdio>
#include <cstdlib>

int main(int argc, char **argv) {
  if (argc != 3) {
    fputs("usage: ntl-sparse A B\n", stderr);
    return 2;
  }
  for (long degree = atol(argv[1]); degree <= atol(argv[2]); degree++) {
    NTL::GF2X f = NTL::BuildSparseIrred_GF2X(degree);
    for (long i = degree; i > 0; i--) {
      if (NTL::IsOne(NTL::coeff(f, i))) printf("%ld,", i);
    }
    puts("0");
  }
}
