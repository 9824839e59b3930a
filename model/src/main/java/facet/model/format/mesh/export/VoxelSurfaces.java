package facet.model.format.mesh.export;

import facet.model.base.Monitor;
import facet.model.document.Document;
import facet.model.voxel.VoxelModel;
import java.util.BitSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import org.joml.Matrix4dc;

/** Turns the voxel models of one export into triangles, which share their materials and their atlas. */
final class VoxelSurfaces {
    private final Document document;
    private final SurfaceOptions options;
    private final BitSet glass;
    private final Monitor monitor;

    /** @param world takes the model's cells to the document's world space. Only baked light depends on it */
    record Request(VoxelModel model, Matrix4dc world) {}

    /**
     * @param document gives the palette, and the scene whose light is baked
     * @param withMaterials whether the format has them. Only then can it show glass, and needs the faces behind it
     */
    VoxelSurfaces(Document document, SurfaceOptions options, boolean withMaterials, Monitor monitor) {
        this.document = document;
        this.options = options;
        this.glass = withMaterials ? document.palette().glass() : new BitSet();
        this.monitor = monitor;
    }

    /**
     * The parts for each request, in the model's own cells; none for an empty model. Call it once, with all of them.
     * Requests for the very same model get the very same parts, unless light is baked.
     */
    List<List<MeshScene.Part>> partsOf(List<Request> requests) {
        PaletteSurfaces surfaces = new PaletteSurfaces(document.palette(), options.colors());
        Runnable step =
                ExportScope.chunkCounter(requests.stream().map(Request::model).distinct(), monitor);
        Map<VoxelModel, List<MeshScene.Part>> made = new IdentityHashMap<>();
        return requests.stream()
                .map(request -> made.computeIfAbsent(
                        request.model(), model -> surfaces.partsOf(FaceRectangle.skinOf(model, true, glass, step))))
                .toList();
    }
}
