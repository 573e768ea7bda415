package io.gfsieve.sieve;

import io.gfsieve.Batch;

/** What one chunk of work found, to be read once from one end. */
interface Found {
    int count();

    /** The next so many polynomials, which must be there. The buffer has room for them. */
    Batch take(int count, long[] buffer);
}
