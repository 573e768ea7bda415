package io.gfsieve.cli.internal.output;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ProgressWordsTest {
    @ParameterizedTest
    @CsvSource({"0.2, 1 s", "99, 99 s", "120, 2 min", "7200, 2 h", "864000, 10 days", "1e9, years"})
    void aTimeIsGivenInTheUnitThatSuitsIt(double seconds, String words) {
        assertEquals(words, ProgressBar.duration(seconds));
    }

    @Test
    void aCheckSaysWhatIsLeftOnlyIfItKnowsItsShare() {
        CheckProgress progress = new CheckProgress("line");
        progress.at(8, 7, Double.NaN);
        assertTrue(progress.describe(10).contains("7 checked  at line 8"));
        assertFalse(progress.describe(10).contains("left"));
        progress.at(8, 7, 0.25);
        assertTrue(progress.describe(10).endsWith(", 30 s left"));
    }
}
