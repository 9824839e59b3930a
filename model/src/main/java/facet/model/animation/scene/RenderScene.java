package facet.model.animation.scene;

import facet.model.animation.billboard.Billboards;
import facet.model.animation.particle.Particles;
import facet.model.base.Blob;
import facet.model.base.RecentCache;
import facet.model.camera.Camera;
import facet.model.camera.Viewpoint;
import facet.model.document.Document;
import facet.model.document.Flipbook;
import facet.model.document.GuidePicture;
import facet.model.document.MeshPlacement;
import facet.model.document.NodeTree;
import facet.model.document.PosedScene;
import facet.model.document.SceneCache;
import facet.model.document.ShaderUses;
import facet.model.document.VisibleScene;
import facet.model.document.VoxelInstance;
import facet.model.document.VoxelPlacement;
import facet.model.look.VoxelStyle;
import facet.model.math.Bounds;
import facet.model.param.Param;
import facet.model.param.ParamGroups;
import facet.model.shader.Shader;
import facet.model.shader.Shaders;
import facet.model.voxel.VoxelModel;
import facet.model.voxel.palette.Palette;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * All that the passes draw: instances, materials, lights and sky, as they are at one time.
 *
 * @param document with its keys and clips applied. It is for those who ask for pictures, and no pass reads it
 */
public record RenderScene(Document document, VisibleScene visible) {
    /** Fitting looks at every object, and a view that fits itself is asked for again with each change of selection. */
    private static final SceneCache.Slot<RecentCache<List<Object>, Camera>> FITTED =
            new SceneCache.Slot<>(() -> RecentCache.byContent(4));

    private static final SceneCache.Slot<RecentCache<List<Object>, PosedScene>> SELECTED =
            new SceneCache.Slot<>(() -> RecentCache.byContent(1));

    private static final SceneCache.Slot<SmoothVoxels> SURFACES = new SceneCache.Slot<>(SmoothVoxels::new);

    private static final SceneCache.Slot<RecentCache<List<Object>, PosedScene>> SMOOTHED =
            new SceneCache.Slot<>(() -> RecentCache.byContent(2));

    /** The voxel objects and the meshes that show. Tools and measurements go by these. */
    public PosedScene objects() {
        return visible.objects();
    }

    /** Whether voxel objects are drawn as smooth surfaces. */
    public boolean isSmooth() {
        return look().get(VoxelStyle.SMOOTH);
    }

    /** The {@link #objects}, with meshes in place of smooth voxels. Those are made when first asked for, which is on the thread that draws. */
    public PosedScene drawn() {
        return isSmooth()
                ? document.cached(SMOOTHED)
                        .get(
                                List.of(objects(), palette()),
                                any -> document.cached(SURFACES).of(objects(), document))
                : objects();
    }

    /** What the ground and the sun's shadow are fitted to, in world space. */
    public Bounds stage() {
        return visible.stage();
    }

    /** Those of the {@link #drawn} objects that are selected, or lie within one that is. */
    public PosedScene selectedObjects() {
        Set<Integer> ids = document.selection().objects();
        return ids.isEmpty()
                ? PosedScene.EMPTY
                : document.cached(SELECTED)
                        .get(
                                List.of(ids, document.nodes(), drawn()),
                                any -> drawn().under(NodeTree.of(document).inOrder(ids)));
    }

    /** The active object as it would be one frame earlier, for -1, or later, for 1. In a loop, the last comes before the first. */
    public Optional<VoxelPlacement> neighbouringFrame(int step) {
        return visible.active()
                .flatMap(active -> document.node(active.node()).flatMap(node -> {
                    VoxelInstance voxels = node.voxels().orElseThrow();
                    int count = voxels.frames().size();
                    boolean loops = count > 2 && Flipbook.of(node).values().get(Flipbook.END) == Flipbook.End.LOOP;
                    int place = loops ? Math.floorMod(voxels.shown() + step, count) : voxels.shown() + step;
                    return Optional.of(place)
                            .filter(any -> place >= 0 && place < count)
                            .map(any -> voxels.frames().get(place).model())
                            .map(model -> new VoxelPlacement(
                                    node.id(), model, document.model(model), active.world(), true, true, false, ""));
                }));
    }

    /** The voxel models by their ids, hidden ones too, so that showing an object again need not mesh it again. */
    public Map<Integer, VoxelModel> models() {
        return document.models();
    }

    /** Every mesh object, for the same reason. An edit that changes none may give the same list. */
    public List<MeshPlacement> allMeshes() {
        return PosedScene.of(document).meshes();
    }

    /** The materials of the voxels. */
    public Palette palette() {
        return document.palette();
    }

    public ParamGroups look() {
        return document.look();
    }

    /** The content of the file that a parameter of the look names, if it names one. */
    public Optional<Blob> lookFile(Param<String> param) {
        return Optional.ofNullable(document.assets().get(look().get(param)));
    }

    public ParamGroups aids() {
        return document.aids();
    }

    /** Every shader of the user's. */
    public Shaders shaders() {
        return document.shaders();
    }

    /** Those of the {@link #shaders} that take part in the picture. */
    public List<Shader> shadersInUse() {
        return ShaderUses.inPicture(document);
    }

    /** The guide pictures that show. Only a picture with overlays has them. */
    public List<GuidePicture.Placed> guides() {
        return GuidePicture.shownIn(document);
    }

    public boolean hasBillboards() {
        return !Particles.shownIn(document).isEmpty();
    }

    /** The sprites and particles. They are worked out when first asked for, which is on the thread that draws. */
    public Billboards billboards(double seconds) {
        return Billboards.of(document, seconds);
    }

    /** The camera that a viewpoint gives for a picture of this width over height. */
    public Camera camera(Viewpoint view, double aspect) {
        return view.get(Viewpoint.FIT)
                ? document.cached(FITTED)
                        .get(
                                List.of(
                                        view,
                                        aspect,
                                        stage(),
                                        visible.coversAnimation(),
                                        objects(),
                                        visible.references()),
                                any -> visible.camera(view, aspect))
                : visible.camera(view, aspect);
    }

    /** @param changed has the same objects */
    public RenderScene showing(Document changed) {
        return new RenderScene(changed, visible);
    }
}
