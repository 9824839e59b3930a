package facet.model.math;

import static org.assertj.core.api.Assertions.assertThat;

import facet.testing.RandomEdits;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class TransformTest {
    @Test
    void yawPitchAndRollFollowTheRightHandRule() {
        assertThat(turned(new Vec3(90, 0, 0), new Vec3(0, 0, 1))).isEqualTo(new Vec3(1, 0, 0));
        assertThat(turned(new Vec3(0, 90, 0), new Vec3(0, 0, 1))).isEqualTo(new Vec3(0, -1, 0));
        assertThat(turned(new Vec3(0, 0, 90), new Vec3(1, 0, 0))).isEqualTo(new Vec3(0, 1, 0));
    }

    @Property(seed = "1", tries = 200)
    void anyGridTransformHasExactAnglesAndMovesCellsAsItsMatrixDoes(@ForAll long seed) {
        Random random = new Random(seed);
        RandomEdits places = new RandomEdits(seed);
        GridTransform grid = GridTransform.turning(random.nextInt(3), random.nextInt(4))
                .then(random.nextBoolean() ? GridTransform.mirroring(random.nextInt(3), 5) : GridTransform.IDENTITY)
                .then(GridTransform.turning(random.nextInt(3), random.nextInt(4)))
                .then(GridTransform.moving(places.cell(50)));
        Cell cell = places.cell(50);
        assertThat(cell.center().asPointIn(Transform.of(grid).toMatrix()))
                .isEqualTo(grid.apply(cell).center());
        assertThat(grid.inverse().apply(grid.apply(cell))).isEqualTo(cell);
    }

    private static Vec3 turned(Vec3 angles, Vec3 direction) {
        return direction.asDirectionIn(new Transform(Vec3.ZERO, angles, Vec3.ONE).toMatrix());
    }
}
