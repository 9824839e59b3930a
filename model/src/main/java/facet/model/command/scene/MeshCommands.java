package facet.model.command.scene;

import facet.model.base.FacetException;
import facet.model.base.Lists;
import facet.model.command.Call;
import facet.model.command.Command;
import facet.model.document.BakedScale;
import facet.model.document.Document;
import facet.model.document.MeshInstance;
import facet.model.document.NodeNames;
import facet.model.document.Rig;
import facet.model.document.SceneNode;
import facet.model.document.Selection;
import facet.model.math.Bounds;
import facet.model.math.Transform;
import facet.model.math.Vec3;
import facet.model.mesh.material.Material;
import facet.model.mesh.primitive.Primitive;
import facet.model.mesh.primitive.PrimitiveLengths;
import facet.model.mesh.primitive.Primitives;
import facet.model.mesh.primitive.TestRig;
import facet.model.param.ListType;
import facet.model.param.NumberType;
import facet.model.param.Param;
import facet.model.param.ParamValues;
import facet.model.param.Schema;
import facet.model.param.TextType;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Commands that make mesh objects. */
public final class MeshCommands {
    public static final Param<String> SHAPE = Param.of("shape", new TextType(false), "cube")
            .help("One of " + Primitives.ALL.stream().map(Primitive::name).collect(Collectors.joining(", ")));
    public static final Param<String> NAME =
            Param.optional("name", new TextType(false)).help("What to call it; the shape's name if left out");
    public static final Param<List<Double>> SIZE = Param.optional(
                    "size", new ListType<>(new NumberType(0, 1e5, 1), ","))
            .help("The edges x,y,z of the box that it fills, or one number for the longest");

    /** The keys of all shapes. Each is checked by the shape that is chosen. */
    private static final List<Param<String>> SHAPE_KEYS = Primitives.ALL.stream()
            .flatMap(shape -> shape.schema().params().stream())
            .map(Param::key)
            .distinct()
            .filter(key -> !key.equals(SIZE.key()))
            .map(key -> Param.optional(key, new TextType(false)).help(usersOf(key)))
            .toList();

    public static final Command PRIMITIVE = Command.edit(
            new Schema(
                    "add.primitive",
                    "Add shape",
                    Stream.<Param<?>>concat(
                                    Stream.of(
                                            SHAPE, NAME, SceneNode.POSITION, SceneNode.ROTATION, SIZE, Material.COLOR),
                                    SHAPE_KEYS.stream())
                            .toList()),
            "Adds a mesh whose parameters stay editable as nodes.NAME.shape.KEY, and selects it",
            call -> "Add " + Primitives.schemaOf(call.get(SHAPE)).title(),
            MeshCommands::addPrimitive);

    public static final Param<Double> RIG_HEIGHT =
            Param.number("height", 8, 0.01, 1e4).help("From its base to its top");
    public static final Param<Double> RIG_RADIUS =
            Param.number("radius", 0.45, 0.001, 1e4).help("Half its thickness");
    private static final Param<Integer> RINGS =
            Param.integer("rings", 14, 2, 256).help("How many faces go up it");
    private static final Param<Integer> SEGMENTS =
            Param.integer("segments", 24, 3, 256).help("How many faces go round it");
    private static final Param<Double> FACTOR =
            Param.of("factor", new NumberType(1e-4, 1e5, 0.1), 2.0).help("What every length is multiplied by");

    public static final Command TEST_RIG = Command.edit(
            Schema.of("add.testRig", "Test rig", NAME, SceneNode.POSITION, RIG_HEIGHT, RIG_RADIUS, RINGS, SEGMENTS),
            "Adds an open cylinder that two joints bend, for trying out skinning",
            MeshCommands::addTestRig);

    public static final Command BAKE_SCALE = Command.edit(
            Schema.of("mesh.bakeScale", "Bake scale", NodeCommands.NODE, FACTOR),
            "Resizes the meshes, joints and clips of an object in their own numbers, and leaves its scale alone",
            MeshCommands::bakeScale);

    public static final List<Command> ALL =
            Lists.concat(List.of(PRIMITIVE, TEST_RIG, BAKE_SCALE), VoxelizeCommands.ALL);

    private MeshCommands() {}

    private static Document addPrimitive(Document document, Call call) {
        Primitive shape = Primitives.named(call.get(SHAPE));
        ParamValues recipe = shape.schema().defaults();
        for (Param<String> key : SHAPE_KEYS) {
            Optional<String> text = call.find(key);
            if (text.isPresent()) {
                if (shape.schema().find(key.key()).isEmpty()) {
                    throw new FacetException("the shape '" + shape.name() + "' has no '" + key.key() + "'; it has "
                            + shape.schema().params().stream().map(Param::key).collect(Collectors.joining(", ")));
                }
                recipe = recipe.withArguments(Map.of(key.key(), text.get()));
            }
        }
        Vec3 scale = Vec3.ONE;
        if (call.find(SIZE).isPresent()) {
            Bounds natural = Primitives.build(recipe, call.monitor()).bounds();
            Vec3 size = sizeOf(natural.size(), call.get(SIZE));
            recipe = PrimitiveLengths.scaled(recipe, PrimitiveLengths.factors(natural, size));
            // What the parameters cannot give, as when a sphere is squashed, is left to the object's scale.
            Vec3 rest = PrimitiveLengths.factors(
                    Primitives.build(recipe, call.monitor()).bounds(), size);
            scale = Vec3.ofAxes(axis -> Math.abs(rest.get(axis) - 1) < 1e-4 ? 1 : rest.get(axis));
        }
        Material material = Material.DEFAULT
                .with(Material.COLOR, call.get(Material.COLOR))
                .with(Material.TWO_SIDED, shape.twoSided());
        return add(
                document,
                SceneNode.named(
                                document.nextNodeId(),
                                call.find(NAME).orElse(shape.schema().title()),
                                MeshInstance.of(recipe, material, call.monitor()))
                        .withTransform(
                                new Transform(call.get(SceneNode.POSITION), call.get(SceneNode.ROTATION), scale),
                                call.monitor()));
    }

    private static Document addTestRig(Document document, Call call) {
        TestRig rig = new TestRig(call.get(RIG_HEIGHT), call.get(RIG_RADIUS), call.get(RINGS), call.get(SEGMENTS));
        return add(
                document,
                SceneNode.named(
                                document.nextNodeId(),
                                call.find(NAME).orElse("Test rig"),
                                MeshInstance.of(rig.geometry(), Material.DEFAULT.with(Material.TWO_SIDED, true)),
                                new Rig(rig.skeleton(), List.of()))
                        .with(SceneNode.POSITION, call.get(SceneNode.POSITION)));
    }

    private static Document bakeScale(Document document, Call call) {
        SceneNode node = NodeCommands.unlocked(document, call);
        if (node.holdsVoxels()) {
            throw new FacetException("'" + node.name() + "' holds voxels, which are always one cell wide");
        }
        return document.withNode(new BakedScale(call.get(FACTOR), call.monitor()).inPlace(node));
    }

    /** Puts a node at the end of the tree under a name of its own, and selects it. */
    public static Document add(Document document, SceneNode node) {
        return document.withNodes(Lists.append(
                        document.nodes(), node.with(SceneNode.NAME, NodeNames.unused(document, node.name()))))
                .withSelection(Selection.on(node.id()).withObjects(Set.of(node.id())));
    }

    private static Vec3 sizeOf(Vec3 natural, List<Double> wanted) {
        if (wanted.size() != 1 && wanted.size() != 3) {
            throw new FacetException("size: expected one number, or three as x,y,z");
        }
        Vec3 size = wanted.size() == 3 ? Vec3.ofAxes(wanted::get) : natural.times(wanted.get(0) / natural.largest());
        if (IntStream.range(0, 3).anyMatch(axis -> size.get(axis) == 0 && natural.get(axis) > 0)) {
            throw new FacetException("size: this shape cannot be 0 along an axis");
        }
        return size;
    }

    private static String usersOf(String key) {
        List<String> users = Primitives.ALL.stream()
                .filter(shape -> shape.schema().find(key).isPresent())
                .map(Primitive::name)
                .toList();
        return "Of " + (users.size() == Primitives.ALL.size() ? "any shape" : String.join(", ", users));
    }
}
