package facet.model.format.goxel;

import facet.model.base.FacetException;
import facet.model.base.Monitor;
import facet.model.base.Picture;
import facet.model.format.grid.BinaryInput;
import facet.model.format.grid.GridImport;
import facet.model.geometry.Cell;
import facet.model.geometry.CellBox;
import facet.model.geometry.GridTransform;
import facet.model.voxel.VoxelBuilder;
import facet.model.voxel.VoxelLimits;
import facet.model.voxel.VoxelModel;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntUnaryOperator;
import java.util.stream.Stream;
import org.joml.Matrix4d;
import org.jspecify.annotations.Nullable;

/** Reads one file. Each layer becomes an object, and a clone a linked one. */
final class GoxelReader {
    /** A layer's use of a block: its index, the three coordinates of its corner, and a spare number. */
    private static final int USE_BYTES = 20;

    /** Decoded blocks are 16 KB each, so only this many are kept for layers that use them again. */
    private static final int KEPT_BLOCKS = 1024;

    private final Monitor monitor;
    private final int version;
    private final List<ByteBuffer> blocks = new ArrayList<>();
    private final Map<Integer, Picture> decoded = new HashMap<>();
    private final List<StoredLayer> layers = new ArrayList<>();
    private final List<GoxelMaterial> materials = new ArrayList<>();
    private final List<GoxelFields> cameras = new ArrayList<>();
    private boolean hasLight;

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
            BinaryInput in =
                    new BinaryInput(file.take(file.integer()), "one of its chunks declares more than it holds");
            // The checksum, which writers leave at 0.
            file.take(4);
            switch (tag) {
                case "BL16" -> blocks.add(in.rest());
                case "LAYR" ->
                    layers.add(new StoredLayer(in.take((long) USE_BYTES * in.integer()), GoxelFields.read(in)));
                case "MATE" -> materials.add(GoxelMaterial.read(GoxelFields.read(in)));
                case "CAMR" -> cameras.add(GoxelFields.read(in));
                case "LIGH" -> hasLight = true;
                default -> {}
            }
        }
        if (layers.isEmpty()) {
            throw new FacetException("it has no layers, so it may be cut off");
        }
        VoxelLimits.checkChunks(layers.stream()
                        .mapToLong(layer -> layer.uses().remaining() / USE_BYTES)
                        .sum()
                / 8);
    }

    void readInto(GridImport result) {
        Map<Integer, Integer> modelsById = new HashMap<>();
        List<GoxelFields> clones = new ArrayList<>();
        for (StoredLayer layer : layers) {
            GoxelFields fields = layer.fields();
            if (!layer.uses().hasRemaining() && fields.integer("base_id", 0) != 0) {
                clones.add(fields);
            } else if (!layer.uses().hasRemaining() && (fields.has("shape") || fields.has("img-path"))) {
                result.warn("left out the layer '" + fields.name()
                        + "', which is a shape or a picture and holds no voxels");
            } else {
                modelsById.put(
                        fields.integer("id", 0),
                        result.add(fields.name(), model(layer, result), Cell.ORIGIN, fields.flag("visible", true)));
            }
        }
        clones.forEach(clone -> addClone(clone, modelsById.get(clone.integer("base_id", 0)), result));
        Stream.concat(cameras.stream().filter(camera -> camera.has("active")), cameras.stream())
                .findFirst()
                .ifPresent(camera -> result.lookFrom(GoxelCamera.read(camera)));
        if (cameras.size() > 1) {
            result.warn("only the active one of " + cameras.size() + " cameras was kept");
        }
        if (hasLight) {
            result.warn("Goxel's light settings were left out");
        }
    }

    private static void addClone(GoxelFields clone, @Nullable Integer model, GridImport result) {
        if (model == null) {
            result.warn("left out the layer '" + clone.name() + "', which is a clone of one that holds no voxels");
            return;
        }
        Matrix4d matrix = GoxelFormat.TO_OURS
                .toMatrix()
                .mul(clone.matrix())
                .mul(GoxelFormat.TO_OURS.inverse().toMatrix());
        GridTransform placement = GridTransform.nearest(matrix);
        if (!placement.toMatrix().equals(matrix, 1e-3)) {
            result.warn("'" + clone.name() + "' was put on whole cells and quarter turns, at its original size");
        }
        result.addInstance(clone.name(), model, placement, clone.flag("visible", true));
    }

    private VoxelModel model(StoredLayer layer, GridImport result) {
        int index = layer.fields().integer("material", -1);
        GoxelMaterial material = index >= 0 && index < materials.size() ? materials.get(index) : GoxelMaterial.PLAIN;
        IntUnaryOperator colors = result.colors(color -> material.entry(color, result));
        VoxelBuilder model = new VoxelBuilder();
        ByteBuffer uses = layer.uses();
        for (int at = 0; at < uses.limit(); at += USE_BYTES) {
            monitor.progress((double) at / uses.limit());
            Picture block = block(uses.getInt(at));
            Cell stored = new Cell(uses.getInt(at + 4), uses.getInt(at + 8), uses.getInt(at + 12));
            // Loose, since a block may reach past its voxels; it only keeps the sums below from overflowing.
            VoxelLimits.checkReach(CellBox.around(Cell.ofAxes(axis -> stored.get(axis) / 2), 0));
            // Version 1 gives the middle of a block.
            Cell corner = version == 1 ? stored.minus(new Cell(8, 8, 8)) : stored;
            for (int i = 0; i < block.width() * block.height(); i++) {
                int argb = block.argb(i % block.width(), i / block.width());
                int alpha = argb >>> 24;
                if (alpha > 0 && alpha < 0xff) {
                    result.warn("voxels with soft edges were made solid or empty");
                }
                if (alpha >= 0x7f) {
                    model.set(
                            corner.x() + (i & 15),
                            corner.z() + (i >> 8),
                            -1 - corner.y() - (i >> 4 & 15),
                            colors.applyAsInt(argb));
                }
            }
        }
        return model.build(monitor);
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
