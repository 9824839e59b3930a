package facet.model.command.stamp;

import facet.model.base.FacetException;
import facet.model.base.Lists;
import facet.model.base.Monitor;
import facet.model.base.UserFiles;
import facet.model.command.Arguments;
import facet.model.command.Call;
import facet.model.command.Command;
import facet.model.command.voxel.ActiveModel;
import facet.model.document.Document;
import facet.model.document.stamp.Stamp;
import facet.model.document.voxelize.PalettedVoxels;
import facet.model.history.Invocation;
import facet.model.math.Cell;
import facet.model.math.CellBox;
import facet.model.math.GridTransform;
import facet.model.param.CellType;
import facet.model.param.FileType;
import facet.model.param.IntType;
import facet.model.param.Param;
import facet.model.param.Schema;
import facet.model.param.TextType;
import facet.model.shader.GeneratedVoxels;
import facet.model.shader.GeneratorSettings;
import facet.model.shader.Shader;
import facet.model.shader.ShaderRole;
import facet.model.voxel.VoxelModel;
import facet.model.voxel.edit.VoxelTransforms;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/** Fills cells from a distance field. */
public final class GenerateCommand {

    public static final Param<String> GENERATOR = Param.optional("generator", new TextType(false))
            .help("One of the document's generators, or else of the gallery's");

    private static final Param<Path> FILE =
            Param.optional("shader", new FileType()).help("A generator's file, to use in its place");
    private static final Param<Cell> FROM =
            Param.optional("from", CellType.ANY).help("One corner of the box; else the generator's own");
    private static final Param<Cell> TO = GeneratorSettings.TO.asOptional();
    private static final Param<Integer> COLORS = GeneratorSettings.COLORS.asOptional();
    public static final Param<Integer> SIZE = Param.optional("size", new IntType(2, 1024))
            .unit("cells")
            .help("Scales the box about the middle of its base, until its longest side is this long");
    public static final Param<String> VALUES = Param.optional("values", new TextType(true))
            .help("Uniforms for this run, as in values=\"radius=7 seed=2\"");

    public static final Command GENERATE = Command.edit(
            new Schema(
                    "voxel.generate",
                    "Generate voxels",
                    Lists.concat(
                            List.of(GENERATOR, FILE, FROM, TO, SIZE, COLORS, VALUES, Stamping.SETTLE),
                            Stamping.PARAMS)),
            "Fills the cells of a box at whose centres a generator's distance is at most 0. With 'at', sets them down there as a stamp",
            GenerateCommand::generate);

    private GenerateCommand() {}

    private static Document generate(Document document, Call call) {
        Monitor monitor = call.monitor();
        Shader generator = tuned(generatorOf(document, call), call);
        if (call.find(Stamping.AT).isPresent()) {
            return Stamping.stand(document, call, StampSources.ofGenerator(document, generator, monitor));
        }
        GeneratedVoxels made =
                generator.locatingFailures(() -> GeneratedVoxels.of(generator, document.time(), monitor));
        if (made.model().isEmpty()) {
            monitor.warn("the distance is above 0 throughout the box, so no cell was filled");
            return document;
        }
        PalettedVoxels joined = new PalettedVoxels(made.model(), made.palette()).joining(document.palette(), monitor);
        return call.get(Stamping.INTO) == Into.NEW
                ? addObject(document.withPalette(joined.palette()), generator.name(), joined.model(), monitor)
                : Stamping.write(document, call, joined);
    }

    /** An object turns about its origin, so voxels that lie away from that are moved to stand on it, and the object to them. */
    private static Document addObject(Document document, String name, VoxelModel voxels, Monitor monitor) {
        CellBox box = voxels.bounds().orElseThrow();
        boolean near = box.grown(1 + (int) box.size().corner().smallest() / 4).contains(Cell.ORIGIN);
        Cell origin = near ? Cell.ORIGIN : Stamp.middleOfFoot(voxels);
        Document grown = ActiveModel.add(
                document, name, VoxelTransforms.apply(voxels, GridTransform.moving(origin.times(-1)), monitor));
        return grown.withNode(grown.activeNode().orElseThrow().withPosition(origin.corner(), monitor));
    }

    private static Shader generatorOf(Document document, Call call) {
        if (call.find(FILE).isPresent() == call.find(GENERATOR).isPresent()) {
            throw new FacetException("give either 'shader', a file, or 'generator', a name");
        }
        return call.find(FILE)
                .map(file ->
                        Shader.ofFile(UserFiles.stem(file), file, Optional.of(ShaderRole.GENERATOR), call.monitor()))
                .orElseGet(() -> StampSources.generator(document, call.get(GENERATOR)));
    }

    private static Shader tuned(Shader generator, Call call) {
        Invocation given =
                Invocation.parse("values " + call.find(VALUES).orElse("")).orElseThrow();
        Shader tuned = generator
                .withUniforms(generator.uniforms().withArguments(given.arguments()))
                .withSettings(Arguments.over(generator.settings(), call));
        return call.find(SIZE).map(size -> StampSources.resized(tuned, size)).orElse(tuned);
    }
}
