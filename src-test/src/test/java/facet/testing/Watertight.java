package facet.testing;

import static org.assertj.core.api.Assertions.assertThat;

import facet.model.math.Vec3;
import facet.testing.MeshFiles.Triangle;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Checks triangles as a program does that welds equal points. */
public final class Watertight {
    private Watertight() {}

    /** Every triangle has an area, and each edge is met by one that runs the other way, so there is no hole or T-junction. */
    public static void assertClosed(List<Triangle> triangles) {
        Map<List<Vec3>, Integer> balance = new HashMap<>();
        for (Triangle triangle : triangles) {
            for (int at = 0; at < 3; at++) {
                Vec3 from = triangle.corners().get(at);
                Vec3 to = triangle.corners().get((at + 1) % 3);
                balance.merge(List.of(from, to), 1, Integer::sum);
                balance.merge(List.of(to, from), -1, Integer::sum);
            }
        }
        balance.values().removeIf(count -> count == 0);
        assertThat(balance).as("open edges").isEmpty();
        assertThat(triangles).isNotEmpty().allMatch(each -> each.across().length() > 0, "has an area");
    }

    /** It is closed, each edge has two triangles, and those around a point form one ring. */
    public static void assertManifold(List<Triangle> triangles) {
        assertClosed(triangles);
        Map<Vec3, Map<Vec3, Vec3>> rings = new HashMap<>();
        List<Vec3> faulty = new ArrayList<>();
        for (Triangle triangle : triangles) {
            List<Vec3> corners = triangle.corners();
            for (int at = 0; at < 3; at++) {
                if (rings.computeIfAbsent(corners.get(at), any -> new HashMap<>())
                                .put(corners.get((at + 1) % 3), corners.get((at + 2) % 3))
                        != null) {
                    faulty.add(corners.get(at));
                }
            }
        }
        assertThat(faulty).as("ends of edges with more than two triangles").isEmpty();
        rings.forEach((point, ring) -> {
            Vec3 next = ring.keySet().iterator().next();
            while (next != null) {
                next = ring.remove(next);
            }
        });
        rings.values().removeIf(Map::isEmpty);
        assertThat(rings.keySet()).as("points with several rings").isEmpty();
    }
}
