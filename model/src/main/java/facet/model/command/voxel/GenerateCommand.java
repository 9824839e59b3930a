package facet.model.command.voxel;

import facet.model.base.FacetException;
import facet.model.base.Monitor;
import facet.model.base.UserFiles;
import facet.model.command.Arguments;
import facet.model.command.Call;
import facet.model.command.Command;
import facet.model.document.Document;
import facet.model.document.aid.Slice;
import facet.model.document.aid.Symmetry;
import facet.model.document.voxelize.PalettedVoxels;
import facet.model.history.Invocation;
import facet.model.math.Cell;
import facet.model.param.CellType;
import facet.model.param.FileType;
import facet.model.param.Param;
import facet.model.param.Schema;
import facet.model.param.TextType;
import facet.model.shader.GeneratedVoxels;
import facet.model.shader.GeneratorSettings;
import facet.model.shader.Shader;
import facet.model.shader.ShaderRole;
import facet.model.voxel.VoxelModel;
import facet.model.voxel.edit.Mask;
import facet.model.voxel.edit.VoxelEdits;
import facet.model.voxel.edit.VoxelTransforms;
import java.nio.file.Path;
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
    private static final Param<Cell> TO = GeneratorSettings.TO.asOptional();
    private static final Param<Integer> COLORS = GeneratorSettings.COLORS.asOptional();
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
        PalettedVoxels joined = new PalettedVoxels(made.model(), made.palette()).joining(document.palette(), monitor);
        Document colored = document.withPalette(joined.palette());
        return call.get(INTO) == Into.NEW
                ? ActiveModel.add(colored, generator.name(), joined.model())
                : ActiveModel.change(
                        ActiveModel.ensure(colored),
                        monitor,
                        model -> VoxelEdits.overlay(model, placed(document, joined.model(), monitor), monitor));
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
                .map(file ->
                        Shader.ofFile(UserFiles.stem(file), file, Optional.of(ShaderRole.GENERATOR), call.monitor()))
                .orElseGet(() -> document.shaders().get(call.get(GENERATOR), ShaderRole.GENERATOR));
    }

    private static Shader tuned(Shader generator, Call call) {
        Invocation given =
                Invocation.parse("values " + call.find(VALUES).orElse("")).orElseThrow();
        return generator
                .withUniforms(generator.uniforms().withArguments(given.arguments()))
                .withSettings(Arguments.over(generator.settings(), call));
    }
}
