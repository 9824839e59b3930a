package facet.render;

import facet.model.param.AssetType;
import facet.model.param.ChoiceType;
import facet.model.param.Curve;
import facet.model.param.NumberType;
import facet.model.param.NumbersType;
import facet.model.param.Param;
import facet.model.param.ParamValues;
import facet.model.param.Rgb;
import facet.testing.LookFiles;
import java.util.Collections;

/** A valid value that is clearly not the present one. */
public final class OtherValue {
    /** A script line that gives a document the material that this class chooses. */
    static final String WITH_MATERIAL = "shader.new template=stone";

    private static final String MATERIAL = "Stone";

    private OtherValue() {}

    public static String of(ParamValues values, Param<?> param) {
        Object value = values.get(param);
        if (param.type() instanceof ChoiceType<?> choice) {
            return choice.names()
                    .get((choice.options().indexOf(value) + 1)
                            % choice.options().size());
        }
        if (param.key().equals("shader")) {
            return MATERIAL;
        }
        if (param.type() instanceof AssetType asset) {
            return value.equals("") ? LookFiles.sample(asset.extension()).toString() : "";
        }
        if (value instanceof Curve) {
            return "0,0.2;0.5,0.9;1,1";
        }
        if (param.type() instanceof NumbersType numbers) {
            NumberType range = numbers.component();
            return String.join(
                    ",",
                    Collections.nCopies(
                            numbers.size(), NumberType.spell(range.snap(0.8 * range.min() + 0.2 * range.max()))));
        }
        if (value instanceof Number number) {
            NumberType range = param.type().range().orElseThrow();
            return NumberType.spell(
                    number.doubleValue() - range.min() > range.max() - number.doubleValue()
                            ? range.min()
                            : range.max());
        }
        return value instanceof Boolean on ? Boolean.toString(!on) : value instanceof Rgb ? "#ff00c0" : "-7,3,-20";
    }
}
