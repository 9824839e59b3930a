package facet.model.document;

import facet.model.base.FacetException;
import facet.model.base.Lists;
import facet.model.base.Monitor;
import facet.model.math.Transform;
import facet.model.math.Vec3;
import facet.model.param.NumberType;
import facet.model.param.Param;
import facet.model.param.ParamValues;
import facet.model.param.Schema;
import facet.model.param.TextType;
import facet.model.param.VectorType;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntUnaryOperator;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * A node of the document's tree.
 *
 * @param id above 0, unique in its document, and the same after any edit
 */
public record SceneNode(int id, ParamValues values, List<Component> components, List<SceneNode> children) {
    /** The deepest nesting that a file may have. */
    public static final int MAX_DEPTH = 100;

    public static final int NO_LAYER = -1;

    public static final Param<String> NAME =
            Param.of("name", new TextType(false), "Object").help("What the outliner and parameter paths call it");
    public static final Param<Boolean> VISIBLE = Param.bool("visible", true).help("Show it and its children");
    public static final Param<Boolean> LOCKED =
            Param.bool("locked", false).help("Keep tools from changing, moving or deleting it and its children");
    public static final Param<Integer> LAYER =
            Param.integer("layer", NO_LAYER, NO_LAYER, 65_535).help("The number of its layer, or -1 for none");
    public static final Param<String> SHADER = Param.of("shader", new TextType(true), "")
            .help("Its material shader; empty for that of its parent, or the stock one");
    public static final Param<Vec3> POSITION = Param.of("position", VectorType.POSITION, Vec3.ZERO)
            .group("Transform")
            .help("Where its pivot stands in its parent, in cells");
    public static final Param<Vec3> ROTATION = Param.of(
                    "rotation",
                    new VectorType(new NumberType(-3600, 3600, 15), List.of("yaw", "pitch", "roll"), true),
                    Vec3.ZERO)
            .label("Yaw, pitch, roll")
            .unit("°")
            .group("Transform")
            .help("Yaw about Y, pitch about X and roll about Z");
    public static final Param<Vec3> SCALE = Param.of(
                    "scale", new VectorType(new NumberType(-1000, 1000, 0.1), VectorType.XYZ, false), Vec3.ONE)
            .group("Transform")
            .help("A negative number mirrors");

    public static final List<Param<Vec3>> TRANSFORM = List.of(POSITION, ROTATION, SCALE);

    public static final Schema SCHEMA =
            Schema.of("nodes", "Object", NAME, VISIBLE, LOCKED, LAYER, SHADER, POSITION, ROTATION, SCALE);

    public SceneNode {
        // In a fixed order, so that the order in which they were added does not make nodes differ.
        components = components.size() < 2
                ? List.copyOf(components)
                : components.stream()
                        .sorted(Comparator.comparing(each -> each.type().id()))
                        .toList();
        children = List.copyOf(children);
    }

    public static SceneNode named(int id, String name, Component... components) {
        return new SceneNode(id, SCHEMA.defaults().with(NAME, name), List.of(components), List.of());
    }

    public String name() {
        return get(NAME);
    }

    public <T> T get(Param<T> param) {
        return values.get(param);
    }

    /** Takes its own space to its parent's. */
    public Transform transform() {
        return pivotTransform().about(pivot().times(-1));
    }

    /** Its position, rotation and scale, which place its pivot. */
    public Transform pivotTransform() {
        return new Transform(get(POSITION), get(ROTATION), get(SCALE));
    }

    /** In its own space. */
    public Vec3 pivot() {
        return component(PivotPoint.class)
                .map(own -> own.values().get(PivotPoint.AT))
                .orElse(Vec3.ZERO);
    }

    public <T extends Component> Optional<T> component(Class<T> kind) {
        for (Component each : components) {
            if (kind.isInstance(each)) {
                return Optional.of(kind.cast(each));
            }
        }
        return Optional.empty();
    }

    public Optional<VoxelInstance> voxels() {
        return component(VoxelInstance.class);
    }

    public Optional<Light> light() {
        return component(Light.class);
    }

    public Optional<MeshInstance> mesh() {
        return component(MeshInstance.class);
    }

    public Optional<Rig> rig() {
        return component(Rig.class);
    }

    public Optional<CameraLens> camera() {
        return component(CameraLens.class);
    }

    /** Whether it does nothing but hold and move its children. */
    public boolean isOnlyGroup() {
        return without(ForeignData.class).without(PivotPoint.class).components.stream()
                .allMatch(
                        each -> each instanceof ClipKeys clips && clips.others().isEmpty());
    }

    /** Whether it gives light and holds nothing that could be drawn. */
    public boolean isOnlyLight() {
        return light().isPresent() && voxels().isEmpty() && mesh().isEmpty() && children.isEmpty();
    }

    public boolean isReference() {
        return component(Reference.class).isPresent();
    }

    /** Whether it or any node below it has voxels. */
    public boolean holdsVoxels() {
        return subtree().anyMatch(node -> node.voxels().isPresent());
    }

    /** This node and all below it, parents first. */
    public Stream<SceneNode> subtree() {
        return children.isEmpty()
                ? Stream.of(this)
                : Stream.concat(Stream.of(this), children.stream().flatMap(SceneNode::subtree));
    }

    /** The ids of some nodes and of all below them. */
    public static Set<Integer> idsWithin(List<SceneNode> nodes) {
        return nodes.stream().flatMap(SceneNode::subtree).map(SceneNode::id).collect(Collectors.toSet());
    }

    /** Changes these nodes and all below them, children first. */
    public static List<SceneNode> mapAll(List<SceneNode> nodes, UnaryOperator<SceneNode> change) {
        return nodes.stream()
                .map(node -> change.apply(node.withChildren(mapAll(node.children(), change))))
                .toList();
    }

    public <T> SceneNode with(Param<T> param, T value) {
        return withValues(values.with(param, value));
    }

    public SceneNode withValues(ParamValues changed) {
        return new SceneNode(id, changed, components, children);
    }

    public SceneNode withComponents(List<Component> changed) {
        return new SceneNode(id, values, changed, children);
    }

    /** With other model ids in its voxels' frames, and at the first frame. */
    public SceneNode withModelIds(IntUnaryOperator change) {
        return voxels().map(voxels -> withComponent(new VoxelInstance(voxels.frames().stream()
                        .map(frame -> new VoxelInstance.Frame(frame.number(), change.applyAsInt(frame.model())))
                        .toList())))
                .orElse(this);
    }

    /** Replaces the component of the same kind. */
    public SceneNode withComponent(Component changed) {
        return withComponents(components.stream()
                .map(each -> changed.getClass().isInstance(each) ? changed : each)
                .toList());
    }

    /** Adds a component, in place of any of the same kind. */
    public SceneNode plus(Component added) {
        return components.contains(added)
                ? this
                : withComponents(Lists.append(without(added.getClass()).components, added));
    }

    public SceneNode without(Class<? extends Component> kind) {
        return component(kind).isEmpty()
                ? this
                : withComponents(components.stream()
                        .filter(each -> !kind.isInstance(each))
                        .toList());
    }

    /** Whether any of its components is of a kind that has a trait. */
    public boolean has(ComponentType.Trait trait) {
        for (Component each : components) {
            if (each.type().is(trait)) {
                return true;
            }
        }
        return false;
    }

    /** The component whose icon stands for it: of those that have one, that of the type which was registered first. */
    public Optional<Component> leading() {
        Stream<Component> shown =
                components.stream().filter(each -> !each.icon().isEmpty());
        return shown.min(Comparator.comparingInt(each -> ComponentType.all().indexOf(each.type())));
    }

    /** Whether all that it shows lies over the picture, so that its place in the world means nothing. */
    public boolean isOnScreenOnly() {
        return has(ComponentType.Trait.ON_SCREEN) && children.isEmpty() && voxels().isEmpty() && mesh().isEmpty();
    }

    public SceneNode withTransform(Transform transform) {
        return withPivotTransform(transform.about(pivot()));
    }

    private SceneNode withPivotTransform(Transform transform) {
        return with(POSITION, transform.position())
                .with(ROTATION, transform.rotation())
                .with(SCALE, transform.scale());
    }

    /** Keeps a transform that a file or a calculation gave within the ranges that can be saved, and says if it had to. */
    public SceneNode withTransform(Transform wanted, Monitor monitor) {
        return withPivotTransform(wanted.about(pivot()), monitor);
    }

    /** The same, for its position, rotation and scale themselves. */
    public SceneNode withPivotTransform(Transform wanted, Monitor monitor) {
        NumberType reach = VectorType.POSITION.component();
        NumberType scales = SCALE.type().range().orElseThrow();
        Transform held = new Transform(
                Vec3.ofAxes(axis -> reach.clamp(wanted.position().get(axis))),
                wanted.rotation(),
                Vec3.ofAxes(axis -> Math.copySign(
                        Math.max(1e-6, scales.clamp(Math.abs(wanted.scale().get(axis)))),
                        wanted.scale().get(axis))));
        if (!Double.isFinite(
                held.position().plus(held.rotation()).plus(held.scale()).length())) {
            throw new FacetException("the transform of '" + name() + "' holds a number that is not finite");
        }
        if (!held.equals(wanted)) {
            monitor.warn("the position or scale of '" + name() + "' was brought within its range");
        }
        return withPivotTransform(held);
    }

    /** Moves it, as far as a position's range allows. */
    public SceneNode withPosition(Vec3 wanted, Monitor monitor) {
        return withPivotTransform(new Transform(wanted, get(ROTATION), get(SCALE)), monitor);
    }

    public SceneNode withChildren(List<SceneNode> changed) {
        return changed.equals(children) ? this : new SceneNode(id, values, components, changed);
    }
}
