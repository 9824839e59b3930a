package facet.model.document.voxelize;

import facet.model.voxel.palette.Palette;
import facet.model.voxel.palette.PaletteEntry;
import facet.model.voxel.palette.SurfaceFactors;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Numbers the finishes that are met. The more there are, the more alike ones share a number. */
final class SamplePalette {
    private static final int EXACT = 4096;
    private static final int FINE = 40_000;

    private final Map<SurfaceFactors, Integer> numbers = new HashMap<>();
    private final List<SurfaceFactors> finishes = new ArrayList<>();

    int numberOf(SurfaceFactors finish) {
        Integer known = numbers.get(finish);
        if (known != null) {
            return known;
        }
        return numbers.computeIfAbsent(
                finishes.size() < EXACT ? finish : finish.coarse(finishes.size() < FINE ? 3 : 6), any -> {
                    if (finishes.size() < Palette.MAX_ENTRIES) {
                        finishes.add(finish);
                    }
                    return finishes.size();
                });
    }

    Palette palette() {
        return Palette.of(finishes.stream().map(PaletteEntry::of).toList());
    }
}
