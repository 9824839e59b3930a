package facet.render.pass.overlay;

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

/** Outlines the selected objects and those within them: first their depth alone, then a line round that. */
public final class OutlinePass implements RenderPass<Frame> {
    private static final Target OUTLINED = Target.of("Outlined", TextureFormat.DEPTH, 1);

    private OutlinePass() {}

    public static List<RenderPass<Frame>> all() {
        OutlinePass shapes = new OutlinePass();
        return List.of(shapes, shapes.line());
    }

    @Override
    public PassSpec<Frame> declare() {
        return new PassSpec<Frame>("outlined")
                .when(this::isWanted)
                .watches(frame -> List.of(frame.scene().selectedObjects(), frame.steadyCamera()))
                .writes(OUTLINED);
    }

    @Override
    public void draw(PassContext pass, Frame frame) {
        Projection camera = frame.steadyCamera().through();
        PosedScene scene = frame.scene().selectedObjects();
        pass.gpu().clear();
        frame.voxels()
                .draw(
                        pass.program("materials/voxel.vert", "passes/surface/depth.frag", "DEPTH_ONLY"),
                        scene,
                        camera.viewProjection(),
                        GpuModel.ALL);
        pass.gpu().apply(DrawState.solid(false));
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
                frame.scene()
                        .selectedObjects()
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
        return frame.hasOverlays()
                && frame.scene().selectedObjects().all().findAny().isPresent();
    }
}
