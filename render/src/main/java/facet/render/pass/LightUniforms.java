package facet.render.pass;

import facet.model.look.Ground;
import facet.model.look.Shadows;
import facet.model.look.Sky;
import facet.model.look.Sun;
import facet.model.param.Schema;
import facet.model.shader.ShaderRole;
import facet.model.shader.ShaderTrait;
import facet.render.frame.Frame;
import facet.render.gl.Program;
import facet.render.gl.Region;
import facet.render.graph.ParamUniforms;
import facet.render.graph.PassSpec;
import facet.render.scene.light.Cascades;
import facet.render.scene.light.Lamp;
import facet.render.scene.light.LampSet;
import java.util.List;

/** Declares and sets what the modules {@code light} and {@code pmrem} need, for built-in and users' shaders alike. */
public final class LightUniforms {
    /** The parts of a look that those modules read. */
    public static final List<Schema> GROUPS = List.of(Sun.SCHEMA, Sky.SCHEMA, Ground.SCHEMA, Shadows.SCHEMA);

    /** How far past the scene's box displaced vertices still cast shadows: this share of its radius, and two cells. */
    private static final double DISPLACED_REACH = 0.15;

    private LightUniforms() {}

    /** A pass that is lit by the sun and the sky. */
    public static PassSpec<Frame> lit(PassSpec<Frame> spec) {
        GROUPS.forEach(group -> spec.params(frame -> frame.look().get(group)));
        return spec.readsIfPresent(Targets.SHADOW_MAP).watches(LightUniforms::skyInputs);
    }

    /** What the sun and the sky depend on, beside their parameters. */
    static Object skyInputs(Frame frame) {
        return List.of(frame.sunDirection(), frame.scene().lookFile(Sky.FILE));
    }

    /** A pass that is lit by the lamps. */
    public static PassSpec<Frame> withLamps(PassSpec<Frame> spec) {
        return spec.readsIfPresent(Targets.LAMP_SHADOWS)
                .watches(frame -> frame.lights().hasLamps() ? frame.lampInputs() : "");
    }

    public static Cascades.Fit fit(Frame frame) {
        boolean displaced = frame.shaders().of(ShaderRole.MATERIAL).stream()
                .anyMatch(shader -> shader.reflection().has(ShaderTrait.DISPLACES));
        return Cascades.Fit.of(
                frame.objects().bounds().map(frame.stage()::union).orElse(frame.stage()),
                displaced ? DISPLACED_REACH * frame.stage().radius() + 2 : 0,
                frame.request().camera(),
                frame.look().get(Shadows.SCHEMA));
    }

    public static Cascades sunCascades(Frame frame) {
        return Cascades.of(frame.sunDirection(), fit(frame));
    }

    /** All of the sun's texture. */
    public static Region sunBlock(Frame frame) {
        int side = sunCascades(frame).columns() * frame.look().get(Shadows.MAP_SIZE);
        return new Region(0, 0, side, side);
    }

    public static Program applySky(Program program, Frame frame) {
        frame.scene()
                .lookFile(Sky.FILE)
                .ifPresent(file -> frame.gpuScene().textures().applyPanorama(program, file));
        Region block = sunBlock(frame);
        return sunCascades(frame).applyTo(program, block, block.width()).set("uToSun", frame.sunDirection());
    }

    /** The sky and the light's parameters, for a program whose pass does not declare them. */
    public static Program applyLook(Program program, Frame frame) {
        GROUPS.forEach(group -> ParamUniforms.set(program, frame.look().get(group)));
        return applySky(program, frame);
    }

    /** For a shader that lights itself in one draw. */
    public static Program applyLamps(Program program, Frame frame) {
        LampSet lamps = frame.lamps();
        return Lamp.applyTo(program, lamps.brightest(lamp -> true), lamps.atlasSide());
    }
}
