package facet.model.document.stamp;

import facet.model.base.FacetException;
import facet.model.base.Labels;
import facet.model.base.Monitor;
import facet.model.math.Cell;
import facet.model.math.CellBox;
import facet.model.param.Labelled;
import facet.model.voxel.VoxelBuilder;
import facet.model.voxel.VoxelLimits;
import facet.model.voxel.VoxelModel;
import java.util.List;

/**
 * Lines of text as voxels.
 *
 * @param height of the capitals, and {@code depth} of all letters, in cells
 */
public record Lettering(Typeface font, String text, int height, int depth, Align align) {
    private static final int MAX_CHARACTERS = 4096;

    /** How lines of different lengths lie under each other. */
    public enum Align implements Labelled {
        LEFT,
        CENTER,
        RIGHT;

        @Override
        public String label() {
            return this == CENTER ? "Centre" : Labels.label(name());
        }
    }

    /** It reads from +Z, and its back is at z = 0. */
    public VoxelModel voxels(int entry, Monitor monitor) {
        if (text.length() > MAX_CHARACTERS) {
            throw new FacetException("a text holds at most " + Labels.count(MAX_CHARACTERS, "character"));
        }
        List<Typeface.Line> lines = text.replace('\t', ' ')
                .lines()
                .map(line -> font.set(line.strip(), height))
                .toList();
        int width = lines.stream().mapToInt(Typeface.Line::width).max().orElse(0);
        int pitch = (int) Math.ceil(1.4 * height);
        VoxelLimits.check(new CellBox(Cell.ORIGIN, new Cell(width, pitch * lines.size(), depth - 1)));
        VoxelBuilder letters = new VoxelBuilder();
        for (int i = 0; i < lines.size(); i++) {
            double done = (double) i / lines.size();
            int spare = width - lines.get(i).width();
            int left = align == Align.LEFT ? 0 : align == Align.CENTER ? spare / 2 : spare;
            int baseline = -i * pitch;
            lines.get(i).drawing().accept((x, y) -> {
                if (letters.get(left + x, baseline + y, 0) == 0) {
                    monitor.progress(done);
                    for (int z = 0; z < depth; z++) {
                        letters.set(left + x, baseline + y, z, entry);
                    }
                }
            });
        }
        VoxelModel voxels = letters.build(monitor);
        if (voxels.isEmpty()) {
            throw new FacetException("the text has nothing to show");
        }
        return voxels;
    }
}
