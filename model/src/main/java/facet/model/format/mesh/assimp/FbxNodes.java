package facet.model.format.mesh.assimp;

import facet.model.document.ForeignData;
import facet.model.format.mesh.source.SourceScene;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.joml.Matrix4d;
import org.joml.Matrix4dc;

/**
 * Tidies the tree of an FBX file. Assimp puts a node above a model for each of its pivots and offsets. Where no key
 * is in the way, those and its root are folded into the nodes below them. Lights and cameras are turned to face as Facet's do.
 */
final class FbxNodes {
    private final SourceScene scene;
    private final List<SourceScene.Node> nodes;
    private final Set<Integer> keyed;

    private FbxNodes(SourceScene scene) {
        this.scene = scene;
        this.nodes = new ArrayList<>(scene.nodes());
        this.keyed = scene.animations().stream()
                .flatMap(animation -> animation.channels().keySet().stream())
                .collect(Collectors.toSet());
    }

    static SourceScene tidied(SourceScene scene) {
        FbxNodes tidy = new FbxNodes(scene);
        // Children follow their parents in the list.
        for (int index = scene.nodes().size() - 1; index >= 0; index--) {
            tidy.tidy(index);
        }
        return new SourceScene(tidy.nodes, tidy.folded(scene.roots()), scene.animations());
    }

    private void tidy(int index) {
        SourceScene.Node node = scene.nodes().get(index);
        List<Integer> children = new ArrayList<>(folded(node.children()));
        Matrix4dc turn = node.light().isPresent() ? AssimpReader.FBX_LIGHT : AssimpReader.FBX_CAMERA;
        if (node.light().isEmpty() && node.lens().isEmpty()) {
            nodes.set(index, node.placed(node.local(), children));
        } else if (children.isEmpty() && node.pieces().isEmpty() && !keyed.contains(index)) {
            nodes.set(index, node.placed(node.local().mul(turn, new Matrix4d()), children));
        } else {
            children.add(nodes.size());
            nodes.add(
                    new SourceScene.Node("", turn, List.of(), List.of(), node.light(), node.lens(), ForeignData.NONE));
            nodes.set(index, SourceScene.Node.of(node.name(), node.local(), children, node.pieces()));
        }
    }

    private List<Integer> folded(List<Integer> siblings) {
        List<Integer> kept = new ArrayList<>();
        for (int index : siblings) {
            SourceScene.Node helper = nodes.get(index);
            if ((index == 0 || helper.name().contains(SourceScene.FBX_PIVOT))
                    && helper.pieces().isEmpty()
                    && !keyed.contains(index)
                    && helper.children().stream().noneMatch(keyed::contains)) {
                for (int child : helper.children()) {
                    SourceScene.Node below = nodes.get(child);
                    nodes.set(child, below.placed(helper.local().mul(below.local(), new Matrix4d()), below.children()));
                }
                kept.addAll(helper.children());
            } else {
                kept.add(index);
            }
        }
        return kept;
    }
}
