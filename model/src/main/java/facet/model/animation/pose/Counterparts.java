package facet.model.animation.pose;

import facet.model.document.Document;
import facet.model.document.NodeTree;
import facet.model.document.SceneNode;
import facet.model.document.arrange.Extents;
import facet.model.math.Vec3;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.regex.Pattern;
import org.joml.Matrix4d;

/** Finds the part on the other side of a character: by its name, or else by where it rests. */
final class Counterparts {
    /** Left, Right, L or R as a word of a name, or at a change of letter case as in ArmL. */
    private static final Pattern SIDE = Pattern.compile(
            "(?<!\\p{L})(?:[Ll]eft|[Rr]ight|[LlRr])(?!\\p{Ll})|(?<=\\p{Ll})(?:Left|Right|L|R)(?!\\p{Ll})|LEFT|RIGHT");

    private static final List<String> WORDS =
            List.of("left", "right", "Left", "Right", "LEFT", "RIGHT", "l", "r", "L", "R");

    /** In cells: how far two parts may be from mirroring each other. */
    private static final double SLACK = 1.01;

    private final Document resting;
    private final NodeTree tree;
    private final Map<Integer, SceneNode> found = new HashMap<>();

    Counterparts(Document resting) {
        this.resting = resting;
        this.tree = NodeTree.of(resting);
    }

    /** The part itself if it has none, as a head has. */
    SceneNode of(SceneNode part) {
        SceneNode known = found.get(part.id());
        if (known == null) {
            SceneNode other = nearest(part);
            known = nearest(other).id() == part.id() ? other : part;
            found.put(part.id(), known);
        }
        return known;
    }

    /** Takes the world to the space whose X runs from one side of a part's character to the other. */
    Matrix4d toCharacter(SceneNode part, SceneNode other) {
        SceneNode root = tree.pathTo(part.id()).get(0);
        return root.id() == tree.pathTo(other.id()).get(0).id()
                ? tree.worldOf(root.id()).invertAffine()
                : new Matrix4d();
    }

    private SceneNode nearest(SceneNode part) {
        int parent = tree.parentOf(part.id());
        List<SceneNode> candidates =
                tree.childrenOf(tree.node(parent).map(own -> of(own).id()).orElse(NodeTree.TOP));
        String name = SIDE.matcher(part.name()).replaceAll(side -> WORDS.get(WORDS.indexOf(side.group()) ^ 1));
        Optional<SceneNode> named = candidates.stream()
                .filter(each -> !name.equals(part.name()) && each.name().equals(name))
                .findFirst();
        if (named.isPresent() || parent == NodeTree.TOP) {
            return named.orElse(part);
        }
        SceneNode root = tree.pathTo(part.id()).get(0);
        Matrix4d toOwn = toCharacter(part, part);
        double plane =
                Extents.ownOrTight(resting, root).center().asPointIn(toOwn).x();
        Function<SceneNode, Vec3> middle =
                each -> Extents.ownOrTight(resting, each).center().asPointIn(toOwn);
        Vec3 own = middle.apply(part);
        ToDoubleFunction<SceneNode> distance = each ->
                middle.apply(each).minus(own.with(0, 2 * plane - own.x())).length();
        return candidates.stream()
                .filter(each -> distance.applyAsDouble(each) < SLACK)
                .min(Comparator.comparingDouble(distance).thenComparing(each -> each.id() != part.id()))
                .orElse(part);
    }
}
