package facet.model.document.arrange;

import facet.model.document.Document;
import facet.model.document.PosedScene;
import facet.model.document.Selection;
import facet.model.document.VoxelPlacement;
import facet.model.document.aid.Symmetry;
import facet.model.math.Transform;
import facet.model.math.Vec3;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.joml.Matrix4d;
import org.joml.Matrix4dc;

/** Repeats copies of objects in the mirrors, which lie in the active model's space, or else in the world's. */
public final class MirrorImages {
    private final int model;

    /** In world space. */
    private final List<Matrix4d> mirrors;

    public MirrorImages(Document document) {
        Optional<VoxelPlacement> active =
                PosedScene.of(document).placementOf(document.selection().node());
        Matrix4dc toWorld = active.map(VoxelPlacement::world).orElseGet(Matrix4d::new);
        this.model = active.map(VoxelPlacement::node).orElse(0);
        this.mirrors = Symmetry.images(document.aids()).stream()
                .map(image -> toWorld.mul(image.toMatrix(), new Matrix4d()).mul(toWorld.invertAffine(new Matrix4d())))
                .toList();
    }

    /** The changes that take objects to the images of some copies, but for images that the objects or a copy stand in already. */
    public List<Matrix4d> of(TransformTargets sources, List<Matrix4d> copies) {
        Vec3 middle = sources.bounds().center();
        Set<Vec3> taken = new HashSet<>(Set.of(Transform.tidyPosition(middle)));
        copies.forEach(copy -> taken.add(Transform.tidyPosition(middle.asPointIn(copy))));
        List<Matrix4d> images = new ArrayList<>();
        for (Matrix4d copy : copies) {
            mirrors.stream()
                    .map(mirror -> mirror.mul(copy, new Matrix4d()))
                    .filter(image -> taken.add(Transform.tidyPosition(middle.asPointIn(image))))
                    .forEachOrdered(images::add);
        }
        return images;
    }

    /** With the model active whose mirrors these are, so that they stay where they were. */
    public Document keptIn(Document document) {
        return document.withSelection(
                Selection.on(model).withObjects(document.selection().objects()));
    }
}
