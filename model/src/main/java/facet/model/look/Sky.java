package facet.model.look;

import facet.model.param.AssetType;
import facet.model.param.Param;
import facet.model.param.Rgb;
import facet.model.param.Schema;

/** The light from all around, and what shows behind the scene. */
public final class Sky {
    /** What fills the pixels that show no object. */
    public enum Background {
        BACKDROP,
        SKY,
        COLOR,
        TRANSPARENT
    }

    public static final Param<Rgb> ZENITH = Param.color("zenith", 0xb9d2ff).help("The colour overhead");
    public static final Param<Rgb> HORIZON = Param.color("horizon", 0xf2ecea).help("The colour at the horizon");
    public static final Param<Double> INTENSITY =
            Param.number("intensity", 0.6, 0, 4).help("How bright the shade is");
    public static final Param<Double> CORNER_SHADE =
            Param.number("cornerShade", 0.55, 0, 1).help("How much skylight is kept out of the corners between voxels");
    public static final Param<Background> BACKGROUND = Param.choice("background", Background.BACKDROP)
            .help("A studio backdrop in the ground's colour, the sky, one colour, or nothing");
    public static final Param<Rgb> COLOR =
            Param.color("backgroundColor", 0x1b1e26).label("Its colour").help("The background, before the tone map");
    public static final Param<String> FILE = Param.of("file", new AssetType("Radiance panorama", "hdr"), "")
            .label("Panorama")
            .help("A picture of the light from all around, in place of the procedural sky; the document keeps a copy");
    public static final Param<Double> ROTATION =
            Param.number("rotation", 0, -180, 180).unit("°").help("Turns the panorama about the vertical");
    public static final Param<Double> BLUR =
            Param.number("blur", 0, 0, 1).help("Blurs the panorama where it is the background");
    public static final Param<Double> STARS =
            Param.number("stars", 0, 0, 1).help("How bright the stars of the procedural sky are");

    public static final Schema SCHEMA = Schema.of(
                    "sky",
                    "Sky",
                    FILE,
                    ROTATION,
                    ZENITH,
                    HORIZON,
                    INTENSITY,
                    CORNER_SHADE,
                    BACKGROUND,
                    COLOR,
                    BLUR,
                    STARS)
            .using(values -> values.get(FILE).isEmpty(), ZENITH, HORIZON)
            .using(values -> !values.get(FILE).isEmpty(), ROTATION)
            .using(values -> values.get(BACKGROUND) == Background.COLOR, COLOR)
            .using(
                    values -> values.get(BACKGROUND) == Background.SKY
                            && !values.get(FILE).isEmpty(),
                    BLUR)
            .using(
                    values -> values.get(BACKGROUND) == Background.SKY
                            && values.get(FILE).isEmpty(),
                    STARS);

    private Sky() {}
}
