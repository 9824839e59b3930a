package facet.model.command;

import facet.model.aid.Slice;
import facet.model.aid.Symmetry;
import facet.model.base.FacetException;
import facet.model.base.Monitor;
import facet.model.base.UserFiles;
import facet.model.document.Document;
import facet.model.edit.Mask;
import facet.model.edit.VoxelEdits;
import facet.model.edit.VoxelTransforms;
import facet.model.geometry.Cell;
import facet.model.history.Invocation;
import facet.model.lab.GeneratedVoxels;
import facet.model.lab.Generation;
import facet.model.lab.Role;
import facet.model.lab.Shader;
import facet.model.palette.Palette;
import facet.model.param.CellType;
import facet.model.param.FileType;
import facet.model.param.Param;
import facet.model.param.ParamValues;
import facet.model.param.Schema;
import facet.model.param.TextType;
import facet.model.voxel.VoxelModel;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;

/** Fills cells from a distance field. */
public final class GenerateCommand {
    /** Where the cells go. */
    public enum Into {
        ACTIVE,
        NEW,
        ERASE
    }

    public static final Param<String> GENERATOR =
            Param.optional("generator", new TextType(false)).help("One of the document's generators");
    public static final Param<Into> INTO = Param.choice("into", Into.ACTIVE)
            .help("Add to the active model, make a new object, or erase from the active model");

    private static final Param<Path> FILE =
            Param.optional("shader", new FileType()).help("A generator's file, to use in its place");
    private static final Param<Cell> FROM =
            Param.optional("from", CellType.ANY).help("One corner of the box; else the generator's own");
    private static final Param<Cell> TO = Param.optional("to", CellType.ANY).help(Generation.TO.help());
    private static final Param<Integer> COLORS =
            Param.optional("colors", Generation.COLORS.type()).help(Generation.COLORS.help());
    private static final Param<String> VALUES = Param.optional("values", new TextType(true))
            .help("Uniforms for this run, as in values=\"radius=7 seed=2\"");

    public static final Command GENERATE = Command.edit(
            Schema.of("voxel.generate", "Generate voxels", GENERATOR, FILE, FROM, TO, INTO, COLORS, VALUES),
            "Fills the cells of a box at whose centres a generator's distance is at most 0",
            GenerateCommand::generate);

    private GenerateCommand() {}

    private static Document generate(Document document, Call call) {
        Monitor monitor = call.monitor();
        Shader generator = tuned(generatorOf(document, call), call);
        GeneratedVoxels made =
                generator.locatingFailures(() -> GeneratedVoxels.of(generator, document.time(), monitor));
        if (made.model().isEmpty()) {
            monitor.warn("the distance is above 0 throughout the box, so no cell was filled");
            return document;
        }
        if (call.get(INTO) == Into.ERASE) {
            Mask cells = Mask.filledIn(placed(document, made.model(), monitor), monitor);
            return ActiveModel.change(document, monitor, model -> VoxelEdits.erase(model, cells, monitor));
        }
        Palette palette = document.palette()
                .plus(made.palette().entries().stream()
                        .filter(entry -> document.palette().find(entry).isEmpty())
                        .toList());
        int[] numbers = made.palette().entries().stream()
                .mapToInt(entry -> palette.find(entry).orElseThrow())
                .toArray();
        VoxelModel voxels = VoxelEdits.renumber(made.model(), entry -> numbers[entry - 1], monitor);
        return call.get(INTO) == Into.NEW
                ? ActiveModel.add(document.withPalette(palette), generator.name(), voxels)
                : ActiveModel.change(
                        ActiveModel.ensure(document.withPalette(palette)),
                        monitor,
                        model -> VoxelEdits.overlay(model, placed(document, voxels, monitor), monitor));
    }

    /** Repeated in the mirrors and held to the slice, as a shape is. */
    private static VoxelModel placed(Document document, VoxelModel voxels, Monitor monitor) {
        VoxelModel all = Symmetry.images(document.aids()).stream()
                .map(mirror -> VoxelTransforms.apply(voxels, mirror, monitor))
                .reduce((top, below) -> VoxelEdits.overlay(below, top, monitor))
                .orElseThrow();
        return Slice.kept(document.aids())
                .map(kept -> VoxelEdits.crop(all, kept, monitor))
                .orElse(all);
    }

    private static Shader generatorOf(Document document, Call call) {
        if (call.find(FILE).isPresent() == call.find(GENERATOR).isPresent()) {
            throw new FacetException("give either 'shader', a file, or 'generator', a name");
        }
        return call.find(FILE)
                .map(file -> Shader.ofFile(UserFiles.stem(file), file, Optional.of(Role.GENERATOR), call.monitor()))
                .orElseGet(() -> document.shaders().get(call.get(GENERATOR), Role.GENERATOR));
    }

    private static Shader tuned(Shader generator, Call call) {
        ParamValues own = generator.settings();
        ParamValues uniforms = generator.uniforms();
        Invocation given =
                Invocation.parse("values " + call.find(VALUES).orElse("")).orElseThrow();
        for (Map.Entry<String, String> value : given.arguments().entrySet()) {
            Param<?> param = uniforms.schema().param(value.getKey());
            try {
                uniforms = uniforms.withText(param, value.getValue());
            } catch (FacetException e) {
                throw e.at(param.key());
            }
        }
        return generator
                .withUniforms(uniforms)
                .withSettings(own.with(Generation.FROM, call.find(FROM).orElse(own.get(Generation.FROM)))
                        .with(Generation.TO, call.find(TO).orElse(own.get(Generation.TO)))
                        .with(Generation.COLORS, call.find(COLORS).orElse(own.get(Generation.COLORS))));
    }
}
