package facet.model.format.mesh.export;

import java.util.List;

/**
 * What a mesh file holds around its triangles.
 *
 * @param scale the file's units to a cell
 * @param withView whether the sun and the view are added
 * @param skinned whether the parts of each animated character become one mesh, with a bone for each
 * @param details the levels of detail that it holds of voxels. 0 is the model itself, and each further one has cells twice as large
 * @param collision whether voxel objects get invisible boxes that fill them
 */
public record SceneOptions(
        double scale,
        boolean withView,
        boolean skinned,
        List<Integer> details,
        boolean collision,
        ExportPreset preset) {
    public static final SceneOptions PLAIN = new SceneOptions(1, false, false, List.of(0), false, ExportPreset.NONE);

    /** Unity makes a LOD group of objects whose names end so. */
    public static String detailSuffix(int level) {
        return "_LOD" + level;
    }
}
