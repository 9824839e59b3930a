package facet.render.pass;

import facet.model.lab.Recipe;
import facet.model.lab.Shader;
import facet.model.lab.Trait;
import facet.render.frame.Frame;
import facet.render.gl.Program;
import facet.render.gl.Size;
import facet.render.gl.Texture;
import facet.render.graph.ParamUniforms;
import facet.render.graph.PassContext;
import java.util.List;
import java.util.Optional;

/** What Facet supplies to users' materials and effects. */
final class UserUniforms {

    private UserUniforms() {}

    /** What a pass must watch for a shader: of the time and the light, only what that reads. */
    static Object inputsOf(Shader shader, Frame frame) {
        Recipe recipe = shader.recipe();
        return List.of(
                shader.code(),
                shader.values(),
                shader.pictures(),
                frame.store().passes().stepsOf(shader),
                frame.store().timesMisdrawn(shader),
                recipe.has(Trait.ANIMATED) ? frame.shot().moment() : "",
                recipe.has(Trait.READS_LIGHT) || recipe.has(Trait.COUNTS_LIGHTS)
                        ? List.of(
                                Illumination.GROUPS.stream()
                                        .map(frame.look()::get)
                                        .toList(),
                                Illumination.skyInputs(frame),
                                frame.lights().counts())
                        : "");
    }

    static Program use(PassContext pass, Frame frame, Shader shader, Optional<Texture> scene) {
        return supply(frame.store().use(shader, frame.lights(), frame.view().isLit(), scene), frame, shader);
    }

    /** For a mesh, with the flags of its standard material. */
    static Program use(Frame frame, Shader shader, List<String> flags) {
        return supply(
                frame.store().useOnMesh(shader, frame.lights(), frame.view().isLit(), flags), frame, shader);
    }

    private static Program supply(Program program, Frame frame, Shader shader) {
        if (shader.recipe().has(Trait.READS_LIGHT)) {
            Illumination.GROUPS.forEach(
                    schema -> ParamUniforms.set(program, frame.look().get(schema)));
            Illumination.applySky(program, frame);
        }
        Size size = frame.shot().size();
        return program.set("uTime", frame.shot().moment().seconds()).set("uResolution", size.width(), size.height());
    }

    /** The year, month, day and second. A picture must not depend on when it is made, so the time starts a fixed day. */
    static List<Double> date(double seconds, int firstMonth) {
        return List.of(2000.0, (double) firstMonth, 1.0, seconds);
    }
}
