package facet.render.pass;

import facet.model.shader.Shader;
import facet.model.shader.ShaderReflection;
import facet.model.shader.ShaderTrait;
import facet.render.frame.Frame;
import facet.render.gl.Program;
import facet.render.gl.Size;
import facet.render.gl.Texture;
import java.util.List;
import java.util.Optional;

/** What Facet supplies to users' materials and effects. */
public final class UserUniforms {

    private UserUniforms() {}

    /** What a pass must watch for a shader: of the time and the light, only what that reads. */
    public static Object inputsOf(Shader shader, Frame frame) {
        ShaderReflection reflection = shader.reflection();
        return List.of(
                shader.code(),
                shader.values(),
                shader.pictures(),
                frame.shaderStore().passes().stepsOf(shader),
                frame.shaderStore().timesMisdrawn(shader),
                reflection.has(ShaderTrait.ANIMATED) ? frame.request().time() : "",
                reflection.has(ShaderTrait.READS_LIGHT) || reflection.has(ShaderTrait.COUNTS_LIGHTS)
                        ? List.of(
                                LightUniforms.GROUPS.stream()
                                        .map(frame.look()::get)
                                        .toList(),
                                LightUniforms.skyInputs(frame),
                                frame.lights().counts())
                        : "");
    }

    /** @param flags those of a mesh's standard material, if it is on a mesh */
    public static Program use(Frame frame, Shader shader, List<String> flags, Optional<Texture> scene) {
        Program program =
                frame.shaderStore().use(shader, frame.lights(), frame.view().isLit(), flags, scene);
        if (shader.reflection().has(ShaderTrait.READS_LIGHT)) {
            LightUniforms.applyLook(program, frame);
        }
        Size size = frame.request().size();
        return program.set("uTime", frame.request().time().seconds()).set("uResolution", size.width(), size.height());
    }

    /** The year, month, day and second. A picture must not depend on when it is made, so the time starts a fixed day. */
    public static List<Double> date(double seconds, int firstMonth) {
        return List.of(2000.0, (double) firstMonth, 1.0, seconds);
    }
}
