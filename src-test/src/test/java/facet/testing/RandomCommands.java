package facet.testing;

import facet.model.base.FacetException;
import facet.model.base.Lists;
import facet.model.base.Monitor;
import facet.model.base.Picture;
import facet.model.base.UserFiles;
import facet.model.command.Command;
import facet.model.command.Commands;
import facet.model.command.HistoryCommands;
import facet.model.command.animation.KeyCommands;
import facet.model.command.scene.ArrangeCommands;
import facet.model.command.scene.MeshCommands;
import facet.model.command.stamp.ScatterCommand;
import facet.model.command.voxel.VoxelShapes;
import facet.model.document.Document;
import facet.model.document.NamedClip;
import facet.model.document.NodeNames;
import facet.model.document.ParamPaths;
import facet.model.document.ParamScope;
import facet.model.document.SceneCameras;
import facet.model.document.SceneNode;
import facet.model.document.TrackPlace;
import facet.model.format.Formats;
import facet.model.history.Invocation;
import facet.model.math.Cell;
import facet.model.mesh.primitive.Primitive;
import facet.model.mesh.primitive.Primitives;
import facet.model.param.AssetType;
import facet.model.param.CellType;
import facet.model.param.ChoiceType;
import facet.model.param.FileType;
import facet.model.param.IntType;
import facet.model.param.ListType;
import facet.model.param.NamesType;
import facet.model.param.NumberType;
import facet.model.param.NumbersType;
import facet.model.param.Param;
import facet.model.param.ParamType;
import facet.model.param.ReferenceType;
import facet.model.param.Rgb;
import facet.model.param.TextType;
import facet.model.param.VectorType;
import facet.model.play.section.Games;
import facet.model.shader.Gallery;
import facet.model.shader.Shader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Seeded lines for any command. Values come from the declarations, and names from the document that is worked on. */
public final class RandomCommands {
    /** Left out, these make a command take seconds. */
    private static final Set<String> COSTLY = Set.of(
            "add.block size",
            "add.terrain width",
            "add.terrain depth",
            "mesh.voxelize resolution",
            "voxel.generate from",
            "voxel.generate to");

    private static final List<String> NAMES = List.of("A", "B", "A 2", "a.light", "Wall \"騎士\", =#2", " x\\");

    private final Random random;
    private final Path folder;
    private Document document = Document.EMPTY;

    /** @param folder receives the files that lines name */
    public RandomCommands(long seed, Path folder) {
        this.random = new Random(seed);
        this.folder = folder;
        if (!Files.exists(folder.resolve("look.json"))) {
            writeFiles();
        }
    }

    /** Every command once. */
    public List<Command> shuffled() {
        List<Command> all = new ArrayList<>(Commands.all());
        Collections.shuffle(all, random);
        return all;
    }

    /** What must come first for a command to have something to work on, as far as chance seldom brings it about. */
    public static List<Command> leadUpTo(Command command) {
        String id = command.id();
        if (id.startsWith("selection.") || id.matches("select\\.(grow|shrink)")) {
            return Stream.of("select.all", "selection.copy").map(Commands::find).toList();
        }

        if (id.matches("clip\\.(choose|mirror)|pose\\.(copy|mirror|reset|keep)")) {
            return Stream.of("clip.add", "node.rotate", "pose.key")
                    .map(Commands::find)
                    .toList();
        }
        if (id.equals("node.paste")) {
            return List.of(Commands.find("node.copy"));
        }
        if (id.equals("shader.dropPart")) {
            return Stream.of("shader.new", "shader.source", "shader.source", "shader.source")
                    .map(Commands::find)
                    .toList();
        }
        return Commands.all().stream()
                .filter(other -> id.endsWith(".delete") && other.id().equals(id.replace(".delete", ".set")))
                .toList();
    }

    /** Selects an object that suits a command, or any if the document has none. */
    public Invocation choosing(Command command, Document current) {
        Predicate<SceneNode> suits = switch (groupOf(command.id())) {
            case "voxel", "select", "selection", "frame" ->
                node -> node.voxels().isPresent();
            case "pattern", "action" ->
                node -> node.rig().filter(rig -> !rig.clips().isEmpty()).isPresent();
            case "rig", "machine", "state", "transition", "variable" ->
                node -> node.rig().isPresent();
            case "mesh" -> node -> node.mesh().isPresent();
            case "camera" -> node -> node.camera().isPresent();
            default -> node -> false;
        };
        List<SceneNode> suitable = current.allNodes().filter(suits).toList();
        return suitable.isEmpty()
                ? line(ArrangeCommands.SELECT, current)
                : Invocation.activate(current, pick(suitable).id());
    }

    /** It may be refused. */
    public Invocation line(Command command, Document current) {
        document = current;
        if (command.equals(HistoryCommands.SET)) {
            Map.Entry<String, Param<?>> any = anyParameter();
            return command.line().with(any.getKey(), value(Invocation.SET, any.getValue()));
        }
        Invocation line = command.line();
        List<Param<?>> params = command.schema().params();
        if (command.equals(ScatterCommand.SCATTER)) {
            line = line.with(ScatterCommand.GENERATORS, List.of("rock"))
                    .with(ScatterCommand.SCALE, 0.1)
                    .with("count", "3");
            params = params.subList(params.indexOf(ScatterCommand.AT), params.indexOf(ScatterCommand.SCALE));
        }
        if (command.equals(MeshCommands.PRIMITIVE)) {
            Primitive shape = pick(Primitives.ALL);
            line = line.with(MeshCommands.SHAPE, shape.name());
            params = Lists.concat(params.subList(1, 6), shape.schema().params());
        }
        for (Param<?> param : params) {
            if (param.required()
                    || COSTLY.contains(command.id() + " " + param.key())
                    || random.nextDouble() < Math.min(0.5, 3.0 / params.size())) {
                line = line.with(param.key(), value(command.id(), param));
            }
        }
        return line;
    }

    private String value(String command, Param<?> param) {
        ParamType<?> type = param.type();
        if (type instanceof FileType) {
            return folder.resolve(fileFor(command)).toString();
        }
        if (type instanceof NamesType names) {
            return names.format(Stream.generate(() -> text(command, param.key()))
                    .limit(1 + random.nextInt(3))
                    .toList());
        }
        if (command.equals("pattern.set") && type instanceof IntType && random.nextInt(4) > 0) {
            return param.key().equals("toKey") ? "1" : "0";
        }
        if (param.equals(KeyCommands.HANDLES)) {
            return "0.3,0,0.4," + random.nextInt(3);
        }
        if (param.equals(VoxelShapes.OUTLINE)) {
            return "-1,-1,1,-0.5,0,1";
        }
        if (param.equals(VoxelShapes.CLIP)) {
            return "0.2,0,0,0,0,0.2,0,0,0,0,-0.01,0,0,0,0,1";
        }
        return type instanceof TextType ? text(command, param.key()) : value(type);
    }

    private String value(ParamType<?> type) {
        if (type instanceof ChoiceType<?> choice) {
            return pick(choice.names());
        }
        if (type instanceof IntType whole) {
            return Integer.toString(Math.max(whole.min(), -2) + random.nextInt(5));
        }
        if (type instanceof NumberType range) {
            return NumberType.spell(
                    random.nextInt(12) == 0
                            ? pick(List.of(range.min(), range.max()))
                            : range.clamp(random.nextInt(-8, 24) / pick(List.of(4.0, 30.0))));
        }
        if (type instanceof CellType cell) {
            return Cell.ofAxes(axis -> random.nextInt(Math.max(cell.min(), -3), 5))
                    .toString();
        }
        if (type instanceof VectorType vector) {
            return several(vector.component(), 3, ",");
        }
        if (type instanceof NumbersType numbers) {
            return several(numbers.component(), numbers.size(), ",");
        }
        if (type instanceof ListType<?> list) {
            return several(list.item(), 1 + random.nextInt(3), list.separator());
        }
        if (type instanceof ReferenceType reference) {
            return pick(ParamPaths.names(document, reference));
        }
        if (type instanceof AssetType asset) {
            return pick("", LookFiles.sample(asset.extension()).toString());
        }
        return switch (type.name()) {
            case "bool" -> pick("true", "false");
            case "color" -> new Rgb(random.nextInt()).toString();
            case "rgba" -> new Rgb(random.nextInt()) + "80";
            case "curve" -> "0,0.2;0.5,0.9;1,1";
            case "image" -> pick("", folder.resolve("picture.png").toString());
            case "text" -> pick("", "# One\r\n{score}", "yes = Yes\nno", pick(NAMES));
            default -> pick("0", "1", "2");
        };
    }

    private String text(String command, String key) {
        String group = groupOf(command);
        return switch (key) {
            case "node", "nodes", "active", "parent", "before", "with" ->
                pick(NodeNames.of(document).keySet());
            case "shader", "generator" -> pick(shaders().map(Shader::name).toList());
            case "part" ->
                pick(shaders()
                        .flatMap(each -> each.code().texts().keySet().stream().sorted())
                        .toList());
            case "preset", "left", "right" ->
                pick(Stream.concat(Stream.of("B"), shaders().flatMap(each -> each.presets().keySet().stream()))
                        .toList());
            case "template" -> pick(Gallery.ALL).id();
            case "path" -> group.equals("item") ? itemPath() : group.equals("key") ? keyPath() : "position.y";
            case "keys" -> keyPath() + pick("", "@0", "@0..2");
            case "value" -> pick("1", "0.5", "1,2,3", "true", "#102030");
            case "values" -> pick("", "seed=2");
            case "id" -> pick("A", "B", "C");
            case "from", "to", "state", "action", "patterns" -> pick("A", "B");
            case "clip" -> group.equals("pose") ? pick(clips()) : pick("", "wave");
            case "plays" -> pick("default", "rest", "machine", "clip:wave", "pattern:A", "action:A");
            case "bone" -> pick("root", "child");
            case "condition" -> pick("A > 0.5 && !finished", "finished");
            default ->
                command.equals("clip.choose")
                        ? pick(clips())
                        : command.equals("camera.use")
                                ? pick(Lists.append(
                                        List.copyOf(SceneCameras.of(document).keySet()), "iso"))
                                : pick(NAMES);
        };
    }

    private List<String> clips() {
        return document.timeline().clips().stream().map(NamedClip::name).toList();
    }

    private static String groupOf(String command) {
        return command.replaceFirst("\\..*", "");
    }

    private Stream<Shader> shaders() {
        return document.shaders().all().stream();
    }

    private String itemPath() {
        return pick(Games.of(document).items().stream()
                .flatMap(item -> Stream.concat(
                        Stream.of(item.path()),
                        IntStream.range(0, item.rows().size()).mapToObj(item::pathOfRow)))
                .toList());
    }

    private String keyPath() {
        return random.nextInt(3) == 0
                ? anyParameter().getKey()
                : pick(TrackPlace.all(document).keySet().stream()
                        .map(place -> place.whole(document))
                        .toList());
    }

    /** The palette's many entries count as three. */
    private Map.Entry<String, Param<?>> anyParameter() {
        ParamScope scope = pick(ParamPaths.scopes(document)
                .filter(each -> !each.values().schema().params().isEmpty())
                .filter(each -> !each.path().matches("palette\\.([4-9]|\\d\\d+)"))
                .toList());
        Param<?> param = pick(scope.values().schema().params());
        return Map.entry(scope.pathOf(param), param);
    }

    private String fileFor(String command) {
        return switch (command) {
            case "import.model", "import.place", "node.replace", "voxel.stamp", "add.reference" ->
                pick("model.facet", "model.vox", "model.glb");
            case "shader.add", "shader.link" -> pick("material.frag", "effect.frag", "generator.frag");
            case "voxel.generate" -> "generator.frag";
            case "look.load" -> "look.json";
            case "palette.load" -> "colours.hex";
            case "sound.import" -> "sound.mp3";
            default -> "picture.png";
        };
    }

    private void writeFiles() {
        Document model = Scripts.document("add.block size=2,3,2 color=#123456", "frame.add", "add.testRig rings=2");
        Stream.of("facet", "vox", "glb")
                .forEach(extension -> Formats.write(model, folder.resolve("model." + extension), Monitor.NONE));
        Stream.of("material", "effect", "generator")
                .forEach(id -> UserFiles.writeText(
                        folder.resolve(id + ".frag"),
                        Gallery.get(id).copyAs(id).mainFile().text()));
        UserFiles.write(
                folder.resolve("picture.png"), new Picture(2, 2, new int[] {-1, 0, -256, 0xff204080})::writePng);
        UserFiles.writeText(folder.resolve("colours.hex"), "ff0000\n00ff00\n");
        UserFiles.write(folder.resolve("sound.mp3"), out -> Files.copy(Project.resource("sound/mono.mp3"), out));
        UserFiles.write(folder.resolve("look.json"), out -> Files.copy(Project.resource("samples/look-1.json"), out));
    }

    private String several(ParamType<?> type, int count, String separator) {
        return Stream.generate(() -> value(type)).limit(count).collect(Collectors.joining(separator));
    }

    private String pick(String... options) {
        return pick(List.of(options));
    }

    private String pick(Set<String> options) {
        return pick(List.copyOf(options));
    }

    private <T> T pick(List<T> options) {
        if (options.isEmpty()) {
            throw new FacetException("the document has nothing for the command to work on");
        }
        return options.get(random.nextInt(options.size()));
    }
}
