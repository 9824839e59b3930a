package facet.model.document.aid;

import facet.model.param.Param;
import facet.model.param.Rgb;
import facet.model.param.Schema;

/** Ghosts of the active model's neighbouring frames. */
public final class OnionSkin {
    public static final Param<Boolean> ENABLED = Param.bool(Schema.ENABLED, true)
            .help("Show the frames before and after the active model's, while a tool is in hand");
    public static final Param<Rgb> BEFORE = Param.color("before", 0xff6a55).help("The colour of the frame before");
    public static final Param<Rgb> AFTER = Param.color("after", 0x4fd6a0).help("The colour of the frame after");
    public static final Schema SCHEMA = Schema.of(
            "overlay.onion",
            "Onion skin",
            ENABLED,
            BEFORE,
            AFTER,
            Param.number("alpha", 0.4, 0, 1).help("1 is opaque"));

    private OnionSkin() {}
}
