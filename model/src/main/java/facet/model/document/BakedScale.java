package facet.model.document;

import facet.model.base.FacetException;
import facet.model.base.Monitor;
import facet.model.math.Vec3;
import facet.model.mesh.Geometry;
import facet.model.mesh.primitive.PrimitiveLengths;
import facet.model.mesh.primitive.PrimitiveUvs;
import facet.model.mesh.rig.Channel;
import facet.model.mesh.rig.Clip;
import facet.model.mesh.rig.Skeleton;
import facet.model.param.NumberType;
import facet.model.param.ParamValues;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.IntStream;
import org.joml.Matrix4d;
import org.joml.Matrix4dc;
import org.joml.Vector3d;

/** Makes meshes larger or smaller in their own numbers, so that no object needs a scale for it. */
public final class BakedScale {
    private final double factor;
    private final Monitor monitor;
    private final Map<Geometry, Geometry> geometries = new HashMap<>();
    private final Map<Rig, Rig> rigs = new HashMap<>();

    public BakedScale(double factor, Monitor monitor) {
        if (!(factor > 0 && Double.isFinite(factor))) {
            throw new FacetException("a scale to bake must be a number above 0");
        }
        this.factor = factor;
        this.monitor = monitor;
    }

    /** Multiplies vertices, positions, joints and keys, in a node and all below it. Voxels are left as they are. */
    public SceneNode apply(SceneNode node) {
        return Keyframes.throughout(inPlace(node), this::moved);
    }

    /** The same, but the node itself stays where it is. */
    public SceneNode inPlace(SceneNode node) {
        monitor.progress(0);
        return Keyframes.throughout(node, this::grown)
                .withChildren(node.children().stream().map(this::apply).toList());
    }

    private SceneNode moved(SceneNode node) {
        return node.withPosition(node.get(SceneNode.POSITION).times(factor), monitor);
    }

    private SceneNode grown(SceneNode node) {
        SceneNode scaled = node.mesh().map(this::mesh).map(node::withComponent).orElse(node);
        scaled = node.rig()
                .map(rig -> rigs.computeIfAbsent(rig, this::rig))
                .map(scaled::withComponent)
                .orElse(scaled);
        scaled = node.component(PivotPoint.class).isEmpty()
                ? scaled
                : scaled.withComponent(new PivotPoint(PivotPoint.SCHEMA
                        .defaults()
                        .with(PivotPoint.AT, node.pivot().times(factor))));
        NumberType range = BoneOffsets.TRANSLATION.type().range().orElseThrow();
        Map<String, ParamValues> bones = new HashMap<>(BoneOffsets.of(node).bones());
        bones.replaceAll((bone, values) -> values.with(
                BoneOffsets.TRANSLATION,
                Vec3.ofAxes(axis ->
                        range.clamp(factor * values.get(BoneOffsets.TRANSLATION).get(axis)))));
        return new BoneOffsets(bones).on(scaled);
    }

    private MeshInstance mesh(MeshInstance mesh) {
        return mesh.recipe()
                .map(recipe -> MeshInstance.of(
                        PrimitiveUvs.scaled(PrimitiveLengths.scaled(recipe, Vec3.ONE.times(factor)), factor),
                        mesh.material()))
                .orElseGet(() ->
                        MeshInstance.of(geometries.computeIfAbsent(mesh.geometry(), this::geometry), mesh.material()));
    }

    private Geometry geometry(Geometry old) {
        float[] positions = new float[3 * old.vertexCount()];
        float[] normals = new float[positions.length];
        old.positions().get(positions);
        old.normals().get(normals);
        IntStream.range(0, positions.length).forEach(at -> positions[at] = (float) (positions[at] * factor));
        Geometry.Parts parts = old.withPositions(positions).normals(normals);
        old.attributes().forEach((name, numbers) -> {
            if (name.endsWith("POSITION")) {
                IntStream.range(0, numbers.length).forEach(at -> numbers[at] = (float) (numbers[at] * factor));
            }
            parts.attribute(name, numbers);
        });
        return parts.build();
    }

    private Rig rig(Rig old) {
        return new Rig(
                new Skeleton(old.skeleton().joints().stream()
                        .map(joint -> new Skeleton.Joint(
                                joint.name(), joint.parent(), matrix(joint.rest()), matrix(joint.inverseBind())))
                        .toList()),
                old.clips().stream()
                        .map(clip -> new Clip(
                                clip.name(),
                                clip.channels().stream().map(this::channel).toList()))
                        .toList());
    }

    private Channel channel(Channel old) {
        double[] values = old.values().toArray();
        for (int at = 0; at < values.length; at++) {
            boolean isLength = old.part() == Channel.Part.TRANSLATION
                    || (old.part() == Channel.Part.MATRIX && at % 16 >= 12 && at % 16 <= 14);
            values[at] *= isLength ? factor : 1;
        }
        return new Channel(old.joint(), old.part(), old.blend(), old.times().toArray(), values);
    }

    private Matrix4d matrix(Matrix4dc old) {
        return new Matrix4d(old)
                .setTranslation(old.getTranslation(new Vector3d()).mul(factor));
    }
}
