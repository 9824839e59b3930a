package example;

import facet.model.document.ComponentType;
import facet.model.document.ParamComponent;
import facet.model.math.Bounds;
import facet.model.math.Vec3;
import facet.model.param.Param;
import facet.model.param.ParamValues;
import facet.model.param.Schema;
import java.util.Optional;

/** A component. It is saved, inspected, keyed and marked in the viewport, and gets the command {@code add.spawn}. */
record SpawnPoint(ParamValues values) implements ParamComponent {
    private static final Param<Integer> TEAM = Param.integer("team", 1, 1, 8).help("Whose players start here");
    private static final Param<Double> RADIUS =
            Param.number("radius", 2, 0, 64).unit("cells").help("How far from the point they may start");

    static final ComponentType TYPE = ComponentType.of(Schema.of("spawn", "Spawn point", TEAM, RADIUS), SpawnPoint::new)
            .icon("mdi2f-flag")
            .with(ComponentType.Trait.MARKED)
            .menu("Add");

    @Override
    public ComponentType type() {
        return TYPE;
    }

    @Override
    public Optional<Bounds> bounds() {
        double radius = values.get(RADIUS);
        return Optional.of(new Bounds(new Vec3(-radius, 0, -radius), new Vec3(radius, 2, radius)));
    }
}
