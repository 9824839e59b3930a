package facet.render.graph;

/** One step of a frame. */
public interface RenderPass<F> {
    /** Called once. It must not touch GL. */
    PassSpec<F> declare();

    /** Called with the declared targets attached. */
    void draw(PassContext pass, F frame);
}
