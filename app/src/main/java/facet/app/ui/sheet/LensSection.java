package facet.app.ui.sheet;

import facet.model.base.Lists;
import facet.model.camera.FocalLength;
import facet.model.camera.Viewpoint;
import facet.model.document.CameraLens;
import facet.model.history.Gesture;
import facet.model.param.ChoiceType;
import facet.model.param.NumberType;
import facet.model.param.Param;
import facet.model.param.ParamValues;
import facet.model.param.Schema;
import java.util.List;
import java.util.Optional;

/** A lens in a property sheet: one angle, shown as a usual lens, in millimetres and in degrees. */
public final class LensSection {
    private static final String OTHER = "Other";
    private static final Param<String> PRESET = Param.of(
                    "lens",
                    new ChoiceType<>(Lists.append(
                            FocalLength.PRESETS.stream()
                                    .map(LensSection::nameOf)
                                    .toList(),
                            OTHER)),
                    OTHER)
            .help("A usual lens of a full-frame camera");
    private static final Schema OF_CAMERA = sheetFor(CameraLens.SCHEMA, CameraLens.VIEW_ANGLE)
            .using(values -> !values.get(CameraLens.BOOKMARK), CameraLens.NEAR, CameraLens.FAR);
    private static final Schema OF_VIEW = sheetFor(Viewpoint.SCHEMA, Viewpoint.VIEW_ANGLE);
    private static final String MM = "focalLength";

    private LensSection() {}

    /**
     * Adds the two other ways to give the angle to a section of a {@link CameraLens} or a {@link Viewpoint}. They are
     * written through that section, as its angle. Any other section is returned as it is.
     */
    public static Section of(Section plain) {
        Schema own = plain.values().schema();
        if (!List.of(CameraLens.SCHEMA, Viewpoint.SCHEMA).contains(own)) {
            return plain;
        }
        Schema sheet = own.equals(CameraLens.SCHEMA) ? OF_CAMERA : OF_VIEW;
        Param<Double> angle = own.equals(CameraLens.SCHEMA) ? CameraLens.VIEW_ANGLE : Viewpoint.VIEW_ANGLE;
        double degrees = plain.values().get(angle);
        ParamValues values = sheet.defaults()
                .with(
                        PRESET,
                        FocalLength.presetOf(degrees).map(LensSection::nameOf).orElse(OTHER))
                .withText(sheet.param(MM), NumberType.spell(millimetresOf(degrees)));
        for (Param<?> param : own.params()) {
            values = values.withText(param, plain.values().text(param));
        }
        return new Section(
                plain.title(),
                plain.path(),
                values,
                Lists.concat(List.of(PRESET, sheet.param(MM)), plain.shown()),
                new Section.Writer() {
                    @Override
                    public void write(Param<?> param, String text, Gesture gesture) {
                        if (own.params().contains(param)) {
                            plain.writer().write(param, text, gesture);
                        } else if (!text.equals(OTHER)) {
                            plain.writer()
                                    .write(
                                            angle,
                                            NumberType.spell(FocalLength.toAngle(
                                                    FocalLength.RANGE.parse(text.replace(" mm", "")))),
                                            gesture);
                        }
                    }

                    @Override
                    public Optional<RowKeys> keys(Param<?> param) {
                        return plain.writer().keys(own.params().contains(param) ? param : angle);
                    }
                });
    }

    private static Schema sheetFor(Schema own, Param<Double> angle) {
        Param<Double> length = Param.of(
                        MM, FocalLength.RANGE, millimetresOf(own.defaults().get(angle)))
                .unit("mm")
                .help("The same lens, as on a full-frame camera");
        return new Schema(own.id(), own.title(), Lists.concat(List.of(PRESET, length), own.params()));
    }

    private static double millimetresOf(double degrees) {
        return FocalLength.RANGE.clamp(Math.rint(100 * FocalLength.ofAngle(degrees)) / 100);
    }

    private static String nameOf(int millimetres) {
        return millimetres + " mm";
    }
}
