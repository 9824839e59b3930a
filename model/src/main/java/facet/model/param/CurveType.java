package facet.model.param;

import java.util.List;

/** A {@link Curve}, written {@code x,y;x,y;…}. */
public record CurveType() implements ParamType<Curve> {
    private static final ListType<List<Double>> POINTS = new ListType<>(new NumbersType(Curve.COORDINATE, 2), ";");

    @Override
    public String name() {
        return "curve";
    }

    @Override
    public Curve parse(String text) {
        return new Curve(POINTS.parse(text).stream()
                .map(pair -> new Curve.Point(pair.get(0), pair.get(1)))
                .toList());
    }

    @Override
    public String format(Curve value) {
        return POINTS.format(value.points().stream()
                .map(point -> List.of(point.x(), point.y()))
                .toList());
    }

    @Override
    public String allowed() {
        return POINTS.allowed();
    }
}
