package facet.render.pass;

import static java.util.Objects.requireNonNull;

import facet.model.geometry.Bounds;
import facet.model.geometry.Vec3;
import facet.model.lab.Role;
import facet.model.lab.Trait;
import facet.model.look.Sun;
import facet.render.frame.Frame;
import facet.render.frame.Projection;
import facet.render.gl.DrawState;
import facet.render.gl.Program;
import facet.render.graph.PassContext;
import facet.render.graph.PassSpec;
import facet.render.graph.RenderPass;
import facet.render.voxel.GpuModel;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.joml.Matrix4d;
import org.joml.Vector3d;

/** Draws depth from the sun, in a box around the whole scene, so moving the camera needs no new map. */
final class ShadowPass implements RenderPass<Frame> {
    static final int MAP_SIZE = 2048;

    /** How far past the scene's box displaced vertices still cast shadows: this share of its radius, and two cells. */
    private static final double DISPLACED_REACH = 0.15;

    private static Projection fromSun(Frame frame) {
        Vec3 toSun = frame.sunDirection();
        Matrix4d view = new Matrix4d()
                .setLookAlong(
                        toSun.times(-1).toJoml(),
                        Math.abs(toSun.y()) > 0.99 ? new Vector3d(0, 0, 1) : new Vector3d(0, 1, 0));
        Bounds box = frame.stage().transformed(view);
        // An empty rim, so that look-ups past the edge find no shadow.
        boolean displaced = frame.shaders().of(Role.MATERIAL).stream()
                .anyMatch(shader -> shader.recipe().has(Trait.DISPLACES));
        Vec3 rim = Vec3.ONE.times(displaced ? DISPLACED_REACH * box.radius() + 2 : 0.01 * box.radius());
        Vec3 min = box.min().minus(rim);
        Vec3 max = box.max().plus(rim);
        return new Projection(
                view, new Matrix4d().setOrtho(min.x(), max.x(), min.y(), max.y(), -max.z(), -min.z()), MAP_SIZE);
    }

    /** Sets the uniforms of the module {@code light}. */
    static Program applyTo(Program program, Frame frame) {
        Matrix4d toClip = fromSun(frame).viewProjection();
        double narrowest = Math.min(
                new Vec3(toClip.m00(), toClip.m10(), toClip.m20()).length(),
                new Vec3(toClip.m01(), toClip.m11(), toClip.m21()).length());
        return program.set("uToSun", frame.sunDirection())
                .set("facetToShadowMap", toClip)
                .set("facetShadowTexel", 2 / (narrowest * MAP_SIZE));
    }

    @Override
    public PassSpec<Frame> declare() {
        return new PassSpec<Frame>("shadow")
                .when(frame -> frame.look().get(Sun.ENABLED) && frame.look().get(Sun.SHADOWS))
                .watches(frame -> List.of(
                        frame.scene(),
                        fromSun(frame),
                        Surfaces.stock(frame),
                        frame.entryShaders().entries(),
                        frame.entryShaders().seeThrough(),
                        casters(frame).stream()
                                .map(part -> List.of(part.placement(), part.slot()))
                                .toList()))
                .watches(ShadowPass::shapeInputs)
                .writes(Targets.SHADOW_MAP);
    }

    @Override
    public void draw(PassContext pass, Frame frame) {
        pass.gpu().clear();
        pass.gpu().apply(DrawState.SOLID);
        Projection sun = fromSun(frame);
        Program program =
                pass.program("materials/voxel.vert", "passes/depth.frag", Surfaces.stockFlags(frame, "DEPTH_ONLY"));
        frame.voxels().draw(pass.gpu(), program, Surfaces.stock(frame), sun.viewProjection(), GpuModel.OPAQUE);
        Map<Boolean, List<Surfaces.Part>> byShape = casters(frame).stream()
                .collect(
                        Collectors.partitioningBy(part -> part.shader().recipe().changesShape()));
        requireNonNull(byShape.get(false)).forEach(part -> Surfaces.draw(pass, frame, part, program, sun));
        requireNonNull(byShape.get(true)).forEach(part -> Surfaces.drawSolid(pass, frame, part, sun));
    }

    /** Transparent materials cast no shadow, as glass does not. */
    private static List<Surfaces.Part> casters(Frame frame) {
        return Surfaces.parts(frame).stream()
                .filter(part -> !part.has(Trait.TRANSPARENT))
                .toList();
    }

    /** A material that leaves the outline alone can be tuned without a new map. One that cuts it may go by the palette. */
    private static Object shapeInputs(Frame frame) {
        List<Surfaces.Part> shaping = casters(frame).stream()
                .filter(part -> part.shader().recipe().changesShape())
                .toList();
        return shaping.isEmpty()
                ? shaping
                : List.of(
                        Surfaces.inputsOf(shaping, frame),
                        frame.shot().document().palette());
    }
}
