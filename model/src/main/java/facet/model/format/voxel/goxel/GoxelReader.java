package facet.model.format.voxel.goxel;

import facet.model.base.FacetException;
import facet.model.base.Monitor;
import facet.model.base.Picture;
import facet.model.format.voxel.grid.BinaryInput;
import facet.model.format.voxel.grid.GridImport;
import facet.model.format.voxel.grid.SliceBuilder;
import facet.model.math.Cell;
import facet.model.math.CellBox;
import facet.model.math.GridTransform;
import facet.model.voxel.VoxelBuilder;
import facet.model.voxel.VoxelLimits;
import facet.model.voxel.VoxelModel;
import facet.model.voxel.palette.PaletteEntry;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.joml.Matrix4d;

/** Reads one file. Each layer becomes an object, and a clone a linked one. */
final class GoxelReader {
    static final String OVERRUN = "one of its chunks declares more than it holds";

    /** A layer's use of a block: its index, the three coordinates of its corner, and a spare number. */
    private static final int USE_BYTES = 20;

    /** Decoded blocks are 16 KB each, so only this many are kept for layers that use them again. */
    private static final int KEPT_BLOCKS = 1024;

    private final Monitor monitor;
    private final int version;
    private final List<ByteBuffer> blocks = new ArrayList<>();
    private final Map<Integer, Picture> decoded = new HashMap<>();
    private final List<StoredLayer> layers = new ArrayList<>();
    private final List<GoxelSource.Stored> kept = new ArrayList<>();
    private final List<GoxelMaterial> materials;

    private record StoredLayer(ByteBuffer uses, GoxelFields fields) {}

    GoxelReader(byte[] data, Monitor monitor) {
        this.monitor = monitor;
        BinaryInput file = new BinaryInput(ByteBuffer.wrap(data), BinaryInput.CUT_OFF);
        file.take(4);
        version = file.integer();
        if (version < 1 || version > GoxelFormat.VERSION) {
            throw new FacetException("it has version " + version + " of the Goxel format; Facet reads 1 and 2");
        }
        while (file.hasMore()) {
            String tag = file.tag();
            BinaryInput in = new BinaryInput(file.take(file.integer()), OVERRUN);
            // The checksum, which writers leave at 0.
            file.take(4);
            switch (tag) {
                case "BL16" -> blocks.add(in.rest());
                case "LAYR" ->
                    layers.add(new StoredLayer(in.take((long) USE_BYTES * in.integer()), GoxelFields.read(in)));
                case "PREV" -> {}
                default -> kept.add(new GoxelSource.Stored(tag, BinaryInput.copy(in.rest())));
            }
        }
        if (layers.isEmpty()) {
            throw new FacetException("it has no layers, so it may be cut off");
        }
        GoxelFormat.checkBlocks(layers.stream()
                .mapToLong(layer -> layer.uses().remaining() / USE_BYTES)
                .sum());
        materials = new GoxelSource(kept, Map.of()).materials();
    }

    void readInto(GridImport result) {
        Map<Integer, Integer> modelsById = new HashMap<>();
        int[] models = new int[layers.size()];
        for (int i = 0; i < layers.size(); i++) {
            GoxelFields fields = layers.get(i).fields();
            if (layers.get(i).uses().hasRemaining()
                    || !(fields.integer("base_id", 0) != 0 || fields.has("shape") || fields.has("img-path"))) {
                models[i] = result.addModel(model(layers.get(i), result));
                modelsById.put(fields.integer("id", 0), models[i]);
            }
        }
        Map<Integer, GoxelFields> bare = new TreeMap<>();
        for (int i = 0; i < layers.size(); i++) {
            GoxelFields fields = layers.get(i).fields();
            int base = fields.integer("base_id", 0);
            int model = models[i] != 0 || base == 0 ? models[i] : modelsById.getOrDefault(base, 0);
            if (model == 0) {
                bare.put(i, fields);
                result.warn("the layer '" + fields.name()
                        + "' is a shape or a picture, which is not shown; a .gox file keeps it");
            } else {
                result.addObject(
                        fields.name(),
                        model,
                        models[i] != 0 ? GridTransform.IDENTITY : placementOf(fields, result),
                        fields.flag("visible", true),
                        GoxelSource.LAYER.holding(fields));
            }
        }
        GoxelSource source = new GoxelSource(kept, bare);
        source.camera().ifPresent(camera -> result.lookFrom(GoxelCamera.read(camera.fields())));
        result.keep(GoxelSource.KEPT.holding(source));
    }

    private static GridTransform placementOf(GoxelFields clone, GridImport result) {
        Matrix4d matrix = GoxelFormat.cellsToOurs()
                .mul(clone.matrix())
                .mul(GoxelFormat.cellsToOurs().invertAffine());
        GridTransform placement = GridTransform.nearest(matrix);
        if (!placement.toMatrix().equals(matrix, 1e-3)) {
            result.warn("'" + clone.name() + "' was put on whole cells and quarter turns, at its original size");
        }
        return placement;
    }

    private VoxelModel model(StoredLayer layer, GridImport result) {
        int index = layer.fields().integer("material", -1);
        GoxelMaterial material = index >= 0 && index < materials.size() ? materials.get(index) : GoxelMaterial.PLAIN;
        IntUnaryOperator colors = result.colors(color -> {
            PaletteEntry entry = material.entry(color);
            if (GoxelMaterial.of(entry).emission().minus(material.emission()).length() > 0.01) {
                result.warn("glowing materials took the colours of their voxels");
            }
            return entry;
        });
        SliceBuilder model = new SliceBuilder();
        ByteBuffer uses = layer.uses();
        int[] lowestFirst = IntStream.iterate(0, at -> at < uses.limit(), at -> at + USE_BYTES)
                .boxed()
                .sorted(Comparator.comparingInt(at -> uses.getInt(at + 12)))
                .mapToInt(Integer::intValue)
                .toArray();
        for (int done = 0; done < lowestFirst.length; done++) {
            monitor.progress((double) done / lowestFirst.length);
            int at = lowestFirst[done];
            Picture block = block(uses.getInt(at));
            Cell stored = new Cell(uses.getInt(at + 4), uses.getInt(at + 8), uses.getInt(at + 12));
            // Loose, since a block may reach past its voxels; it only keeps the sums below from overflowing.
            VoxelLimits.checkReach(CellBox.around(Cell.ofAxes(axis -> stored.get(axis) / 2), 0));
            // Version 1 gives the middle of a block.
            Cell corner = version == 1 ? stored.minus(new Cell(8, 8, 8)) : stored;
            VoxelBuilder cells = model.slice(corner.z());
            for (int i = 0; i < block.width() * block.height(); i++) {
                int argb = block.argb(i % block.width(), i / block.width());
                int alpha = argb >>> 24;
                if (alpha > 0 && alpha < 0xff) {
                    result.warn("voxels with soft edges were made solid or empty");
                }
                if (alpha >= 0x7f) {
                    cells.set(
                            corner.x() + (i & 15),
                            corner.z() + (i >> 8),
                            -1 - corner.y() - (i >> 4 & 15),
                            colors.applyAsInt(argb));
                }
            }
        }
        return model.build();
    }

    private Picture block(int index) {
        if (index < 0 || index >= blocks.size()) {
            throw new FacetException("a layer uses block " + index + ", which is not in the file");
        }
        if (decoded.size() > KEPT_BLOCKS) {
            decoded.clear();
        }
        return decoded.computeIfAbsent(index, absent -> {
            byte[] png = new byte[blocks.get(index).remaining()];
            blocks.get(index).get(0, png);
            try {
                Picture picture = Picture.decodeAny(png, GoxelFormat.BLOCK_PICTURE);
                if (picture.width() == GoxelFormat.BLOCK_PICTURE && picture.height() == GoxelFormat.BLOCK_PICTURE) {
                    return picture;
                }
                throw new FacetException("not 64 pixels a side");
            } catch (FacetException e) {
                throw new FacetException("block " + index + " is damaged", e);
            }
        });
    }
}
