package facet.model.format.mesh.assimp;

import facet.model.mesh.rig.Channel;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** What Assimp read, as plain values that pass from the child process to this one. */
@SuppressWarnings("ArrayRecordComponent") // Its records are never compared.
final class AssimpData implements Serializable {
    private static final long serialVersionUID = 1;

    /** The program that wrote the file, if it says. */
    String generator = "";
    /** FBX's unit of length. */
    float centimetres = 1;

    /** The root is first. */
    final List<Node> nodes = new ArrayList<>();

    final List<Mesh> meshes = new ArrayList<>();
    final List<Surface> surfaces = new ArrayList<>();
    final List<Track> tracks = new ArrayList<>();

    /** By the name of the node: Assimp's kind, red, green, blue, and the inner and outer angle. */
    final Map<String, float[]> lights = new HashMap<>();

    /** By the name of the node: the angle across, the aspect, near, far, and half the width without perspective. */
    final Map<String, float[]> cameras = new HashMap<>();

    /** Picture files within the model, by the references that materials use. */
    final Map<String, byte[]> pictures = new HashMap<>();

    /** Points and lines. */
    long thinFaces;

    /** The matrix is row by row. */
    record Node(String name, float[] matrix, int[] meshes, List<Integer> children) implements Serializable {}

    /** Laid out as a {@code Geometry} is, but for colours, which are four numbers each. */
    static final class Mesh implements Serializable {
        private static final long serialVersionUID = 1;
        int surface;
        float[] positions = {};
        float[] normals = {};

        int[] triangles = {};
        int[] loops = {};
        boolean morphs;
        final List<float[]> colorSets = new ArrayList<>();
        final List<float[]> uvSets = new ArrayList<>();
        final List<Bone> bones = new ArrayList<>();
    }

    /** The matrix is row by row. */
    record Bone(String node, float[] inverseBind, int[] vertices, float[] weights) implements Serializable {}

    /** A material's properties, by Assimp's keys. Those of a map have its kind's number after a slash. */
    record Surface(Map<String, String> texts, Map<String, float[]> numbers) implements Serializable {}

    /** The keys of one part of a node's transform, as a {@link Channel} has them. */
    record Track(int animation, String animationName, String node, Channel.Part part, double[] times, double[] values)
            implements Serializable {}
}
