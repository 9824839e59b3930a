package facet.model.document;

import facet.model.param.Param;
import facet.model.param.ParamValues;
import facet.model.param.Rgb;
import facet.model.param.Schema;
import facet.model.param.TextType;

/** A set of nodes, anywhere in the tree, that are shown and hidden together. */
public record Layer(int id, ParamValues values) {
    public static final Param<String> NAME =
            Param.of("name", new TextType(false), "Layer").help("What the layer is called");
    public static final Param<Boolean> VISIBLE = Param.bool("visible", true).help("Show the objects on this layer");
    public static final Param<Rgb> COLOR =
            Param.color("color", 0x9aa4b5).help("The colour of the layer's mark in the outliner");

    public static final Schema SCHEMA = Schema.of("layers", "Layer", NAME, VISIBLE, COLOR);

    public String name() {
        return values.get(NAME);
    }

    public boolean visible() {
        return values.get(VISIBLE);
    }
}
