package facet.model.document.aid;

import facet.model.param.Param;
import facet.model.param.Schema;

/** Shows the active object alone while editing. */
public final class Isolate {
    public static final Param<Boolean> ENABLED = Param.bool(Schema.ENABLED, false)
            .help("Show only the selected objects, or else the active one, and the references");

    public static final Schema SCHEMA = Schema.of("isolate", "Isolate", ENABLED);

    private Isolate() {}
}
