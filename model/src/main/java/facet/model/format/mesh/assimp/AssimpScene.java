package facet.model.format.mesh.assimp;

import static java.util.Objects.requireNonNull;

import facet.model.base.FacetException;
import facet.model.base.Monitor;
import facet.model.document.CameraLens;
import facet.model.document.ForeignData;
import facet.model.document.Light;
import facet.model.format.mesh.source.ImportSanitiser;
import facet.model.format.mesh.source.Influences;
import facet.model.format.mesh.source.SourceFormat;
import facet.model.format.mesh.source.SourceLight;
import facet.model.format.mesh.source.SourceScene;
import facet.model.math.Vec3;
import facet.model.mesh.Geometry;
import facet.model.mesh.material.Material;
import facet.model.mesh.rig.Channel;
import facet.model.param.Rgb;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.joml.Matrix4d;
import org.joml.Matrix4dc;

/** Turns what Assimp read into a {@link SourceScene}. */
final class AssimpScene {
    private static final int SUN = 1;
    private static final int POINT = 2;
    private static final int SPOT = 3;

    private final AssimpData copied;
    private final AssimpDialect dialect;
    private final int uvSet;
    private final Monitor monitor;
    private final Map<String, Integer> nodesByName = new HashMap<>();

    AssimpScene(AssimpData copied, AssimpDialect dialect, int uvSet, Monitor monitor) {
        this.dialect = dialect;
        this.copied = copied;
        this.uvSet = uvSet;
        this.monitor = monitor;
        IntStream.range(0, copied.nodes.size())
                .forEach(
                        index -> nodesByName.putIfAbsent(copied.nodes.get(index).name(), index));
    }

    /** @param names gives what to call a node, for the name by which Assimp knows it */
    SourceScene scene(AssimpMaterials materials, UnaryOperator<String> names) {
        if (copied.thinFaces > 0) {
            monitor.warn("points and lines were left out");
        }
        List<Optional<SourceScene.Piece>> pieces = new ArrayList<>();
        for (AssimpData.Mesh mesh : copied.meshes) {
            monitor.progress((double) pieces.size() / copied.meshes.size());
            pieces.add(mesh.triangles.length == 0 ? Optional.empty() : Optional.of(pieceOf(mesh, materials)));
        }
        List<SourceScene.Node> nodes = new ArrayList<>();
        for (AssimpData.Node node : copied.nodes) {

            nodes.add(new SourceScene.Node(
                    nodes.isEmpty() ? "" : names.apply(node.name()),
                    nodes.isEmpty() ? inMetres(matrixOf(node.matrix())) : matrixOf(node.matrix()),
                    node.children(),
                    Arrays.stream(node.meshes())
                            .boxed()
                            .flatMap(mesh -> pieces.get(mesh).stream())
                            .toList(),
                    Optional.ofNullable(copied.lights.get(node.name())).flatMap(this::lightOf),
                    Optional.ofNullable(copied.cameras.get(node.name())).map(this::lensOf),
                    ForeignData.NONE));
        }
        // Assimp's root holds the turn to Y up and the unit. Without those, it is no object of the file's.
        SourceScene.Node root = nodes.get(0);
        boolean bare = root.pieces().isEmpty() && root.local().equals(new Matrix4d(), 0);
        return new SourceScene(nodes, bare ? root.children() : List.of(0), animations());
    }

    /** Assimp's root holds Collada's unit, but not that of FBX. */
    private Matrix4dc inMetres(Matrix4dc root) {
        double metres = Double.parseDouble(Float.toString(copied.centimetres)) / 100;
        return dialect == AssimpDialect.FBX && metres > 0 ? root.scaleLocal(metres, new Matrix4d()) : root;
    }

    private SourceScene.Piece pieceOf(AssimpData.Mesh mesh, AssimpMaterials materials) {
        if (mesh.morphs) {
            monitor.warn("morph targets were left out");
        }
        List<Integer> named = materials.uvSetsOf(mesh.surface);
        Geometry.Parts parts = Geometry.of(mesh.positions, mesh.triangles)
                .loops(mesh.loops)
                .uvs(uvsOf(mesh, uvSet != SourceFormat.OWN_UV_SET ? uvSet : named.isEmpty() ? 0 : named.get(0)));
        if (named.size() > 1 && !mesh.uvSets.isEmpty()) {
            parts.attribute(Geometry.SECOND_UVS, uvsOf(mesh, named.get(1)));
        }
        boolean smooth =
                mesh.normals.length > 0 && Arrays.stream(mesh.triangles).allMatch(vertex -> hasNormal(mesh, vertex));
        if (smooth) {
            parts.normals(mesh.normals);
        }
        float[] rgba = mesh.colorSets.isEmpty() ? new float[0] : mesh.colorSets.get(0);
        int[] colors = new int[rgba.length / 4];
        Arrays.setAll(
                colors,
                vertex -> ImportSanitiser.argb(
                        Rgb.ofEncoded(Vec3.ofAxes(channel -> rgba[4 * vertex + channel])), rgba[4 * vertex + 3]));
        parts.colors(colors);
        Optional<SourceScene.Skin> skin = skinOf(mesh, parts);
        return new SourceScene.Piece(
                materials.nameOf(mesh.surface),
                parts.build(),
                materials.materialOf(mesh.surface, colors.length > 0).with(Material.FLAT, !smooth),
                skin,
                ForeignData.NONE);
    }

    private static boolean hasNormal(AssimpData.Mesh mesh, int vertex) {
        return vertex >= 0
                && vertex < mesh.normals.length / 3
                && Vec3.ofAxes(axis -> mesh.normals[3 * vertex + axis]).length() > 0;
    }

    private float[] uvsOf(AssimpData.Mesh mesh, int set) {
        if (mesh.uvSets.isEmpty()) {
            return new float[0];
        }
        if (set >= mesh.uvSets.size()) {
            monitor.warn("meshes that have no UV set " + set + " took their first");
        } else if (mesh.uvSets.size() > 1) {
            monitor.warn(SourceFormat.SEVERAL_UV_SETS);
        }
        return mesh.uvSets.get(set < mesh.uvSets.size() ? set : 0);
    }

    /** Also gives the geometry its weights. */
    private Optional<SourceScene.Skin> skinOf(AssimpData.Mesh mesh, Geometry.Parts parts) {
        List<AssimpData.Bone> bones = mesh.bones.stream()
                .filter(bone -> nodesByName.containsKey(bone.node()))
                .toList();
        if (bones.size() < mesh.bones.size()) {
            monitor.warn("joints that are not in the scene were left out");
        }
        if (bones.isEmpty()) {
            return Optional.empty();
        }
        Influences influences = new Influences(mesh.positions.length / 3);
        for (int joint = 0; joint < bones.size(); joint++) {
            AssimpData.Bone bone = bones.get(joint);
            for (int i = 0; i < bone.vertices().length; i++) {
                influences.add(bone.vertices()[i], joint, bone.weights()[i]);
            }
        }
        influences.addTo(parts, monitor);
        return Optional.of(new SourceScene.Skin(
                bones.stream()
                        .map(bone -> requireNonNull(nodesByName.get(bone.node())))
                        .toList(),
                bones.stream().map(bone -> matrixOf(bone.inverseBind())).toList()));
    }

    /** Collada keeps each node's keys apart, so they are one movement unless two of them move the same node. */
    private List<SourceScene.Animation> animations() {
        List<AssimpData.Track> tracks = copied.tracks.stream()
                .filter(track -> track.times().length > 0 && nodesByName.containsKey(track.node()))
                .toList();
        boolean one = dialect == AssimpDialect.COLLADA
                && tracks.stream()
                                .map(track -> List.of(track.node(), track.part()))
                                .distinct()
                                .count()
                        == tracks.size();
        Map<Integer, SourceScene.Animation> animations = new TreeMap<>();
        for (AssimpData.Track track : tracks) {
            try {
                Channel channel =
                        new Channel(Channel.OBJECT, track.part(), Channel.Blend.LINEAR, track.times(), track.values());
                animations
                        .computeIfAbsent(
                                one ? 0 : track.animation(),
                                absent -> new SourceScene.Animation(
                                        track.animationName().replaceFirst("^combinedAnim_\\d+$", ""), new HashMap<>()))
                        .channels()
                        .computeIfAbsent(nodesByName.get(track.node()), node -> new ArrayList<>())
                        .add(channel);
            } catch (FacetException e) {
                monitor.warn("keys were left out: " + e.getMessage());
            }
        }
        return List.copyOf(animations.values());
    }

    /** These formats' lights have no unit: a colour of 1 is taken for Facet's intensity of 1. */
    private Optional<SourceLight> lightOf(float[] light) {
        int type = (int) light[0];
        if (type < SUN || type > SPOT) {
            monitor.warn("ambient and area lights were left out");
            return Optional.empty();
        }
        double strength = Math.max(Math.max(1, light[1]), Math.max(light[2], light[3]));
        Light.Kind kind = type == SUN ? Light.Kind.DIRECTIONAL : type == POINT ? Light.Kind.POINT : Light.Kind.SPOT;
        return Optional.of(new SourceLight(
                kind,
                Vec3.ofAxes(channel -> light[1 + channel] / strength),
                Math.PI * strength,
                0,
                light[4] / 2,
                light[5] / 2));
    }

    /** Assimp gives half the angle for FBX, and all of it for Collada. */
    private CameraLens lensOf(float[] camera) {
        double aspect = camera[1] > 0 ? camera[1] : 1;
        return camera[4] > 0
                ? ImportSanitiser.orthographic(camera[4] / Math.max(1, aspect), camera[2], camera[3])
                : ImportSanitiser.perspective(
                        2 * Math.atan(Math.tan(dialect == AssimpDialect.FBX ? camera[0] : camera[0] / 2.0) / aspect),
                        aspect,
                        camera[2],
                        camera[3]);
    }

    private static Matrix4dc matrixOf(float[] rows) {
        return new Matrix4d().set(rows).transpose();
    }
}
