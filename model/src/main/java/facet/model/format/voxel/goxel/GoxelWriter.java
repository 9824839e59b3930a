package facet.model.format.voxel.goxel;

import facet.model.base.Blob;
import facet.model.base.Limits;
import facet.model.base.Monitor;
import facet.model.base.Picture;
import facet.model.camera.Viewpoint;
import facet.model.document.Document;
import facet.model.format.spi.ExportLosses;
import facet.model.format.voxel.grid.BinaryOutput;
import facet.model.format.voxel.grid.GridExport;
import facet.model.format.voxel.grid.GridImport;
import facet.model.format.voxel.grid.ShortNames;
import facet.model.math.Cell;
import facet.model.math.CellBox;
import facet.model.math.GridTransform;
import facet.model.voxel.Chunk;
import facet.model.voxel.ChunkKey;
import facet.model.voxel.VoxelLimits;
import facet.model.voxel.VoxelModel;
import facet.model.voxel.edit.VoxelTransforms;
import facet.model.voxel.palette.PaletteEntry;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.joml.Matrix4d;

/**
 * Writes one document. A layer has one material, so an object becomes a layer for each of its materials. Linked objects
 * become clones of the first.
 */
final class GoxelWriter {
    private final Document document;
    private final Monitor monitor;
    private final GridExport export;
    private final GoxelSource source;
    private final List<GoxelMaterial> keptMaterials;

    /** Each distinct block as a PNG, with its index. */
    private final Map<Blob, Integer> blocks = new LinkedHashMap<>();

    /** Those that follow the kept ones, with their indices. */
    private final Map<GoxelMaterial, Integer> newMaterials = new LinkedHashMap<>();

    private final Map<Integer, Base> basesByModel = new HashMap<>();
    private final List<BinaryOutput> layers = new ArrayList<>();
    private final Set<Integer> ids = new HashSet<>();
    private int freshId;
    private long uses;

    /** The first object of a model, and the ids of its layers by material. */
    private record Base(GridTransform placement, Map<Integer, Integer> ids) {}

    /** How an entry is stored: the index of a material, and a colour that the material tints. */
    private record Paint(int material, int argb) {}

    GoxelWriter(Document document, Monitor monitor) {
        this.document = document;
        this.monitor = monitor;
        this.export = new GridExport(
                document, monitor, GridExport.Holds.HIDDEN_OBJECTS, GridExport.Holds.MATERIALS, GridExport.Holds.LINKS);
        ExportLosses.warnOfTracedValues(document, monitor);
        this.source = GoxelSource.KEPT.in(document.foreignData()).orElse(GoxelSource.NONE);
        this.keptMaterials = source.materials();
        source.bareLayers().values().forEach(layer -> ids.add(layer.integer("id", 0)));
        this.freshId = Stream.concat(
                        ids.stream(),
                        export.keeping(GoxelSource.LAYER)
                                .map(kept -> kept.getValue().integer("id", 0)))
                .reduce(0, Math::max);
    }

    void writeTo(OutputStream out) throws IOException {
        if (export.usedEntries()
                .anyMatch(entry ->
                        entry.isGlass() && entry.get(PaletteEntry.IOR) != GridImport.PLAIN.get(PaletteEntry.IOR))) {
            monitor.warn("the refraction of glass was left out");
        }
        for (GridExport.Part part : export.parts()) {
            addLayers(part);
        }
        new TreeMap<>(source.bareLayers())
                .forEach((place, fields) -> layers.add(
                        Math.max(0, Math.min(place, layers.size())), fields.appendTo(new BinaryOutput().integers(0))));
        // Goxel expects at least one layer.
        if (layers.isEmpty()) {
            addLayer(
                    GoxelFields.NONE.with("name", new BinaryOutput().text("Model")),
                    indexOf(GoxelMaterial.PLAIN),
                    List.of());
        }
        Limits.checkObjects(layers.size());
        new BinaryOutput().text(GoxelFormat.MARK).integers(GoxelFormat.VERSION).writeTo(out);
        for (Blob png : blocks.keySet()) {
            chunk("BL16", new BinaryOutput().raw(png.toArray()), out);
        }
        // Goxel looks a layer's material up as it reads the layer.
        for (GoxelSource.Stored material : source.all("MATE")) {
            chunk("MATE", new BinaryOutput().raw(material.content().toArray()), out);
        }
        for (Map.Entry<GoxelMaterial, Integer> material : newMaterials.entrySet()) {
            chunk(
                    "MATE",
                    material.getKey()
                            .fields("Material " + (material.getValue() + 1))
                            .appendTo(new BinaryOutput()),
                    out);
        }
        for (BinaryOutput layer : layers) {
            chunk("LAYR", layer, out);
        }
        writeRest(out);
    }

    /** The kept chunks, with the view in place of the active camera if it was changed. */
    private void writeRest(OutputStream out) throws IOException {
        List<GoxelSource.Stored> rest = new ArrayList<>(source.chunks());
        rest.removeIf(chunk -> chunk.tag().equals("MATE"));
        Optional<GoxelFields> camera = source.camera().map(GoxelSource.Stored::fields);
        Viewpoint view = document.view();
        if (!view.get(Viewpoint.FIT) && !camera.map(GoxelCamera::read).equals(Optional.of(view))) {
            GoxelSource.Stored changed = new GoxelSource.Stored(
                    "CAMR",
                    GoxelCamera.fields(view, camera)
                            .appendTo(new BinaryOutput())
                            .toBlob());
            source.camera().ifPresentOrElse(old -> rest.set(rest.indexOf(old), changed), () -> rest.add(changed));
        }
        for (GoxelSource.Stored chunk : rest) {
            chunk(chunk.tag(), new BinaryOutput().raw(chunk.content().toArray()), out);
        }
    }

    private static void chunk(String tag, BinaryOutput content, OutputStream out) throws IOException {
        new BinaryOutput()
                .raw(tag.getBytes(StandardCharsets.ISO_8859_1))
                .sized(content)
                .integers(0)
                .writeTo(out);
    }

    private int indexOf(GoxelMaterial material) {
        return newMaterials.computeIfAbsent(material, absent -> keptMaterials.size() + newMaterials.size());
    }

    private void addLayers(GridExport.Part part) throws IOException {
        Optional<GoxelFields> kept = GoxelSource.LAYER.in(part.node());
        GoxelFields fields = kept.orElse(GoxelFields.NONE.withReals("mat", new Matrix4d().get(new double[16])))
                .with(
                        "name",
                        new BinaryOutput().raw(ShortNames.write(part.node().name(), monitor)))
                .withFlag("visible", part.visible());
        Base base = basesByModel.get(part.modelId());
        if (base != null) {
            GridTransform moved = base.placement().inverse().then(part.placement());
            VoxelLimits.checkReach(CellBox.around(moved.step(), 0));
            Matrix4d matrix = GoxelFormat.cellsToOurs()
                    .invertAffine()
                    .mul(moved.toMatrix())
                    .mul(GoxelFormat.cellsToOurs());
            GoxelFields clone = fields.withReals("mat", matrix.get(new double[16]));
            base.ids().forEach((material, id) -> addLayer(clone.withInteger("base_id", id), material, List.of()));
            return;
        }
        Map<Integer, List<int[]>> usesByMaterial = blocksOf(part, kept.map(layer -> layer.integer("material", -1)));
        if (usesByMaterial.size() > 1) {
            monitor.warn("a layer has one material, so '" + part.node().name() + "' became " + usesByMaterial.size()
                    + " layers");
        }
        Map<Integer, Integer> own = new TreeMap<>();
        usesByMaterial.forEach(
                (material, used) -> own.put(material, addLayer(fields.withInteger("base_id", 0), material, used)));
        basesByModel.put(part.modelId(), new Base(part.placement(), own));
    }

    /** Returns its id, which is the one that it came with unless that is taken. */
    private int addLayer(GoxelFields fields, int material, List<int[]> used) {
        int kept = fields.integer("id", 0);
        int id = kept > 0 && ids.add(kept) ? kept : ++freshId;
        BinaryOutput layer = new BinaryOutput().integers(used.size());
        used.forEach(layer::integers);
        layers.add((material == fields.integer("material", -1) ? fields : fields.withInteger("material", material))
                .withInteger("id", id)
                .appendTo(layer));
        return id;
    }

    /** @param keptMaterial the index of that of the layer that it came from, which is -1 for none */
    private Map<Integer, List<int[]>> blocksOf(GridExport.Part part, Optional<Integer> keptMaterial)
            throws IOException {
        VoxelModel model = VoxelTransforms.apply(part.model(), part.placement(), monitor);
        Optional<Integer> own = keptMaterial.map(index -> index < keptMaterials.size() ? Math.max(-1, index) : -1);
        Map<Integer, Paint> paints = new HashMap<>();
        IntFunction<Paint> paintOf = entry ->
                paints.computeIfAbsent(entry, absent -> paint(document.palette().get(entry), own));
        Map<Integer, List<int[]>> usesByMaterial = new TreeMap<>();
        for (int i = 0; i < model.chunkCount(); i++) {
            monitor.progress((double) i / model.chunkCount());
            for (int eighth = 0; eighth < 8; eighth++) {
                Cell low = ChunkKey.origin(model.keyAt(i))
                        .plus(new Cell(eighth & 1, eighth >> 1 & 1, eighth >> 2).times(GoxelFormat.BLOCK));
                for (Map.Entry<Integer, int[]> block :
                        pixelsByMaterial(model.chunkAt(i), low, paintOf).entrySet()) {
                    GoxelFormat.checkBlocks(++uses);
                    usesByMaterial
                            .computeIfAbsent(block.getKey(), absent -> new ArrayList<>())
                            .add(new int[] {store(block.getValue()), low.x(), -low.z() - GoxelFormat.BLOCK, low.y(), 0
                            });
                }
            }
        }
        return usesByMaterial.isEmpty()
                ? Map.of(own.orElseGet(() -> indexOf(GoxelMaterial.PLAIN)), List.of())
                : usesByMaterial;
    }

    /** The layer's own material if that can show the entry, and else one made for it. */
    private Paint paint(PaletteEntry entry, Optional<Integer> own) {
        return own.flatMap(index -> (index < 0 ? GoxelMaterial.PLAIN : keptMaterials.get(index))
                        .voxelFor(entry)
                        .map(color -> new Paint(index, 0xff000000 | color.packed())))
                .orElseGet(() -> new Paint(
                        indexOf(GoxelMaterial.of(entry)),
                        0xff000000 | entry.color().packed()));
    }

    /** @param low the block's lowest cell, in our axes */
    private static Map<Integer, int[]> pixelsByMaterial(Chunk chunk, Cell low, IntFunction<Paint> paintOf) {
        int count = GoxelFormat.BLOCK_PICTURE * GoxelFormat.BLOCK_PICTURE;
        Map<Integer, int[]> pixels = new TreeMap<>();
        for (int i = 0; i < count; i++) {
            int entry = chunk.get(Chunk.index(low.x() + (i & 15), low.y() + (i >> 8), low.z() + 15 - (i >> 4 & 15)));
            if (entry != 0) {
                Paint paint = paintOf.apply(entry);
                pixels.computeIfAbsent(paint.material(), absent -> new int[count])[i] = paint.argb();
            }
        }
        return pixels;
    }

    private int store(int[] pixels) throws IOException {
        ByteArrayOutputStream png = new ByteArrayOutputStream();
        new Picture(GoxelFormat.BLOCK_PICTURE, GoxelFormat.BLOCK_PICTURE, pixels).writePngWithAlpha(png);
        return blocks.computeIfAbsent(new Blob(png.toByteArray()), absent -> blocks.size());
    }
}
