package facet.model.document.stamp;

import facet.model.document.MeshPlacement;
import facet.model.document.Placement;
import facet.model.document.PosedScene;
import facet.model.document.VoxelPlacement;
import facet.model.document.query.RayCast;
import facet.model.math.Bounds;
import facet.model.math.Cell;
import facet.model.math.Ray;
import facet.model.math.Vec3;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.joml.Matrix4d;
import org.joml.Matrix4dc;

/** The other objects that stand on some ground, in the cells of that ground. Scattered pieces keep clear of them. */
public final class Obstacles {
    /** @param box in world space */
    private record Solid(Placement object, Bounds box) {}

    private final Matrix4dc groundToWorld;
    private final List<Cell> feet = new ArrayList<>();
    private final List<Solid> solids = new ArrayList<>();

    /** @param sparse the ids of objects that count by their feet alone, so that a wood can be thickened */
    public Obstacles(PosedScene scene, ScatterGround ground, Set<Integer> sparse) {
        this.groundToWorld = ground.world();
        Matrix4d toGround = groundToWorld.invertAffine(new Matrix4d());
        Set<Integer> own = ground.parts().all().map(Placement::node).collect(Collectors.toSet());
        Map<Integer, Vec3> footOfModel = new HashMap<>();
        scene.shown()
                .all()
                .filter(object -> !own.contains(object.node()))
                .forEach(object -> object.bounds().ifPresent(box -> {
                    if (!sparse.contains(object.node())) {
                        solids.add(new Solid(object, box));
                        return;
                    }
                    Vec3 foot = object instanceof VoxelPlacement voxels
                            ? footOfModel
                                    .computeIfAbsent(
                                            voxels.modelId(),
                                            any -> Stamp.middleOfFoot(voxels.model())
                                                    .center())
                                    .asPointIn(voxels.world())
                            : box.base();
                    feet.add(Cell.containing(foot.asPointIn(toGround)));
                }));
    }

    List<Cell> feet() {
        return feet;
    }

    /** Whether anything is in a cell, or within so many cells above it. */
    boolean block(Cell cell, int height) {
        Vec3 low = cell.center().asPointIn(groundToWorld);
        Vec3 high = cell.plus(new Cell(0, height, 0)).center().asPointIn(groundToWorld);
        Bounds column = new Bounds(low, low).union(new Bounds(high, high));
        for (Solid solid : solids) {
            if (solid.box().overlaps(column) && crosses(solid.object(), low, high)) {
                return true;
            }
        }
        return false;
    }

    private static boolean crosses(Placement object, Vec3 low, Vec3 high) {
        // A ray that starts inside voxels would pass through them.
        if (object instanceof VoxelPlacement voxels
                && voxels.model().get(Cell.containing(low.asPointIn(voxels.toLocal()))) != 0) {
            return true;
        }
        Vec3 up = high.minus(low);
        return RayCast.nearest(PosedScene.ofParts(List.of(object)), new Ray(low, up.unit()))
                .filter(hit -> hit.distance() <= up.length() || object instanceof MeshPlacement)
                .isPresent();
    }
}
