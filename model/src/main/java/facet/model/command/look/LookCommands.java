package facet.model.command.look;

import facet.model.base.FacetException;
import facet.model.base.Labels;
import facet.model.base.Lists;
import facet.model.command.Arguments;
import facet.model.command.Call;
import facet.model.command.Command;
import facet.model.command.scene.NodeCommands;
import facet.model.document.Document;
import facet.model.document.Light;
import facet.model.document.Looks;
import facet.model.document.NodeNames;
import facet.model.document.PosedScene;
import facet.model.document.SceneNode;
import facet.model.document.Selection;
import facet.model.look.SavedLook;
import facet.model.math.Bounds;
import facet.model.math.Vec3;
import facet.model.param.ChoiceType;
import facet.model.param.FileType;
import facet.model.param.Param;
import facet.model.param.ParamValues;
import facet.model.param.Schema;
import facet.model.param.TextType;
import facet.model.param.VectorType;
import java.nio.file.Path;
import java.util.List;

/** Commands on lights and looks. Their values are parameters, for {@code set}. */
public final class LookCommands {
    public static final Param<String> STOCK =
            Param.required("name", new ChoiceType<>(SavedLook.STOCK)).help("One of the looks that ship with Facet");
    public static final Param<Path> FILE =
            Param.required("file", new FileType()).help("A look saved as .json");
    public static final Param<String> NAME =
            Param.optional("name", new TextType(false)).help("What to call it");
    public static final Param<Vec3> POSITION = Param.optional("position", VectorType.POSITION)
            .help("Where it stands; above and before the scene if left out");
    public static final Param<Vec3> TARGET = Param.optional("target", VectorType.POSITION)
            .help("The point that it shines at; the middle of the scene if left out");
    public static final Param<Vec3> AIM =
            Param.required("target", VectorType.POSITION).help("A point in world space");

    /** The light's own parameters, as arguments that may be left out. */
    private static final List<Param<?>> OWN = Light.SCHEMA.params().stream()
            .filter(param -> !param.equals(Light.KIND))
            .<Param<?>>map(Param::asOptional)
            .toList();

    public static final Command USE = Command.edit(
            Schema.of("look.use", "Use look", STOCK),
            "Replaces the sun, the environment and the stock effects by those of a look of Facet's own",
            call -> "Look: " + Labels.label(call.get(STOCK)),
            (document, call) -> Looks.applyStock(document, call.get(STOCK)));
    public static final Command LOAD = Command.edit(
            Schema.of("look.load", "Load look", FILE),
            "Replaces the sun, the environment and the stock effects by those of a saved look",
            (document, call) -> Looks.apply(document, SavedLook.read(call.get(FILE), call.monitor())));
    public static final Command ADD_LIGHT = Command.edit(
            new Schema("add.light", "New light", Lists.concat(List.of(Light.KIND, NAME, POSITION, TARGET), OWN)),
            "Adds a light and makes it active. Unless told otherwise it reaches well past its target, and only a point light casts no shadow",
            LookCommands::addLight);
    public static final Command AIM_AT = Command.edit(
            Schema.of("node.aim", "Aim object", NodeCommands.NODE, AIM),
            "Turns an object, such as a spot light, so that its −Z points at a place",
            (document, call) -> {
                SceneNode node = NodeCommands.unlocked(document, call);
                Vec3 target = call.get(AIM)
                        .asPointIn(PosedScene.parentWorld(document, node.id()).invertAffine());
                if (target.minus(node.get(SceneNode.POSITION)).length() < 1e-9) {
                    throw new FacetException("'" + node.name() + "' stands on its target");
                }
                return document.withNode(aimed(node, target));
            });

    public static final List<Command> ALL = List.of(USE, LOAD, ADD_LIGHT, AIM_AT);

    private LookCommands() {}

    private static Document addLight(Document document, Call call) {
        Bounds stage = PosedScene.of(document).shown().stage();
        Light.Kind kind = call.get(Light.KIND);
        Vec3 target = call.find(TARGET).orElse(stage.center());
        Vec3 usual = stage.center()
                .plus(new Vec3(
                        0.45 * stage.size().x(),
                        0.4 * stage.size().y() + 0.2 * stage.radius(),
                        0.5 * stage.size().z() + 0.1 * stage.radius()));
        Vec3 position = call.find(POSITION)
                .orElse(Vec3.ofAxes(axis -> VectorType.POSITION.component().snap(usual.get(axis))));
        double reach = Math.max(
                Light.SCHEMA.defaults().get(Light.RADIUS),
                Math.ceil(2.2 * position.minus(target).length()));
        ParamValues values = Light.SCHEMA
                .defaults()
                .with(Light.KIND, kind)
                .with(Light.RADIUS, Light.RADIUS.type().range().orElseThrow().clamp(reach))
                .with(Light.SHADOWS, kind != Light.Kind.POINT);
        values = kind == Light.Kind.DIRECTIONAL ? values.with(Light.INTENSITY, 0.8) : values;
        String name = NodeNames.unused(document, call.find(NAME).orElse(Labels.label(kind.name()) + " light"));
        SceneNode node = aimed(
                SceneNode.named(document.nextNodeId(), name, new Light(Arguments.over(values, call)))
                        .with(SceneNode.POSITION, position),
                target);
        return document.withNodes(Lists.append(document.nodes(), node)).withSelection(Selection.on(node.id()));
    }

    /** @param target in the space of the node's parent */
    private static SceneNode aimed(SceneNode node, Vec3 target) {
        return node.with(SceneNode.ROTATION, Light.rotationAlong(target.minus(node.get(SceneNode.POSITION))));
    }
}
