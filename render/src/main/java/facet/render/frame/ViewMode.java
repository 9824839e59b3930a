package facet.render.frame;

import facet.model.look.DepthOfField;
import facet.model.look.Edges;
import facet.model.look.Shafts;
import facet.model.look.Ssr;
import facet.model.param.Schema;

/** What a frame shows: the finished picture, the modelling look, or a debug view. The debug views go from inputs to results. */
public enum ViewMode {
    FINAL,
    MODELLING,
    ALBEDO,
    NORMAL,
    METALLIC,
    ROUGHNESS,
    REFLECTIVITY,
    EMISSION,
    DEPTH,
    VELOCITY,
    CASCADES,
    SHADOW,
    OCCLUSION,
    LIGHTING,
    /** The scene before any effect. */
    SCENE,
    GLASS,
    FROST,
    REFLECTION,
    SHAFTS,
    FOCUS,
    STAGES,
    SMALL_BLUR,
    MEDIUM_BLUR,
    LARGE_BLUR,
    /** The light that bloom takes. */
    BRIGHT,
    HEAT,
    BLOOM,
    EDGES;

    /** Whether it shows light, so that glass is see-through and samples improve it. */
    public boolean isLit() {
        return this == FINAL || compareTo(LIGHTING) >= 0;
    }

    /** Whether the look's effects take part, and not only the one that it shows. */
    boolean takesEffects() {
        return this == FINAL || compareTo(FOCUS) >= 0;
    }

    /** Whether it shows the workings of an effect, which then runs even if it is switched off. */
    boolean shows(Schema effect) {
        return switch (this) {
            case REFLECTION -> effect.equals(Ssr.SCHEMA);
            case SHAFTS -> effect.equals(Shafts.SCHEMA);
            case SMALL_BLUR, MEDIUM_BLUR, LARGE_BLUR -> effect.equals(DepthOfField.SCHEMA);
            case EDGES -> effect.equals(Edges.SCHEMA);
            default -> false;
        };
    }

    @Override
    public String toString() {
        return name().replace('_', '-');
    }
}
