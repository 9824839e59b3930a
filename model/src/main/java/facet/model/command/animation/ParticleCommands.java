package facet.model.command.animation;

import facet.model.animation.particle.Appearance;
import facet.model.animation.particle.Emitter;
import facet.model.animation.particle.EmitterPreset;
import facet.model.animation.particle.MarkerSprite;
import facet.model.animation.particle.ParticleShape;
import facet.model.animation.particle.Sprite;
import facet.model.base.FacetException;
import facet.model.base.Labels;
import facet.model.base.Lists;
import facet.model.command.Arguments;
import facet.model.command.Call;
import facet.model.command.Command;
import facet.model.command.scene.MeshCommands;
import facet.model.command.scene.NodeCommands;
import facet.model.document.Component;
import facet.model.document.Document;
import facet.model.document.NodeNames;
import facet.model.document.NodeTree;
import facet.model.document.PosedScene;
import facet.model.document.SceneNode;
import facet.model.document.Selection;
import facet.model.math.Bounds;
import facet.model.math.Transform;
import facet.model.math.Vec3;
import facet.model.param.FileType;
import facet.model.param.Param;
import facet.model.param.ParamValues;
import facet.model.param.Schema;
import facet.model.param.TextType;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.joml.Matrix4d;
import org.joml.Vector3d;

/** Commands that add emitters and sprites. Each takes any parameter of what it adds. */
public final class ParticleCommands {
    public static final Param<String> NAME =
            Param.optional("name", new TextType(false)).help("What to call it");
    public static final Param<MarkerSprite> KIND =
            Param.choice("kind", MarkerSprite.HEALTH).help("Which marker");
    private static final Param<Path> PICTURE =
            Param.optional(Appearance.PICTURE.key(), new FileType()).help(Appearance.PICTURE.help());
    private static final List<Param<?>> PLACE = List.of(NAME, SceneNode.POSITION, SceneNode.ROTATION, SceneNode.SCALE);

    public static final Command EMITTER = Command.edit(
            schema("add.emitter", "Add emitter", PLACE, Emitter.SCHEMA),
            "Adds an emitter of bursts, whose parameters stay editable as nodes.NAME.emitter.KEY, and selects it",
            (document, call) -> addEmitter(document, call, Emitter::of, ""));
    public static final Command GPU_EMITTER = Command.edit(
            schema("add.gpuEmitter", "Add GPU emitter", PLACE, Emitter.GPU_SCHEMA),
            "Adds an emitter of up to a million particles, whose parameters stay editable as nodes.NAME.emitter.KEY, and selects it",
            (document, call) -> addEmitter(document, call, Emitter::onGpu, " stream"));
    public static final Command SPRITE = Command.edit(
            schema("add.sprite", "Add sprite", PLACE, Sprite.SCHEMA),
            "Adds a flat shape or a billboard, whose parameters stay editable as nodes.NAME.sprite.KEY, and selects it",
            ParticleCommands::addSprite);
    public static final Command MARKER = Command.edit(
            schema("add.marker", "Add marker", List.of(KIND, NodeCommands.NODE, NAME), Sprite.SCHEMA),
            "Adds a sprite that fits an object and follows it as its child, and selects it",
            ParticleCommands::addMarker);

    public static final List<Command> ALL = List.of(EMITTER, GPU_EMITTER, SPRITE, MARKER);

    private ParticleCommands() {}

    private static Document addEmitter(
            Document document, Call call, Function<EmitterPreset, Emitter> start, String suffix) {
        EmitterPreset preset = given(call, Emitter.PRESET).orElse(EmitterPreset.SPARK);
        return add(
                document,
                call,
                titleOf(preset) + suffix,
                new Emitter(withArguments(start.apply(preset).values(), call)));
    }

    private static Document addSprite(Document document, Call call) {
        ParticleShape shape = call.find(PICTURE).isPresent()
                ? ParticleShape.PICTURE
                : given(call, Appearance.SHAPE).orElse(ParticleShape.DISC);
        return add(
                document,
                call,
                shape == ParticleShape.PICTURE ? "Billboard" : titleOf(shape),
                new Sprite(withArguments(Sprite.startFor(shape), call)));
    }

    private static Document addMarker(Document document, Call call) {
        SceneNode target = NodeCommands.unlocked(document, call);
        if (NodeTree.of(document).pathTo(target.id()).size() >= SceneNode.MAX_DEPTH) {
            throw new FacetException("'" + target.name() + "' lies too deep in the tree to take a marker");
        }
        Matrix4d world = NodeTree.of(document).worldOf(target.id());
        Bounds box = PosedScene.of(document)
                .under(target)
                .bounds()
                .orElseGet(() -> new Bounds(Vec3.ONE.times(-2), Vec3.ONE.times(2)).transformed(world));
        Vector3d scales = world.getScale(new Vector3d());
        Vec3 middle = box.center().asPointIn(world.invertAffine(new Matrix4d()));
        SceneNode marker = SceneNode.named(
                        document.nextNodeId(),
                        NodeNames.unused(
                                document, call.find(NAME).orElse(call.get(KIND).title())),
                        new Sprite(withArguments(call.get(KIND).fitting(box.size()), call)))
                .withTransform(
                        new Transform(
                                Vec3.ofAxes(axis -> Math.rint(1e4 * middle.get(axis)) / 1e4),
                                Vec3.ZERO,
                                Vec3.ofAxes(axis -> 1 / scales.get(axis))),
                        call.monitor());
        return document.withNode(target.withChildren(Lists.append(target.children(), marker)))
                .withSelection(Selection.on(marker.id()).withObjects(Set.of(marker.id())));
    }

    private static Document add(Document document, Call call, String title, Component component) {
        return MeshCommands.add(
                document,
                SceneNode.named(document.nextNodeId(), call.find(NAME).orElse(title), component)
                        .withTransform(new Transform(
                                call.get(SceneNode.POSITION),
                                call.get(SceneNode.ROTATION),
                                call.get(SceneNode.SCALE))));
    }

    private static String titleOf(Enum<?> choice) {
        return Labels.label(choice.name().toLowerCase(Locale.ROOT));
    }

    private static <T> Optional<T> given(Call call, Param<T> param) {
        return Optional.of(call.values().text(call.values().schema().param(param.key())))
                .filter(text -> !text.isEmpty())
                .map(param.type()::parse);
    }

    private static Appearance withArguments(ParamValues start, Call call) {
        return Appearance.of(Arguments.over(start, call));
    }

    /** What is left out is left to the preset or the shape. */
    private static Schema schema(String id, String title, List<Param<?>> own, Schema added) {
        return new Schema(
                id,
                title,
                Lists.concat(
                        own,
                        added.params().stream()
                                .<Param<?>>map(param -> param.equals(Appearance.PICTURE) ? PICTURE : param.asOptional())
                                .toList()));
    }
}
