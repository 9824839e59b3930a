package facet.model.command.stamp;

import facet.model.base.FacetException;
import facet.model.base.Monitor;
import facet.model.base.RecentCache;
import facet.model.command.voxel.ClipboardCommands;
import facet.model.document.Document;
import facet.model.document.NodeNames;
import facet.model.document.PosedScene;
import facet.model.document.SceneCache;
import facet.model.document.SceneNode;
import facet.model.document.stamp.Stamp;
import facet.model.document.voxelize.PalettedVoxels;
import facet.model.format.Formats;
import facet.model.math.Cell;
import facet.model.math.CellBox;
import facet.model.param.BoolType;
import facet.model.param.IntType;
import facet.model.param.NumberType;
import facet.model.param.ParamValues;
import facet.model.shader.Gallery;
import facet.model.shader.GeneratedVoxels;
import facet.model.shader.GeneratorSettings;
import facet.model.shader.Shader;
import facet.model.shader.ShaderRole;
import java.io.File;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Supplier;

/** Makes stamps of files, objects, copies and generators. A preview asks at each move of the pointer, so the last few are kept. */
public final class StampSources {
    private static final SceneCache.Slot<RecentCache<List<?>, Stamp>> KEPT =
            new SceneCache.Slot<>(() -> RecentCache.byContent(24));

    /** The switch of a generator that brings ground of its own, which a piece that stands on other ground does not need. */
    private static final String MOUND = "mound";

    private StampSources() {}

    /** @param meshSize as for {@link Stamp#ofDocument} */
    public static Stamp ofFile(Document document, Path file, int meshSize, Monitor monitor) {
        File onDisk = file.toFile();
        return kept(document, List.of(file, onDisk.lastModified(), onDisk.length(), meshSize), () -> {
            Document source = Formats.read(file, monitor);
            if (PosedScene.of(source).shown().bounds().isEmpty()) {
                throw new FacetException(file + ": shows nothing to stamp");
            }
            String stem = Formats.stemOf(file);
            return Stamp.ofDocument(stem.isBlank() ? "Model" : stem, source, meshSize, monitor.about(file));
        });
    }

    public static Stamp ofObject(Document document, String name, Monitor monitor) {
        SceneNode node = NodeNames.find(document, name);
        return kept(
                document,
                List.of(node, PosedScene.of(document).under(node), document.palette(), document.layers()),
                () -> Stamp.ofObject(document, node, monitor));
    }

    public static Stamp ofClip(Document document, String clip, Monitor monitor) {
        return kept(document, List.of(clip), () -> Stamp.of("Copy", ClipboardCommands.decode(clip, monitor), monitor));
    }

    /** Fills the generator's own box. */
    public static Stamp ofGenerator(Document document, Shader generator, Monitor monitor) {
        return kept(document, List.of(generator, document.time()), () -> {
            GeneratedVoxels made =
                    generator.locatingFailures(() -> GeneratedVoxels.of(generator, document.time(), monitor));
            return Stamp.of(generator.name(), new PalettedVoxels(made.model(), made.palette()), monitor);
        });
    }

    /** One of the document's generators, or else of the gallery's. */
    public static Shader generator(Document document, String name) {
        return Gallery.ALL.stream()
                .filter(item -> item.role() == ShaderRole.GENERATOR && item.id().equalsIgnoreCase(name))
                .filter(item -> document.shaders().find(name).isEmpty())
                .findFirst()
                .map(item -> Shader.of(item.title(), item.copyAs(item.title())))
                .orElseGet(() -> document.shaders().get(name, ShaderRole.GENERATOR));
    }

    /** The generator as a piece to stand on other ground: without its mound. */
    public static Shader asPiece(Shader generator) {
        ParamValues uniforms = generator.uniforms();
        return uniforms.schema()
                .find(MOUND)
                .filter(param -> param.type() instanceof BoolType)
                .map(param -> generator.withUniforms(uniforms.withText(param, "false")))
                .orElse(generator);
    }

    /** With its seed moved on by some steps within its range, if it has one. */
    public static Shader reseeded(Shader generator, int steps) {
        ParamValues uniforms = generator.uniforms();
        return uniforms.schema()
                .find("seed")
                .filter(param -> param.type() instanceof IntType || param.type() instanceof NumberType)
                .map(param -> {
                    NumberType range = param.type().range().orElseThrow();
                    double seed = Double.parseDouble(uniforms.text(param)) + steps;
                    double wrapped = range.min() + (seed - range.min()) % (range.max() - range.min() + 1);
                    return generator.withUniforms(uniforms.withText(param, NumberType.spell(range.clamp(wrapped))));
                })
                .orElse(generator);
    }

    /** The cells along the longest side of a generator's box. */
    public static int sizeOf(Shader generator) {
        return (int) GeneratorSettings.box(generator.settings()).size().corner().largest();
    }

    /** With a box of the same proportions, whose longest side has so many cells, around the middle of the old one's base. */
    public static Shader resized(Shader generator, int size) {
        CellBox box = GeneratorSettings.box(generator.settings());
        double scale = (double) size / sizeOf(generator);
        Cell sides = Cell.ofAxes(axis ->
                (int) Math.max(1, Math.round(scale * box.size().get(axis))));
        Cell first = Cell.ofAxes(
                axis -> box.min().get(axis) + (axis == 1 ? 0 : (box.size().get(axis) - sides.get(axis)) / 2));
        return generator.withSettings(generator
                .settings()
                .with(GeneratorSettings.FROM, first)
                .with(GeneratorSettings.TO, first.plus(sides).minus(new Cell(1, 1, 1))));
    }

    private static Stamp kept(Document document, List<?> key, Supplier<Stamp> make) {
        return document.cached(KEPT).get(key, any -> make.get());
    }
}
