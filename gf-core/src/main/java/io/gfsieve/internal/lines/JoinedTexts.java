package io.gfsieve.internal.lines;

import org.jspecify.annotations.Nullable;

/**
 * The texts of evenly spaced polynomials, each put together from its middle and the ends of its window.
 *
 * <p>The ends are cut from two texts of the window, the probe's and the rival's. From window to window, those are evenly
 * spaced too. So they may come from another of these, and the notation itself writes very few.
 */
final class JoinedTexts implements Texts {
    final Middles middles;
    private final long spacing;
    private final Texts probes;
    private final Texts rivals;
    private final Texts irregular;

    private WindowGrid.@Nullable Region known;
    private long start;
    private @Nullable Ends ends;

    /** The last source serves the windows that are not regular. */
    JoinedTexts(Middles middles, long spacing, Texts probes, Texts rivals, Texts irregular) {
        this.middles = middles;
        this.spacing = spacing;
        this.probes = probes;
        this.rivals = rivals;
        this.irregular = irregular;
    }

    /** The decimal equivalents that a window spans. */
    long width() {
        return spacing * middles.size();
    }

    @Override
    public byte @Nullable [] textAt(WindowGrid.Region region, long distance) {
        long within = distance % width();
        return region.isRegular(distance - within, width())
                ? middles.join(ends(region, distance - within + distance % spacing), (int) (within / spacing))
                : irregular.textAt(region, distance);
    }

    /** The ends of the regular window whose first polynomial lies so far into a region; null if none there has a value. */
    @Nullable
    @SuppressWarnings("ReferenceEquality") // a region is made once, when it is entered
    Ends ends(WindowGrid.Region region, long first) {
        if (region != known || first != start) {
            known = region;
            start = first;
            byte[] probe = probes.textAt(region, first + middles.probe * spacing);
            boolean alone = probe == null || middles.rival == middles.probe;
            ends = middles.ends(probe, alone ? probe : rivals.textAt(region, first + middles.rival * spacing));
        }
        return ends;
    }
}
