package io.gfsieve.cli.internal.output;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.ReadableByteChannel;
import java.nio.channels.WritableByteChannel;
import java.util.concurrent.locks.LockSupport;

/**
 * Reads and writes that wait, also on a descriptor that another process has made non-blocking, as Node does. Java can
 * neither change that mode nor be told when such a descriptor is ready, so these try again after ever longer pauses. An
 * interrupt ends a pause, and the channel then throws.
 */
final class Blocking {
    /** A busy partner needs about this long to empty a pipe. */
    private static final long FIRST_PAUSE_NANOS = 10_000;

    /** Too short for a person to notice, and long enough to cost next to nothing. */
    private static final long LONGEST_PAUSE_NANOS = 20_000_000;

    private Blocking() {}

    /** Writes at least one of the bytes, of which there must be one. */
    static void write(WritableByteChannel channel, ByteBuffer bytes) throws IOException {
        long nanos = FIRST_PAUSE_NANOS;
        while (channel.write(bytes) == 0) {
            nanos = pause(nanos);
        }
    }

    /** Reads at least one byte, for which there must be room. Gives their number, or -1 at the end. */
    static int read(ReadableByteChannel channel, ByteBuffer room) throws IOException {
        for (long nanos = FIRST_PAUSE_NANOS; ; nanos = pause(nanos)) {
            int count = channel.read(room);
            if (count != 0) {
                return count;
            }
        }
    }

    /** Gives the length of the next pause. */
    private static long pause(long nanos) {
        LockSupport.parkNanos(nanos);
        return Math.min(2 * nanos, LONGEST_PAUSE_NANOS);
    }
}
