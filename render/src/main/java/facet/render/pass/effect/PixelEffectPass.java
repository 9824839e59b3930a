package facet.render.pass.effect;

import facet.model.base.FacetException;
import facet.model.base.Monitor;
import facet.model.look.Effect;
import facet.model.shader.glsl.BuiltInShaders;
import facet.model.shader.glsl.ShaderFile;
import facet.model.shader.glsl.ShaderLibrary;
import facet.render.frame.Frame;
import facet.render.gl.DriverFailure;
import facet.render.graph.PassContext;
import facet.render.graph.PassSpec;
import facet.render.graph.RenderPass;
import facet.render.pass.ScreenPass;
import java.util.Optional;

/** Runs a registered {@link Effect}. One whose shader does not compile is named once, and leaves the picture as it is. */
public final class PixelEffectPass implements RenderPass<Frame> {
    private static final String HOST = "hosts/pixel_effect.frag";

    private final Effect effect;
    private final Monitor monitor;
    private final ShaderLibrary library = new WithEffect();
    private boolean failed;

    public PixelEffectPass(Effect effect, Monitor monitor) {
        this.effect = effect;
        this.monitor = monitor;
    }

    @Override
    public PassSpec<Frame> declare() {
        PassSpec<Frame> spec =
                ScreenPass.effect(effect.id().substring(effect.id().indexOf('.') + 1), effect.schema());
        return PostEffects.onPicture(spec, effect.stage() == Effect.Stage.BEFORE_TONE_MAP);
    }

    @Override
    public void draw(PassContext pass, Frame frame) {
        if (!failed) {
            try {
                frame.camera().applyTo(pass.fullscreen(HOST, library));
                pass.cover();
                return;
            } catch (FacetException e) {
                if (e instanceof DriverFailure) {
                    throw e;
                }
                failed = true;
                monitor.warn("the effect '" + effect.id() + "' was left out: " + FacetException.describe(e));
            }
        }
        pass.gpu().copy(PostEffects.pictureOf(pass), pass.output());
    }

    /** The built-in library, with the effect's own file where the host includes it. */
    private final class WithEffect implements ShaderLibrary {
        @Override
        public Optional<ShaderFile> named(String name) {
            return BuiltInShaders.LIBRARY.named(name);
        }

        @Override
        public Optional<ShaderFile> beside(ShaderFile file, String path) {
            return file.name().equals(HOST) && path.equals("effect.glsl")
                    ? Optional.of(new ShaderFile(effect.shader(), effect.source(), false))
                    : BuiltInShaders.LIBRARY.beside(file, path);
        }
    }
}
