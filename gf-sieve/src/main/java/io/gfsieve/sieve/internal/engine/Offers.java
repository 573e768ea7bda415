package io.gfsieve.sieve.internal.engine;

import io.gfsieve.sieve.Method;
import java.util.ArrayList;
import java.util.List;

/** Asks each engine that a query allows for its offers. A new engine is one more line here. */
public final class Offers {
    private Offers() {}

    /** At least one offer. The first needs the least memory, and is for when no other fits. */
    public static List<Offer> of(Task task, Stretch stretch) {
        Method method = task.query().method();
        if (method == Method.PAPER && task.lastBlock() > 0) {
            return List.of(PaperBlocks.offer(task, stretch));
        }
        OneByOnePrice tests = new OneByOnePrice(task, stretch);
        double test = tests.alone();
        Offer testing = OneByOne.offer(task, stretch, test);
        double testingAll = stretch.candidates() * (SieveCost.CANDIDATE.nanos() + test);
        if (method == Method.TEST
                || (method == Method.AUTO && testingAll < task.sizes().scaled(Waits.NEGLIGIBLE))) {
            return List.of(testing);
        }
        List<Offer> offers = new ArrayList<>(List.of(testing));
        offers.addAll(SieveEngine.offers(task, stretch, tests));
        offers.addAll(LaneEngine.offers(task, stretch, tests));
        offers.addAll(DecimationEngine.offers(task, stretch, tests));
        return offers;
    }
}
