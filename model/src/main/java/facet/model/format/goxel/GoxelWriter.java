package facet.model.format.goxel;

import facet.model.base.Monitor;
import facet.model.base.Picture;
import facet.model.camera.Viewpoint;
import facet.model.document.Document;
import facet.model.format.grid.BinaryOutput;
import facet.model.format.grid.GridExport;
import facet.model.format.grid.GridImport;
import facet.model.format.grid.ShortNames;
import facet.model.geometry.Cell;
import facet.model.palette.PaletteEntry;
import facet.model.voxel.Chunk;
import facet.model.voxel.ChunkKey;
import facet.model.voxel.VoxelModel;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.joml.Matrix4d;

/** Writes one document. A layer has one material, so an object becomes a layer for each of its materials. */
final class GoxelWriter {
    private final Document document;
    private final Monitor monitor;
    private final GridExport export;
    private final int[] colors;

    /** Each distinct block as a PNG, with its index. */
    private final Map<ByteBuffer, Integer> blocks = new LinkedHashMap<>();

    private final Map<GoxelMaterial, Integer> materials = new LinkedHashMap<>();
    private final List<BinaryOutput> layers = new ArrayList<>();

    /** The index of each palette entry's material, by number; -1 until it is needed. */
    private final int[] materialOf;

    GoxelWriter(Document document, Monitor monitor) {
        this.document = document;
        this.monitor = monitor;
        this.export = new GridExport(document, monitor, GridExport.Holds.HIDDEN_OBJECTS, GridExport.Holds.MATERIALS);
        this.colors = export.colors();
        this.materialOf = new int[colors.length];
        Arrays.fill(materialOf, -1);
    }

    void writeTo(OutputStream out) throws IOException {
        if (export.usedEntries()
                .anyMatch(entry ->
                        entry.isGlass() && entry.get(PaletteEntry.IOR) != GridImport.PLAIN.get(PaletteEntry.IOR))) {
            monitor.warn("the refraction of glass was left out");
        }
        List<GridExport.Part> parts = export.parts();
        // Goxel expects at least one layer.
        for (GridExport.Part part :
                parts.isEmpty() ? List.of(new GridExport.Part("Model", VoxelModel.EMPTY, true)) : parts) {
            addLayers(part);
        }
        new BinaryOutput().text(GoxelFormat.MARK).integers(GoxelFormat.VERSION).writeTo(out);
        for (ByteBuffer png : blocks.keySet()) {
            byte[] bytes = new byte[png.remaining()];
            png.get(0, bytes);
            chunk("BL16", new BinaryOutput().raw(bytes), out);
        }
        for (Map.Entry<GoxelMaterial, Integer> material : materials.entrySet()) {
            chunk("MATE", material.getKey().chunk("Material " + (material.getValue() + 1)), out);
        }
        for (BinaryOutput layer : layers) {
            chunk("LAYR", layer, out);
        }
        if (!document.view().get(Viewpoint.FIT)) {
            chunk("CAMR", GoxelCamera.chunk(document.view()), out);
        }
    }

    private static void chunk(String tag, BinaryOutput content, OutputStream out) throws IOException {
        new BinaryOutput().text(tag).sized(content).integers(0).writeTo(out);
    }

    private int indexOf(GoxelMaterial material) {
        return materials.computeIfAbsent(material, absent -> materials.size());
    }

    private void addLayers(GridExport.Part part) throws IOException {
        VoxelModel model = part.model();
        Map<Integer, List<int[]>> usesByMaterial = new TreeMap<>();
        for (int i = 0; i < model.chunkCount(); i++) {
            monitor.progress((double) i / model.chunkCount());
            for (int eighth = 0; eighth < 8; eighth++) {
                Cell low = ChunkKey.origin(model.keyAt(i))
                        .plus(new Cell(eighth & 1, eighth >> 1 & 1, eighth >> 2).times(GoxelFormat.BLOCK));
                for (Map.Entry<Integer, int[]> block :
                        pixelsByMaterial(model.chunkAt(i), low).entrySet()) {
                    usesByMaterial
                            .computeIfAbsent(block.getKey(), absent -> new ArrayList<>())
                            .add(new int[] {store(block.getValue()), low.x(), -low.z() - GoxelFormat.BLOCK, low.y(), 0
                            });
                }
            }
        }
        if (usesByMaterial.isEmpty()) {
            usesByMaterial.put(indexOf(GoxelMaterial.PLAIN), List.of());
        } else if (usesByMaterial.size() > 1) {
            monitor.warn(
                    "a layer has one material, so '" + part.name() + "' became " + usesByMaterial.size() + " layers");
        }
        byte[] name = ShortNames.write(part.name(), monitor);
        usesByMaterial.forEach((material, uses) -> {
            BinaryOutput layer = new BinaryOutput().integers(uses.size());
            uses.forEach(layer::integers);
            GoxelFields.put(layer, "name", new BinaryOutput().raw(name));
            GoxelFields.put(layer, "mat", new BinaryOutput().reals(new Matrix4d().get(new double[16])));
            GoxelFields.put(layer, "id", new BinaryOutput().integers(layers.size() + 1));
            GoxelFields.put(layer, "base_id", new BinaryOutput().integers(0));
            GoxelFields.put(layer, "material", new BinaryOutput().integers(material));
            GoxelFields.put(layer, "visible", new BinaryOutput().raw((byte) (part.visible() ? 1 : 0)));
            layers.add(layer);
        });
    }

    /** @param low the block's lowest cell, in our axes */
    private Map<Integer, int[]> pixelsByMaterial(Chunk chunk, Cell low) {
        int count = GoxelFormat.BLOCK_PICTURE * GoxelFormat.BLOCK_PICTURE;
        Map<Integer, int[]> pixels = new TreeMap<>();
        for (int i = 0; i < count; i++) {
            int entry = chunk.get(Chunk.index(low.x() + (i & 15), low.y() + (i >> 8), low.z() + 15 - (i >> 4 & 15)));
            if (entry != 0) {
                if (materialOf[entry] < 0) {
                    materialOf[entry] =
                            indexOf(GoxelMaterial.of(document.palette().get(entry)));
                }
                pixels.computeIfAbsent(materialOf[entry], absent -> new int[count])[i] = colors[entry];
            }
        }
        return pixels;
    }

    private int store(int[] pixels) throws IOException {
        ByteArrayOutputStream png = new ByteArrayOutputStream();
        new Picture(GoxelFormat.BLOCK_PICTURE, GoxelFormat.BLOCK_PICTURE, pixels).writePngWithAlpha(png);
        return blocks.computeIfAbsent(ByteBuffer.wrap(png.toByteArray()), absent -> blocks.size());
    }
}
