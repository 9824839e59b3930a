package facet.model.look;

import facet.model.param.Param;
import facet.model.param.Schema;

/** What all glass shares. Its colour, transparency and roughness are those of its palette entry. */
public final class Glass {
    public static final Param<Double> BLUR_STRENGTH =
            Param.number("blurStrength", 1, 0, 1).label("Frost").help("How far rough glass blurs what is behind it");
    public static final Param<Double> BLUR_SIZE = Param.number("blurSize", 1.2, 0.1, 5)
            .unit("%")
            .label("Frost size")
            .help("The width of that blur, as a share of the picture's shorter side");
    public static final Param<Double> MASK_POWER = Param.number("maskPower", 0.9, 0.1, 4)
            .label("Frost curve")
            .help("Above 1, only very rough glass is frosted");
    public static final Param<Double> TINT_STRENGTH =
            Param.number("tintStrength", 0.5, 0, 1).label("Tint").help("How strongly glass colours what is behind it");
    public static final Schema SCHEMA =
            Schema.of("glass", "Glass", BLUR_STRENGTH, BLUR_SIZE, MASK_POWER, TINT_STRENGTH);

    private Glass() {}
}
