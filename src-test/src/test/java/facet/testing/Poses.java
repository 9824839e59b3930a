package facet.testing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import facet.model.animation.Animator;
import facet.model.animation.playback.RigAnimation;
import facet.model.document.Document;
import facet.model.document.PosedScene;
import facet.model.document.SceneNode;
import facet.model.math.Vec3;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Measures what a document shows in a clip. */
public final class Poses {
    private Poses() {}

    public static Document in(Document document, String clip, double seconds) {
        return Animator.posed(RigAnimation.withClip(document, clip), seconds);
    }

    /** By the objects' names: the least x, y and z of their vertices in the world, and then the most. Voxel models must be blocks. */
    public static Map<String, double[]> boxes(Document posed) {
        Map<Integer, String> names = posed.allNodes().collect(Collectors.toMap(SceneNode::id, SceneNode::name));
        Map<String, double[]> boxes = new TreeMap<>();
        PosedScene scene = PosedScene.of(posed);
        scene.placements()
                .forEach(each -> each.bounds()
                        .ifPresent(box -> boxes.put(
                                names.get(each.node()), boxOf(box.corners().toList()))));
        scene.meshes()
                .forEach(each -> boxes.put(
                        names.get(each.node()),
                        boxOf(IntStream.range(0, each.geometry().vertexCount())
                                .mapToObj(vertex ->
                                        each.geometry().position(vertex).asPointIn(each.world()))
                                .toList())));
        return boxes;
    }

    /** Every box of the first has its like in the second, under the same name or with " mesh" after it. */
    public static void assertSame(
            Map<String, double[]> expected, Map<String, double[]> found, double tolerance, String when) {
        assertThat(found).hasSameSizeAs(expected).isNotEmpty();
        expected.forEach((name, box) -> assertThat(found.getOrDefault(name + " mesh", found.get(name)))
                .as("%s %s, among %s", name, when, found.keySet())
                .containsExactly(box, within(tolerance)));
    }

    private static double[] boxOf(List<Vec3> points) {
        double[] box = new double[6];
        Arrays.setAll(box, at -> {
            DoubleSummaryStatistics range =
                    points.stream().mapToDouble(point -> point.get(at % 3)).summaryStatistics();
            return at < 3 ? range.getMin() : range.getMax();
        });
        return box;
    }
}
