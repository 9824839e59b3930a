package facet.render.pass.overlay;

import facet.model.document.Document;
import facet.model.document.NodeTree;
import facet.model.document.PosedScene;
import facet.model.math.Bounds;
import facet.render.frame.Frame;
import facet.render.frame.Projection;
import facet.render.gl.DrawState;
import facet.render.gl.TextureFormat;
import facet.render.graph.PassContext;
import facet.render.graph.PassSpec;
import facet.render.graph.RenderPass;
import facet.render.graph.Target;
import facet.render.pass.ScreenPass;
import facet.render.pass.Targets;
import facet.render.pass.surface.MeshDrawer;
import facet.render.scene.mesh.MeshBatch;
import facet.render.scene.voxel.GpuModel;
import java.util.List;
import java.util.Set;

/** Outlines the selected objects and those within them: first their depth alone, then a line round that. */
public final class OutlinePass implements RenderPass<Frame> {
    private static final Target OUTLINED = Target.of("Outlined", TextureFormat.DEPTH, 1);

    private List<Object> lastAsked = List.of();
    private PosedScene selected = new PosedScene(List.of());

    private OutlinePass() {}

    public static List<RenderPass<Frame>> all() {
        OutlinePass shapes = new OutlinePass();
        return List.of(shapes, shapes.line());
    }

    @Override
    public PassSpec<Frame> declare() {
        return new PassSpec<Frame>("outlined")
                .when(this::isWanted)
                .watches(frame -> List.of(selectedIn(frame), frame.steadyCamera()))
                .writes(OUTLINED);
    }

    @Override
    public void draw(PassContext pass, Frame frame) {
        Projection camera = frame.steadyCamera().through();
        PosedScene scene = selectedIn(frame);
        pass.gpu().clear();
        frame.voxels()
                .draw(
                        pass.gpu(),
                        pass.program("materials/voxel.vert", "passes/surface/depth.frag", "DEPTH_ONLY"),
                        scene,
                        camera.viewProjection(),
                        GpuModel.OPAQUE | GpuModel.GLASS);
        pass.gpu().apply(new DrawState(DrawState.Depth.TEST_AND_WRITE, DrawState.Blend.REPLACE, false));
        MeshBatch.allOf(scene.meshes())
                .forEach(batch -> MeshDrawer.drawDepth(pass, frame, batch.within(camera.viewProjection()), camera));
    }

    private RenderPass<Frame> line() {
        return new RenderPass<>() {
            @Override
            public PassSpec<Frame> declare() {
                return new PassSpec<Frame>("outline")
                        .when(OutlinePass.this::isWanted)
                        .reads(OUTLINED, Targets.DEPTH)
                        .drawsOver(Targets.DISPLAY);
            }

            @Override
            public void draw(PassContext pass, Frame frame) {
                pass.fullscreen("passes/overlay/outline.frag");
                int rim = 4 + pass.size().height() / 450;
                selectedIn(frame)
                        .all()
                        .filter(object -> object.bounds().isPresent())
                        .map(MeshBatch::reachOf)
                        .reduce(Bounds::union)
                        .ifPresent(box ->
                                ScreenPass.clip(pass, frame.steadyCamera().viewProjection(), box, rim));
                pass.cover(DrawState.Blend.OVER);
            }
        };
    }

    private boolean isWanted(Frame frame) {
        return frame.hasOverlays() && selectedIn(frame).all().findAny().isPresent();
    }

    /** Remembered, since a frame asks several times and a tree may be large. */
    private PosedScene selectedIn(Frame frame) {
        Document document = frame.request().document();
        Set<Integer> chosen = document.selection().objects();
        List<Object> asked = List.of(chosen, document.nodes(), frame.scene());
        if (!asked.equals(lastAsked)) {
            selected = frame.scene()
                    .under(chosen.isEmpty() ? List.of() : NodeTree.of(document).inOrder(chosen));
        }
        lastAsked = asked;
        return selected;
    }
}
