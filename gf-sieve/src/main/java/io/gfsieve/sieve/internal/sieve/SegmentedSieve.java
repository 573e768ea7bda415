package io.gfsieve.sieve.internal.sieve;

import static java.math.BigInteger.ONE;

import io.gfsieve.internal.integers.Deadline;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.function.ObjIntConsumer;
import org.jspecify.annotations.Nullable;

/**
 * The sieve itself, a cache-sized segment at a time. Only irreducible factors are struck, since the multiples of the
 * others are among theirs. The tables are read-only and shared; each thread borrows a worker for what it changes.
 */
public final class SegmentedSieve implements BlockSieve {
    private final int segmentSize;
    private final long eraSize;
    private final Tiles tiles;
    private final @Nullable ByteMarks bytes;
    private final List<Multiples> groups = new ArrayList<>();
    private final Queue<Worker> idle = new ConcurrentLinkedQueue<>();

    public SegmentedSieve(Geometry geometry) {
        Numbering numbering = geometry.numbering();
        segmentSize = geometry.segment();
        eraSize = numbering.power(geometry.eraDigits());
        tiles = new Tiles(geometry.tile());
        Wheel wheel = numbering.wheel();
        bytes = wheel != null && geometry.marksBytes(geometry.tiledBlocks() + 1)
                ? new ByteMarks(geometry, wheel)
                : null;
        for (int block = 1; block <= geometry.depth(); block++) {
            int[] factors = irreducibles(numbering, block);
            if (factors.length == 0) {
                continue;
            }
            if (block <= geometry.tiledBlocks()) {
                tiles.addBlock(numbering, block, factors, geometry.eraDigits());
            } else if (bytes != null && geometry.marksBytes(block)) {
                bytes.addBlock(block, factors);
            } else {
                groups.addAll(Multiples.groups(
                        numbering,
                        block,
                        factors,
                        geometry.pageDigits(block),
                        geometry.eraDigits(),
                        geometry.copies(block)));
            }
        }
    }

    /** The monic irreducibles of a degree, less any whose multiples have no position; by a sieve of half that depth. */
    private static int[] irreducibles(Numbering struck, int degree) {
        Numbering numbering = struck.withoutWheel();
        BigInteger first = BigInteger.valueOf(numbering.order()).pow(degree);
        BigInteger from = numbering.position(first);
        int length = numbering.position(first.shiftLeft(1)).subtract(from).intValueExact();
        Bits bits = new SegmentedSieve(new Geometry(numbering, degree / 2, length, Geometry.SEGMENT))
                .survivors(from, length);
        long[] decimals = new long[bits.count()];
        bits.numbers(from.longValue(), numbering.isQuartered(), false).readLoop(decimals, decimals.length);
        int[] factors = new int[decimals.length];
        int count = 0;
        for (long decimal : decimals) {
            factors[count] = (int) decimal;
            count += struck.excludes((int) decimal) ? 0 : 1;
        }
        return Arrays.copyOf(factors, count);
    }

    @Override
    public Bits survivors(BigInteger from, int length) {
        Worker worker = borrow();
        Bits bits = new Bits(length);
        int skip = from.mod(BigInteger.valueOf(segmentSize)).intValue();
        for (int done = 0; done < length; skip = 0) {
            done = worker.appendEra(worker.enter(from.add(BigInteger.valueOf((long) done - skip))), skip, bits, done);
        }
        idle.add(worker);
        bits.invert();
        return bits;
    }

    /**
     * Strikes the segment at a position in each of some planes of the wheel, in any order. The visitor gets the ints,
     * with a bit set for each struck position, and the plane's index; it may not keep them.
     */
    void strikePlanes(BigInteger position, int[] planes, ObjIntConsumer<int[]> visitor) {
        Worker worker = borrow();
        long intoEra = worker.enter(position);
        for (int i : Wheel.tour(planes)) {
            worker.strike(intoEra, Wheel.route(planes[i]));
            visitor.accept(worker.segment, i);
        }
        idle.add(worker);
    }

    private Worker borrow() {
        Worker worker = idle.poll();
        return worker == null ? new Worker() : worker;
    }

    /** The array's length is a power of two, and masking by it spares the JIT a range check on each mark. */
    static void markLoop(int[] segment, int start, int[] offsets) {
        int mask = segment.length - 1;
        for (int offset : offsets) {
            int position = start + offset;
            segment[(position >>> 5) & mask] |= Bits.mask(position);
        }
    }

    /** What one thread changes. */
    private final class Worker {
        /** The next power of two, for {@link #markLoop}. */
        private final int[] segment = new int[2 * Integer.highestOneBit(Bits.ints(segmentSize))];

        private final Tiles.Painter painter = tiles.new Painter();
        private final ByteMarks.@Nullable Marker marker = bytes == null ? null : bytes.new Marker();
        private final List<Multiples.Walker> walkers = new ArrayList<>();
        private BigInteger currentEra = ONE.negate();

        Worker() {
            int[] scratch = new int[0];
            int[] spare = scratch;
            for (Multiples multiples : groups) {
                if (scratch.length != multiples.size()) {
                    scratch = new int[multiples.size()];
                    spare = new int[multiples.size()];
                }
                walkers.add(multiples.new Walker(scratch, spare));
            }
        }

        /** Gets ready for the era of a position, and returns how far into it that lies. */
        long enter(BigInteger position) {
            BigInteger[] place = position.divideAndRemainder(BigInteger.valueOf(eraSize));
            long intoEra = place[1].longValue();
            if (!place[0].equals(currentEra)) {
                currentEra = place[0];
                painter.start(position, intoEra);
                if (marker != null) {
                    marker.start(position, intoEra);
                }
                for (Multiples.Walker walker : walkers) {
                    walker.start(position, intoEra);
                }
            }
            return intoEra;
        }

        /**
         * Appends segments until the era ends or the bits are full, and returns how full they are. This loop is kept free of
         * BigInteger, which the JIT would spend a fifth of a second compiling into it.
         */
        int appendEra(long start, int skip, Bits bits, int filled) {
            int done = filled;
            for (long intoEra = start; intoEra < eraSize && done < bits.length(); intoEra += segmentSize) {
                strike(intoEra, 0);
                int first = intoEra == start ? skip : 0;
                int count = Math.min(bits.length() - done, segmentSize - first);
                bits.append(segment, first, done, count);
                done += count;
            }
            return done;
        }

        /** Strikes the segment so far into the era, in the plane that a route leads to; without a wheel that is 0. */
        void strike(long intoEra, int plane) {
            Deadline.poll();
            if (marker == null) {
                Arrays.fill(segment, 0, Bits.ints(segmentSize), 0);
            } else {
                marker.strike(segment, segmentSize, intoEra, plane);
            }
            painter.paint(segment, segmentSize, intoEra, plane);
            for (int i = 0; i < walkers.size(); i++) {
                mark(walkers.get(i), (int) groups.get(i).pageSize(), intoEra, plane);
            }
        }

        private void mark(Multiples.Walker walker, int pageSize, long intoEra, int plane) {
            long page = intoEra / pageSize;
            for (int start = 0; start < segmentSize; start += pageSize) {
                markLoop(segment, start, walker.offsetsIn(page++, plane));
            }
        }
    }
}
