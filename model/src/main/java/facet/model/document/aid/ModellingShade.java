package facet.model.document.aid;

import facet.model.math.Vec3;
import facet.model.param.Param;
import facet.model.param.Schema;
import facet.model.param.VectorType;

/** The cheap Phong look of the modelling view. It works on display values and has no post effects. */
public final class ModellingShade {
    public static final Schema SCHEMA = Schema.of(
            "modelling",
            "Modelling shading",
            Param.number("ambient", 0.5, 0, 2).help("The share of its colour that an unlit face shows"),
            Param.number("diffuse", 1, 0, 2).help("What a face turned to the light gains"),
            Param.number("specular", 0.3, 0, 2).help("The brightness of the highlight"),
            Param.number("shininess", 16, 1, 256).help("Higher makes the highlight smaller"),
            Param.of("light", VectorType.POSITION, new Vec3(50, 50, 50)).help("Where the light stands"),
            Param.color("lightColor", 0xffffff).help("The colour of the light"),
            Param.color("background", 0x333333).help("The colour behind the scene"));

    private ModellingShade() {}
}
