package facet.model.look;

import facet.model.param.Schema;
import facet.model.plugin.Extension;

/** One heading of a look's parameters, such as those of the sun or of bloom. Its id starts their paths. */
public interface LookGroup extends Extension {
    Schema schema();

    @Override
    default String id() {
        return schema().id();
    }

    /** One whose passes the renderer registers. */
    static LookGroup of(Schema schema) {
        return () -> schema;
    }
}
