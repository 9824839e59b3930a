package facet.model.look;

import facet.model.param.Param;
import facet.model.param.Schema;
import facet.model.voxel.palette.PaletteEntry;
import java.util.List;
import java.util.Map;

/** Which parameters each engine has a use for. The others get no row in a sheet, and can still be set by path. */
public final class EngineParams {
    private static final Map<Schema, List<Param<?>>> RASTER_ONLY = Map.of(
            Shadows.SCHEMA, Shadows.SCHEMA.params(),
            Ssao.SCHEMA, Ssao.SCHEMA.params(),
            Ssr.SCHEMA, Ssr.SCHEMA.params(),
            Sky.SCHEMA, List.of(Sky.CORNER_SHADE),
            Lights.SCHEMA, List.of(Lights.GLOW_SHADOWS, Lights.MAX_LIGHTS),
            Glass.SCHEMA, List.of(Glass.BLUR_STRENGTH, Glass.BLUR_SIZE, Glass.MASK_POWER),
            Shafts.SCHEMA, List.of(Shafts.STEPS),
            DepthOfField.SCHEMA,
                    List.of(DepthOfField.MIX, DepthOfField.SHARP_WIDTH, DepthOfField.SHARP_POWER, DepthOfField.STAGES));
    private static final Map<Schema, List<Param<?>>> TRACED_ONLY =
            Map.of(PaletteEntry.SCHEMA, PaletteEntry.TRACED_ONLY);

    private EngineParams() {}

    public static List<Param<?>> usedBy(Engine.Kind engine, Schema schema) {
        List<Param<?>> unused =
                (engine == Engine.Kind.TRACED ? RASTER_ONLY : TRACED_ONLY).getOrDefault(schema, List.of());
        return schema.params().stream().filter(param -> !unused.contains(param)).toList();
    }
}
