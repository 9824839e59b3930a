package facet.render.pass;

import facet.render.frame.Frame;
import facet.render.graph.PassContext;
import facet.render.graph.PassSpec;
import facet.render.graph.RenderPass;
import java.util.function.UnaryOperator;

/** A pass that is only a shader and a declaration, and writes the displayed picture. */
record ScreenEffect(String name, String shader, UnaryOperator<PassSpec<Frame>> inputs) implements RenderPass<Frame> {
    @Override
    public PassSpec<Frame> declare() {
        return inputs.apply(new PassSpec<>(name)).writes(Targets.DISPLAY);
    }

    @Override
    public void draw(PassContext pass, Frame frame) {
        pass.fullscreen(shader);
        pass.cover();
    }
}
