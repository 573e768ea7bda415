package io.gfsieve.cli.internal.check;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.gfsieve.Effort;
import io.gfsieve.Field;
import io.gfsieve.cli.internal.input.Entry;
import io.gfsieve.cli.internal.input.Interpreter;
import java.util.Collections;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

class WorkersTest {
    private static Feed.Portion portion(int entries) {
        return new Feed.Portion(Collections.nCopies(entries, Entry.of(1, "x^100000 + x")), 0, false);
    }

    /** The job whose turn it is starts last here, as it does in effect when its thread is slow to be scheduled. */
    @Test
    @Timeout(120)
    void laterJobsCannotTakeAllTheRoomFromTheFirst() throws InterruptedException {
        Checker checker = new Checker(new Interpreter(Field.of(2), null, 0, null, false), Effort.standard(), true);
        try (Workers workers = new Workers(checker, 2)) {
            for (int later = 0; later < 12; later++) {
                assertTrue(workers.start(portion(1)).await(60_000));
            }
            Workers.Job first = workers.start(portion(6));
            for (int i = 0; i < 6; i++) {
                while (first.outcome(i) == null) {
                    assertNull(workers.failure());
                    Thread.sleep(2);
                }
                if (i == 0) {
                    // The room is full, so each thread may take one entry and no more.
                    assertFalse(first.await(200));
                }
                first.release(i, first.outcome(i));
            }
            assertTrue(first.await(60_000));
        }
    }
}
