package facet.model.format.mesh.source;

import facet.model.base.FacetException;
import facet.model.mesh.Geometry;
import java.nio.FloatBuffer;
import java.nio.IntBuffer;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.joml.Matrix4dc;

/**
 * Skinned pieces that agree about their joints, and so share a skeleton. The skeleton lives in the space of the node
 * above its joints, so whatever scales or moves that node reaches the vertices exactly once.
 */
final class Armature {
    /** A piece, and the node that the file put it in. */
    record Member(int node, SourceScene.Piece piece, SourceScene.Skin skin) {}

    private final SourceTree tree;
    private final List<Member> members = new ArrayList<>();
    private final Map<Integer, Matrix4dc> inverseBinds = new HashMap<>();
    private final Set<Integer> weighted = new HashSet<>();

    private Armature(SourceTree tree) {
        this.tree = tree;
    }

    static List<Armature> allOf(SourceTree tree) {
        List<Armature> all = new ArrayList<>();
        Map<Integer, Armature> byJoint = new HashMap<>();
        Map<Geometry, BitSet> uses = new HashMap<>();
        for (int node : tree.all()) {
            for (SourceScene.Piece piece : tree.node(node).pieces()) {
                if (piece.skin().isPresent()) {
                    SourceScene.Skin skin = piece.skin().get();
                    Armature armature = skin.joints().stream()
                            .flatMap(joint -> Stream.ofNullable(byJoint.get(joint)))
                            .distinct()
                            .filter(other -> other.agreesWith(skin))
                            .findFirst()
                            .orElseGet(() -> new Armature(tree));
                    if (armature.members.isEmpty()) {
                        all.add(armature);
                    }
                    armature.add(
                            new Member(node, piece, skin),
                            uses.computeIfAbsent(piece.geometry(), Armature::jointsThatMove));
                    skin.joints().forEach(joint -> byJoint.put(joint, armature));
                }
            }
        }
        return all;
    }

    List<Member> members() {
        return members;
    }

    /** The nodes that its skins list. */
    Set<Integer> listed() {
        return inverseBinds.keySet();
    }

    boolean isWeighted(int node) {
        return weighted.contains(node);
    }

    Optional<Matrix4dc> inverseBind(int node) {
        return Optional.ofNullable(inverseBinds.get(node));
    }

    /** The lowest node above all the joints that matter; it may be {@link SourceTree#NONE}. */
    int host() {
        return weighted.stream()
                .map(joint -> tree.parent(tree.path(joint).stream()
                        .filter(inverseBinds::containsKey)
                        .findFirst()
                        .orElseThrow()))
                .reduce(tree::meeting)
                .orElse(members.get(0).node());
    }

    /** The weighted joints and their ancestors below the host. */
    Set<Integer> joints() {
        Set<Integer> joints = new HashSet<>();
        weighted.forEach(joint -> joints.addAll(tree.path(joint)));
        tree.path(host()).forEach(joints::remove);
        return joints;
    }

    private boolean agreesWith(SourceScene.Skin skin) {
        return IntStream.range(0, skin.joints().size())
                .allMatch(at -> inverseBind(skin.joints().get(at))
                        .map(known -> known.equals(skin.inverseBinds().get(at), 1e-5))
                        .orElse(true));
    }

    private void add(Member member, BitSet used) {
        List<Integer> joints = member.skin().joints();
        if (used.length() > joints.size()
                || !used.stream().allMatch(at -> tree.all().contains(joints.get(at)))) {
            throw new FacetException("a mesh follows a joint that is not in its skin or in the scene");
        }
        if (!member.skin().inverseBinds().stream().allMatch(Matrix4dc::isFinite)) {
            throw new FacetException("a skin holds a number that is not finite");
        }
        members.add(member);
        IntStream.range(0, joints.size())
                .forEach(at -> inverseBinds.putIfAbsent(
                        joints.get(at), member.skin().inverseBinds().get(at)));
        used.stream().forEach(at -> weighted.add(joints.get(at)));
    }

    private static BitSet jointsThatMove(Geometry geometry) {
        BitSet used = new BitSet();
        IntBuffer joints = geometry.joints();
        FloatBuffer weights = geometry.weights();
        IntStream.range(0, joints.limit()).filter(at -> weights.get(at) > 0).forEach(at -> used.set(joints.get(at)));
        return used;
    }
}
