package facet.render.pass;

import facet.model.geometry.Bounds;
import facet.model.geometry.Vec3;
import facet.model.look.Sun;
import facet.render.frame.Frame;
import facet.render.gl.DrawState;
import facet.render.gl.Program;
import facet.render.graph.PassContext;
import facet.render.graph.PassSpec;
import facet.render.graph.RenderPass;
import facet.render.voxel.GpuModel;
import java.util.List;
import org.joml.Matrix4d;
import org.joml.Vector3d;

/** Draws depth from the sun, in a box around the whole scene, so moving the camera needs no new map. */
final class ShadowPass implements RenderPass<Frame> {
    static final int MAP_SIZE = 2048;

    /** Takes world space to the map's clip space. */
    static Matrix4d viewProjection(Frame frame) {
        Vec3 toSun = frame.sunDirection();
        Matrix4d view = new Matrix4d()
                .setLookAlong(
                        toSun.times(-1).toJoml(),
                        Math.abs(toSun.y()) > 0.99 ? new Vector3d(0, 0, 1) : new Vector3d(0, 1, 0));
        Bounds box = frame.stage().transformed(view);
        // An empty rim, so that look-ups past the edge find no shadow.
        Vec3 rim = Vec3.ONE.times(0.01 * box.radius());
        Vec3 min = box.min().minus(rim);
        Vec3 max = box.max().plus(rim);
        return new Matrix4d()
                .setOrtho(min.x(), max.x(), min.y(), max.y(), -max.z(), -min.z())
                .mul(view);
    }

    /** Sets the uniforms of {@code sun.glsl}. */
    static Program applyTo(Program program, Frame frame) {
        Matrix4d toClip = viewProjection(frame);
        double narrowest = Math.min(
                new Vec3(toClip.m00(), toClip.m10(), toClip.m20()).length(),
                new Vec3(toClip.m01(), toClip.m11(), toClip.m21()).length());
        return program.set("uToSun", frame.sunDirection())
                .set("uToShadowMap", toClip)
                .set("uShadowTexel", 2 / (narrowest * MAP_SIZE));
    }

    @Override
    public PassSpec<Frame> declare() {
        return new PassSpec<Frame>("shadow")
                .when(frame -> frame.look().get(Sun.ENABLED) && frame.look().get(Sun.SHADOWS))
                .watches(frame -> List.of(
                        frame.scene(),
                        frame.stage(),
                        frame.sunDirection(),
                        frame.shot().document().palette().glass()))
                .writes(Targets.SHADOW_MAP);
    }

    @Override
    public void draw(PassContext pass, Frame frame) {
        pass.gpu().clear();
        pass.gpu().apply(DrawState.SOLID);
        Program program = pass.program("materials/voxel.vert", "passes/depth.frag", "DEPTH_ONLY");
        frame.voxels().draw(pass.gpu(), program, frame.scene(), viewProjection(frame), GpuModel.OPAQUE);
    }
}
