package facet.model.document.voxelize;

import static java.util.Objects.requireNonNull;

import facet.model.base.Monitor;
import facet.model.document.Document;
import facet.model.voxel.VoxelModel;
import facet.model.voxel.edit.VoxelEdits;
import facet.model.voxel.palette.Palette;
import facet.model.voxel.palette.PaletteEntry;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** A model with a palette of its own, before it joins a document. */
public record PalettedVoxels(VoxelModel model, Palette palette) {
    /**
     * Adds the model under the document's {@link Document#nextModelId}, and the entries that its palette lacks. No node
     * shows it yet.
     */
    public Document addTo(Document document, Monitor monitor) {
        PalettedVoxels joined = joining(document.palette(), monitor);
        return document.withPalette(joined.palette).withModel(document.nextModelId(), joined.model);
    }

    /** The same voxels in another palette, which gains the entries that it lacks. */
    public PalettedVoxels joining(Palette other, Monitor monitor) {
        Map<PaletteEntry, Integer> known = new HashMap<>();
        IntStream.rangeClosed(1, other.size()).forEach(number -> known.putIfAbsent(other.get(number), number));
        List<PaletteEntry> added = palette.entries().stream()
                .distinct()
                .filter(entry -> !known.containsKey(entry))
                .toList();
        IntStream.range(0, added.size()).forEach(at -> known.put(added.get(at), other.size() + 1 + at));
        int[] numbers = palette.entries().stream()
                .mapToInt(entry -> requireNonNull(known.get(entry)))
                .toArray();
        return new PalettedVoxels(VoxelEdits.renumber(model, entry -> numbers[entry - 1], monitor), other.plus(added));
    }
}
