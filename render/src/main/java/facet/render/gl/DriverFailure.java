package facet.render.gl;

import facet.model.base.FacetException;

/** The context is lost, or its state is unknown. Nothing that was made in it may be used again. */
public final class DriverFailure extends FacetException {
    private static final long serialVersionUID = 1;

    /** @param what follows "the graphics driver" */
    DriverFailure(String what) {
        super("the graphics driver " + what);
    }
}
