package facet.model.play.hud;

import facet.model.document.ComponentType;
import facet.model.document.ParamComponent;
import facet.model.param.NumberType;
import facet.model.param.ParagraphType;
import facet.model.param.Param;
import facet.model.param.ParamValues;
import facet.model.param.Rgb;
import facet.model.param.Schema;

/** Lines of text on a grid of character cells, over the picture of a played scene. */
public record HudBlock(ParamValues values) implements ParamComponent {
    public static final String FIELD = "hud";

    private static final String PLACE = "Place";
    private static final NumberType CELLS = new NumberType(-200, 200, 1);

    public static final Param<String> TEXT = Param.of("text", new ParagraphType(), "")
            .help("A variable's name in braces, such as {score}, shows its value");
    public static final Param<String> ROWS = Param.of("rows", new ParagraphType(), "")
            .help("Lines such as Score = {score}, shown below the text in two columns");
    public static final Param<Rgb> COLOR = Param.color("color", 0xffffff).help("Of the text");
    public static final Param<Double> SCALE =
            Param.number("scale", 1, 0.5, 4).unit("×").help("The size of its characters");
    public static final Param<Boolean> PLATE =
            Param.bool("plate", true).help("Lay it on a tinted plate. Without one it has an outline");
    public static final Param<Anchor> ANCHOR =
            Param.choice("anchor", Anchor.TOP_LEFT).group(PLACE).help("The part of the picture that it keeps to");
    public static final Param<Double> X = Param.of("x", CELLS, 0.0)
            .label("Columns in")
            .group(PLACE)
            .help("From the anchor, in characters of scale 1");
    public static final Param<Double> Y =
            Param.of("y", CELLS, 0.0).label("Rows in").group(PLACE).help("From the anchor, in lines of scale 1");
    public static final Param<Integer> WIDTH =
            Param.integer("width", 0, 0, 200).group(PLACE).help("In characters; 0 fits the text");
    public static final Param<Boolean> WRAP =
            Param.bool("wrap", false).group(PLACE).help("Break lines that are too long, rather than cut them off");

    public static final Schema SCHEMA = Schema.of(
                    FIELD, "HUD block", TEXT, ROWS, COLOR, SCALE, PLATE, ANCHOR, X, Y, WIDTH, WRAP)
            .using(values -> values.get(WIDTH) > 0, WRAP);

    public static final ComponentType TYPE =
            ComponentType.of(SCHEMA, HudBlock::new).icon("mdi2f-format-text").with(ComponentType.Trait.ON_SCREEN);

    public static HudBlock of(String text) {
        return new HudBlock(SCHEMA.defaults().withText(TEXT, text));
    }

    public <T> T get(Param<T> param) {
        return values.get(param);
    }

    /** Trusts the value to be in range. */
    public <T> HudBlock with(Param<T> param, T value) {
        return new HudBlock(values.with(param, value));
    }

    @Override
    public ComponentType type() {
        return TYPE;
    }
}
