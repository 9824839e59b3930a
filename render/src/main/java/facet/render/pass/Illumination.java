package facet.render.pass;

import facet.model.lab.Role;
import facet.model.lab.Trait;
import facet.model.look.Ground;
import facet.model.look.Shadows;
import facet.model.look.Sky;
import facet.model.look.Sun;
import facet.model.param.Schema;
import facet.render.frame.Frame;
import facet.render.gl.Program;
import facet.render.gl.Region;
import facet.render.graph.PassSpec;
import facet.render.light.Cascades;
import facet.render.light.Lamp;
import facet.render.light.LampSet;
import facet.render.light.LookTextures;
import java.util.List;

/** Declares and sets what the modules {@code light} and {@code pmrem} need, for built-in and users' shaders alike. */
final class Illumination {
    /** The parts of a look that those modules read. */
    static final List<Schema> GROUPS = List.of(Sun.SCHEMA, Sky.SCHEMA, Ground.SCHEMA, Shadows.SCHEMA);

    /** How far past the scene's box displaced vertices still cast shadows: this share of its radius, and two cells. */
    private static final double DISPLACED_REACH = 0.15;

    private Illumination() {}

    /** A pass that is lit by the sun and the sky. */
    static PassSpec<Frame> lit(PassSpec<Frame> spec) {
        GROUPS.forEach(group -> spec.params(frame -> frame.look().get(group)));
        return spec.readsIfPresent(Targets.SHADOW_MAP).watches(Illumination::skyInputs);
    }

    /** What the sun and the sky depend on, beside their parameters. */
    static Object skyInputs(Frame frame) {
        return List.of(frame.sunDirection(), LookTextures.fileOf(frame.shot().document(), Sky.FILE));
    }

    /** A pass that is lit by the lamps. */
    static PassSpec<Frame> withLamps(PassSpec<Frame> spec) {
        return spec.readsIfPresent(Targets.LAMP_SHADOWS)
                .watches(frame -> frame.lights().hasLamps() ? frame.lampInputs() : "");
    }

    static Cascades.Fit fit(Frame frame) {
        boolean displaced = frame.shaders().of(Role.MATERIAL).stream()
                .anyMatch(shader -> shader.recipe().has(Trait.DISPLACES));
        return Cascades.Fit.of(
                frame.scene().bounds().map(frame.stage()::union).orElse(frame.stage()),
                displaced ? DISPLACED_REACH * frame.stage().radius() + 2 : 0,
                frame.shot().camera(),
                frame.look().get(Shadows.SCHEMA));
    }

    static Cascades sunCascades(Frame frame) {
        return Cascades.of(frame.sunDirection(), fit(frame));
    }

    /** All of the sun's texture. */
    static Region sunBlock(Frame frame) {
        int side = sunCascades(frame).columns() * frame.look().get(Shadows.MAP_SIZE);
        return new Region(0, 0, side, side);
    }

    static Program applySky(Program program, Frame frame) {
        LookTextures.fileOf(frame.shot().document(), Sky.FILE)
                .ifPresent(file -> frame.stores().textures().applyPanorama(program, file));
        Region block = sunBlock(frame);
        return sunCascades(frame).applyTo(program, block, block.width()).set("uToSun", frame.sunDirection());
    }

    /** For a shader that lights itself in one draw. */
    static Program applyLamps(Program program, Frame frame) {
        LampSet lamps = frame.lamps();
        return Lamp.applyTo(program, lamps.brightest(lamp -> true), lamps.atlasSide());
    }
}
