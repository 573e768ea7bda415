package io.gfsieve.sieve.internal;

import static java.math.BigInteger.ONE;

import io.gfsieve.internal.integers.Deadline;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;

/**
 * Strikes blocks 1 to some depth from any stretch of positions, a cache-sized segment at a time. Only irreducible factors
 * are struck, since the multiples of the others are among theirs. The tables are read-only; any number of threads may
 * call {@link #survivors} at once.
 */
public final class SegmentedSieve {
    private final int segmentSize;
    private final BigInteger era;
    private final Tiles tiles;
    private final List<Lanes> groups = new ArrayList<>();
    private final Queue<Worker> idle = new ConcurrentLinkedQueue<>();

    public SegmentedSieve(Geometry geometry) {
        Layout layout = geometry.layout();
        segmentSize = geometry.segment();
        era = BigInteger.valueOf(layout.power(geometry.eraDigits()));
        tiles = new Tiles(geometry.tile());
        for (int block = layout.isQuartered() ? 2 : 1; block <= geometry.depth(); block++) {
            int[] factors = irreducibles(layout, block);
            if (block <= geometry.tiledBlocks()) {
                tiles.addBlock(layout, block, factors, geometry.eraDigits());
                continue;
            }
            int pageDigits = geometry.pageDigits(block);
            long copies = layout.power(pageDigits - layout.runDigits(block));
            int perGroup = (int) Math.max(1, Geometry.GROUP_LANES / copies);
            for (int from = 0; from < factors.length; from += perGroup) {
                int[] some = Arrays.copyOfRange(factors, from, Math.min(factors.length, from + perGroup));
                groups.add(new Lanes(layout, block, some, pageDigits, geometry.eraDigits(), true));
            }
        }
    }

    /** The decimal equivalents of the monic irreducibles of a degree, by a sieve of half that depth. */
    private static int[] irreducibles(Layout layout, int degree) {
        BigInteger first = BigInteger.valueOf(layout.order()).pow(degree);
        BigInteger from = layout.position(first);
        int length = layout.position(first.shiftLeft(1)).subtract(from).intValueExact();
        Bits bits =
                new SegmentedSieve(new Geometry(layout, degree / 2, length, Geometry.SEGMENT)).survivors(from, length);
        long[] decimals = new long[bits.count()];
        bits.extract(0, from.longValue(), decimals, decimals.length);
        layout.toDecimals(decimals, decimals.length);
        int[] factors = new int[decimals.length];
        for (int i = 0; i < factors.length; i++) {
            factors[i] = (int) decimals[i];
        }
        return factors;
    }

    /** A bit for each position, set where no block struck. The positions' degree must be above the depth. */
    public Bits survivors(BigInteger from, int length) {
        Worker worker = idle.poll();
        worker = worker == null ? new Worker() : worker;
        Bits bits = new Bits(length);
        int skip = from.mod(BigInteger.valueOf(segmentSize)).intValue();
        for (int done = 0; done < length; skip = 0) {
            Deadline.checkInterrupt();
            worker.strike(from.add(BigInteger.valueOf((long) done - skip)));
            int count = Math.min(length - done, segmentSize - skip);
            bits.append(worker.segment, skip, done, count);
            done += count;
        }
        idle.add(worker);
        bits.invert();
        return bits;
    }

    /** The array's length is a power of two, and masking by it spares the JIT a range check on each mark. */
    static void mark(int[] segment, int start, int[] offsets) {
        int mask = segment.length - 1;
        for (int offset : offsets) {
            int position = start + offset;
            segment[(position >>> 5) & mask] |= 1 << position;
        }
    }

    /** What one thread changes. */
    private final class Worker {
        private final int[] segment = new int[2 * Integer.highestOneBit(Bits.words(segmentSize))];
        private final Tiles.Painter painter = tiles.new Painter();
        private final List<Lanes.Walker> walkers = new ArrayList<>();
        private BigInteger currentEra = ONE.negate();

        Worker() {
            int[] scratch = new int[0];
            int[] spare = scratch;
            for (Lanes lanes : groups) {
                if (scratch.length != lanes.size()) {
                    scratch = new int[lanes.size()];
                    spare = new int[lanes.size()];
                }
                walkers.add(lanes.new Walker(scratch, spare));
            }
        }

        void strike(BigInteger position) {
            BigInteger[] place = position.divideAndRemainder(era);
            long intoEra = place[1].longValue();
            if (!place[0].equals(currentEra)) {
                currentEra = place[0];
                painter.start(position, intoEra);
                for (Lanes.Walker walker : walkers) {
                    walker.start(position, intoEra);
                }
            }
            Arrays.fill(segment, 0, Bits.words(segmentSize), 0);
            painter.paint(segment, segmentSize, intoEra);
            for (int i = 0; i < walkers.size(); i++) {
                int pageSize = (int) groups.get(i).pageSize();
                long page = intoEra / pageSize;
                for (int start = 0; start < segmentSize; start += pageSize) {
                    mark(segment, start, walkers.get(i).offsetsIn(page++));
                }
            }
        }
    }
}
