package facet.model.document.query;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import facet.model.base.Monitor;
import facet.model.document.PosedScene;
import facet.model.document.VoxelPlacement;
import facet.model.math.Ray;
import facet.model.math.Vec3;
import facet.testing.Scripts;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.function.IntFunction;
import org.junit.jupiter.api.Test;

class SceneQueriesTest {
    private static final Ray DOWN_Z = new Ray(new Vec3(0, 0, 10), new Vec3(0, 0, -2));

    private static PosedScene scene(String... lines) {
        return PosedScene.of(Scripts.document(lines)).shown();
    }

    private static List<Overlaps.Pair> detailed(PosedScene scene) {
        return Overlaps.detailed(scene, Overlaps.BUDGET, Monitor.NONE).toList();
    }

    @Test
    void aRayMeetsACubeUnlessItIsHidden() {
        String cube = "add.primitive shape=cube name=A size=2";
        RayCast.Hit box = RayCast.boxes(scene(cube), DOWN_Z).get(0);
        RayCast.Hit face = RayCast.nearest(scene(cube), DOWN_Z).orElseThrow();
        assertThat(List.of(box.distance(), box.point(), box.boundsOnly()))
                .containsExactly(9.0, new Vec3(0, 0, 1), true);
        assertThat(List.of(face.distance(), face.normal(), face.boundsOnly()))
                .containsExactly(9.0, new Vec3(0, 0, 1), false);
        assertThat(RayCast.nearest(scene(cube, "set nodes.A.visible=false"), DOWN_Z))
                .isEmpty();
    }

    @Test
    void aRayThroughARingsHoleGoesOnToTheVoxelsBehind() {
        PosedScene scene = scene("add.primitive shape=donut rotation=0,90,0", "voxel.box from=-2,-2,-6 to=1,1,-5");
        assertThat(RayCast.boxes(scene, DOWN_Z)).hasSize(2);
        assertThat(RayCast.nearest(scene, DOWN_Z))
                .get()
                .extracting(RayCast.Hit::distance)
                .isEqualTo(14.0);
        assertThat(RayCast.nearest(scene, DOWN_Z).orElseThrow().object()).isInstanceOf(VoxelPlacement.class);
    }

    @Test
    void raysMeetASphereAtItsRadiusFromEverySide() {
        PosedScene scene = scene("add.primitive shape=icosphere radius=1 subdivisions=4 position=3,4,5");
        Random random = new Random(5);
        for (int i = 0; i < 200; i++) {
            Vec3 from = Vec3.ofAxes(axis -> random.nextGaussian()).unit();
            RayCast.Hit hit = RayCast.nearest(scene, new Ray(new Vec3(3, 4, 5).plus(from.times(7)), from.times(-1)))
                    .orElseThrow();
            assertThat(hit.distance()).isCloseTo(6, within(0.005));
        }
    }

    @Test
    void spheresWhoseBoxesOverlapDoNotUnlessTheyAreTooFineToTell() {
        IntFunction<PosedScene> pair = level -> scene(
                "add.primitive shape=icosphere radius=1 subdivisions=" + level,
                "add.primitive shape=icosphere radius=1 position=1.5,1.5,0 subdivisions=" + level);
        assertThat(Overlaps.boxes(pair.apply(1))).hasSize(1);
        assertThat(detailed(pair.apply(1))).isEmpty();
        assertThat(detailed(pair.apply(2)))
                .singleElement()
                .matches(found -> found.boundsOnly() && found.detailedSkipped());
    }

    @Test
    void whatCrossesOverlapsAndWhatOnlyTouchesDoesNot() {
        String cube = "add.primitive shape=cube size=2";
        assertThat(detailed(scene(cube, cube + " position=1,1,1")))
                .singleElement()
                .matches(found -> !found.boundsOnly());
        assertThat(Overlaps.boxes(scene(cube, cube + " position=0,2,0"))).isEmpty();
        String[] corner = {"voxel.box from=0,0,0 to=9,0,9", "voxel.box from=0,0,0 to=0,9,9"};
        Function<String, Integer> with =
                line -> detailed(PosedScene.of(Scripts.on(Scripts.document(corner), line.split(";"))))
                        .size();
        assertThat(with.apply(cube + " position=5,2,5")).isZero();
        assertThat(with.apply(cube + " position=5,1.5,5")).isOne();
        assertThat(with.apply("add.model;voxel.box from=3,1,3 to=4,4,4")).isZero();
        assertThat(with.apply("add.model;voxel.box from=3,0,3 to=4,4,4")).isOne();
    }
}
