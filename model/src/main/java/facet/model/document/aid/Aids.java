package facet.model.document.aid;

import facet.model.param.ParamGroups;

/** The settings that help with editing. They are saved with the document and left out of exported pictures. */
public final class Aids {
    /** In the order of the property sheet. */
    public static final ParamGroups DEFAULT = ParamGroups.defaultsOf(
            Symmetry.SCHEMA,
            Slice.SCHEMA,
            Isolate.SCHEMA,
            Overlays.FLOOR,
            Overlays.GRID,
            Overlays.BOUNDARY,
            Overlays.REFERENCE,
            OnionSkin.SCHEMA,
            Overlays.MARKERS,
            Overlays.SELECTION,
            Overlays.HOVER,
            ModellingShade.SCHEMA,
            Comparison.SCHEMA);

    private Aids() {}
}
